import { Bean, Scope, createContext, type Provider } from "hairspring";
class A {
  constructor(b: Provider<B>) {
    b();
  }
}
class B {
  constructor(readonly a: A) {}
}
@Scope("prototype")
class P {
  constructor(next: Provider<P>) {
    next();
  }
}
class Later {
  constructor(readonly made: Made) {}
}
class Made {}
class Factory {
  @Bean async made(later: Provider<Promise<Later>>) {
    await later();
    return new Made();
  }
}
await createContext([A, B]).catch((error) => console.log(error.code));
try {
  (await createContext(P)).get(P);
} catch (error: any) {
  console.log(error.code);
}
await createContext([Factory, Later]).catch((error) => console.log(error.code));
