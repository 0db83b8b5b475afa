import { createContext } from "hairspring";

class A {}
class B {}
class Base {
  constructor(list: unknown[]) {
    list.push(B);
  }
}
class Passing extends Base {
  constructor(list: unknown[]) {
    super(list);
  }
}
class Inheriting extends Base {}

const passed = [A];
new Passing(passed);
const inherited = [A];
new Inheriting(inherited);
const bound = [A];
bound.push.bind(bound)(B);
const stored = [A];
const holder: any = {};
holder.list = stored;
holder.list.push(B);
const folded = [A];
[B].reduce((all, each) => (all.push(each), all), folded);
const read = [A];
read.reduce((count) => count + 1, 0);

export const starts = [
  () => createContext(passed),
  () => createContext(inherited),
  () => createContext(bound),
  () => createContext(stored),
  () => createContext(folded),
  () => createContext(read),
];
