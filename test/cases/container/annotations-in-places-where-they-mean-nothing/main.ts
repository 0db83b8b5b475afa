import {
  Component,
  Scope,
  Primary,
  Fallback,
  Lazy,
  Autowired,
  Qualifier,
  PostConstruct,
  createContext,
  type Qualified,
} from "hairspring";
let scope = "request";
scope += "";
@Component
@Scope(scope)
@Primary
@Fallback
class A {
  @Autowired static shared: A;
  @PostConstruct start(_now: Date) {}
  @Lazy helper() {}
  @Qualifier("b") plain?: A;
  lost?: Qualified<A, "b">;
  method(_a: Qualified<A, "b">) {}
}
const start = createContext;
await createContext();
