import { Configuration, Bean, createContext } from "hairspring";
class A {}
class B {}
class C {}
@Configuration
class Config {
  @Bean static a() {
    return new A();
  }
  @Bean b(_a: A) {
    return new B();
  }
  @Bean c() {
    this.b(Config.a());
    return new C();
  }
}
await createContext(Config);
