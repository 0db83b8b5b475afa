import { Bean, Component, Configuration, createContext, type BeanPostProcessor } from "hairspring";
import { Aspect, Before } from "hairspring/aop";

interface Journal {}
interface Check {
  name: string;
}
interface Flushable {
  name: string;
}
interface Rotating {}

class Buffered implements Journal, Check, Flushable, Rotating {
  name = "buffered";
}
class Mirrored implements Journal, Rotating {}
class Watching implements Journal, Check {
  name = "watching";
}

@Component
class Disk implements Check {
  name = "disk";
}

@Component
class Board {
  constructor(checks: Check[], one: Check, flushable: Flushable, rotating?: Rotating) {
    console.log(checks.map(({ name }) => name).join(), one.name, flushable.name, rotating);
  }
  show() {}
}

@Aspect
class Trace {
  @Before("within(Board)") log() {
    console.log("traced");
  }
}
@Aspect
class Absent {
  @Before("within(Board)") log() {
    console.log("never");
  }
}
class Noting implements BeanPostProcessor {
  postProcessAfterInitialization(_bean: unknown, name: string) {
    if (name === "board") console.log("processed");
  }
}

@Configuration
class Config {
  @Bean journal(): Journal {
    return new Buffered();
  }
  @Bean mirror(): Journal {
    return new Mirrored();
  }
  @Bean watcher(_board: Board): Journal {
    return new Watching();
  }
  @Bean trace(): object {
    return new Trace();
  }
  @Bean absent() {
    return process.env["NEVER_SET"] ? new Absent() : undefined;
  }
  @Bean noting(): object {
    return new Noting();
  }
}

const context = await createContext([Disk, Board, Config]);
context.get(Board).show();
console.log(context.get(Buffered).name, context.get<Check>().name, context.getAll<Check>().length);
