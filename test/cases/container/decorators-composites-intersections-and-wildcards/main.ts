import { Bean, Primary, createContextSync } from "hairspring";
interface Store<T> {
  id: string;
  value?: T;
}
interface Closable {
  close(): void;
}
type Clock = () => number;
class Users implements Store<string>, Closable {
  id = "users";
  close() {}
}
class Counts implements Store<number> {
  id = "counts";
}
@Primary
class Cached implements Store<string> {
  id: string;
  constructor(inner: Store<string>) {
    this.id = `cached ${inner.id}`;
  }
}
class Use {
  constructor(
    a: Store<string>,
    b: Store<string> & Closable,
    all: Set<Store<any>>,
    clock: Clock,
    ports: number[],
    ...rest: Closable[]
  ) {
    console.log(a.id, b.id, all.size, clock(), ports.join(), rest.length);
  }
  @Bean static clock(): Clock {
    return () => 1;
  }
  @Bean static ports() {
    return [80, 443];
  }
}
createContextSync([Users, Counts, Cached, Use]);
