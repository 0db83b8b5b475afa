import { Component, PostConstruct, createContext, type Provider } from "hairspring";
@Component
class A {
  constructor(readonly b: Provider<B>) {}
  @PostConstruct init() {
    console.log("a", this.b().a === this);
  }
}
@Component
class B {
  constructor(readonly a: A) {
    console.log("new b");
  }
  @PostConstruct async init() {
    console.log("b");
  }
}
@Component
class C {
  constructor(b: B) {
    console.log("c", b.a.b() === b);
  }
}
const app = await createContext();
console.log((await app.getAsync(A)) === app.get(B).a);
