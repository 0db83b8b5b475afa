import {
  Bean,
  Component,
  ComponentScan,
  Configuration,
  EventListener,
  Profile,
  Service,
  annotation,
  createContext,
} from "hairspring";
import { Aspect, Before } from "hairspring/aop";
import { Transactional } from "hairspring/tx";
import { NotBlank, Validated } from "hairspring/validation";

const Role = annotation<string>();
const Timed = annotation();
const Legacy = annotation();
const Inject = (_token: string) => (_value: undefined, _context: ClassFieldDecoratorContext) => {};

class Orders {
  @Transactional async place() {}
}
class Forgotten {
  @EventListener on(_event: object) {}
}
@Service
@Legacy
class Excluded {
  @Role("admin") wipe() {}
}
@Validated
class Checked {}
// hairspring-ignore unbuilt-class: the importer makes this one by hand
@Transactional
class Importer {}
class Exporter {
  @Transactional async run() {} // hairspring-ignore unbuilt-class
}
// hairspring-ignore unbuilt-clas
class Form {
  @NotBlank name = "";
}

class Base {
  @Role("staff") list() {}
}
@Service
class Users extends Base {
  @Inject("cache") cache?: object;
  @Timed count() {}
}
@Service
@Profile("prod")
class Live {
  @Role("admin") wipe() {}
}
interface Journal {
  add(): void;
}
class Buffered implements Journal {
  add() {}
}

@Aspect
class Guard {
  @Before("@annotation(Role)") check() {
    console.log("checked");
  }
  @Role("admin") reset() {}
}

@Configuration
@ComponentScan({ exclude: [Legacy] })
class Config {
  @Bean journal(): Journal {
    return new Buffered();
  }
}

(await createContext(Config)).get(Users).list();
