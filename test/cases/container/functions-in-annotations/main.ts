import { Service, createContext } from "hairspring";
import { Aspect, Before, type JoinPoint } from "hairspring/aop";
import { Files } from "./files.js";
import { Guarded, type Rule } from "./rules.js";

@Aspect
class Guard {
  @Before("@annotation(Guarded)") check({ signature, annotation }: JoinPoint<Rule>) {
    console.log(signature.name, annotation.allow("ann"), annotation.allow("bob"));
  }
}

const files = (await createContext([Files, Guard])).get(Files);
files.mixed();
files.arrow();
files.method();
files.compiledCall();
files.byName();
files.computed();
files.constant();
files.alias();
files.composed();

async function inBlock(owner: string) {
  @Service
  class Local {
    @Guarded({ allow: (user) => user === owner }) local() {}
  }
  (await createContext([Local, Guard])).get(Local).local();
}
await inBlock("ann");
await inBlock("bob");
