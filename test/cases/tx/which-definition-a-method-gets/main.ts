import { Bean, annotation, createContext } from "hairspring";
import { TransactionRules, Transactional } from "hairspring/tx";
import { Recorder } from "./recorder.js";

const ReadOnly = annotation(Transactional({ readOnly: true }));

class Root {
  async inherited() {}
}
@Transactional({ retries: 1 })
abstract class Base<T> extends Root {
  abstract generic(): T;
  async ofBase() {}
  async overridden() {}
  @Transactional({ propagation: "MANDATORY" }) async marked() {}
}
class Middle extends Base<Promise<void>> {
  generic() {
    return Promise.resolve();
  }
}
@Transactional({ retries: 2 })
class Leaf extends Middle {
  override async overridden() {
    await super.overridden();
  }
  override async marked() {}
  @ReadOnly async composed() {}
  arrow = async () => {};
  plain() {
    return this.hidden().then(() => this.chosen());
  }
  sync() {
    return "stays synchronous";
  }
  protected async hidden() {}
  @Transactional({ timeoutSeconds: 0.5 }) private async chosen() {}
}

class Ruled {
  async find() {}
  async findAll() {}
  async findAllLocked() {}
  async other() {}
  findSync() {
    return "so does this";
  }
  @Transactional({ isolation: "SERIALIZABLE" }) async findAnnotated() {}
}
interface Product {
  save(): Promise<void>;
}

@TransactionRules({
  pointcut: "execution(* *(..)) && !bean(leaf)",
  methods: { "findAll*": { retries: 3 }, "find*": { readOnly: true }, find: { retries: 4 }, "*": {} },
})
class Config {
  @Bean manager() {
    return new Recorder("tx");
  }
  @Bean async product(): Promise<Product> {
    return { save: async () => {} };
  }
}

const app = await createContext([Config, Leaf, Ruled]);
const leaf = app.get(Leaf);
for (const name of ["inherited", "ofBase", "generic", "overridden", "marked", "composed", "arrow", "plain"] as const)
  await leaf[name]();
console.log(leaf.sync());
const ruled = app.get(Ruled);
for (const name of ["find", "findAll", "findAllLocked", "other", "findAnnotated"] as const) await ruled[name]();
console.log(ruled.findSync());
await app.get<Product>().save();
await new Leaf().ofBase();
