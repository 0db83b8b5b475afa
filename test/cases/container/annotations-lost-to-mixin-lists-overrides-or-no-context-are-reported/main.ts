import { Bean, Component, Configuration, Import, PostConstruct, Profile, annotation, createContext } from "hairspring";
import { Aspect, Before } from "hairspring/aop";

type Class = new (...given: any[]) => object;
const Started = (Base: Class) =>
  class extends Base {
    @PostConstruct start() {}
  };
const Plain = (Base: Class) => class extends Base {};
const mix = (Base: Class, ...mixins: ((Base: Class) => Class)[]) => mixins.reduce((made, each) => each(made), Base);
class Root {}

@Component
export class Orders extends mix(Root, Plain, Started) {}
@Component
export class Quiet extends mix(Root, Plain) {}

export class Forgotten {
  @PostConstruct start() {}
}
class Imported {
  @PostConstruct start() {}
}
class Made {
  @PostConstruct start() {}
}

@Configuration
@Profile("test")
@Import(Imported)
export class Testing {
  @Bean async made(): Promise<object> {
    return new Made();
  }
}

const Guarded = annotation();
const Post = (_method: unknown, _context: ClassMethodDecoratorContext) => {};
class Routes {
  @Post @Guarded pay() {}
  @Post @Guarded refund() {}
  @Post list() {}
}
@Component
export class Shop extends Routes {
  override pay() {}
  @Post @Guarded override refund() {}
  override list() {}
}
@Aspect
export class Guard {
  @Before("@annotation(Guarded)") check() {}
}

await createContext();
