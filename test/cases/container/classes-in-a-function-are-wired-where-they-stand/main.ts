import { Component, createContext } from "hairspring";
async function run(label: string) {
  class Dao {
    label = label;
  }
  @Component
  class Use {
    constructor(readonly dao: Dao) {}
  }
  await using app = await createContext([Dao, Use]);
  return app.get(Use).dao.label;
}
console.log(await run("a"), await run("b"));
