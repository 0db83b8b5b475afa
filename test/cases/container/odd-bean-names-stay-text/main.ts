import { Component, createContext } from "hairspring";
interface Part {
  id: number;
}
@Component("__proto__")
class A implements Part {
  id = 1;
}
@Component('a"b\n`${c}`</script>')
class B implements Part {
  id = 2;
}
@Component("class")
class C implements Part {
  id = 3;
}
@Component("书店")
class D implements Part {
  id = 4;
}
@Component("context")
class E implements Part {
  id = 5;
}
@Component
class Map {
  constructor(
    readonly parts: Record<string, Part>,
    readonly more: ReadonlyMap<string, Part>,
  ) {}
}
const app = await createContext();
console.log(JSON.stringify(app.get(Map).parts), app.get(Map).more.size);
console.log(app.get<Part>("__proto__").id, app.has("constructor"), app.has("class"));
