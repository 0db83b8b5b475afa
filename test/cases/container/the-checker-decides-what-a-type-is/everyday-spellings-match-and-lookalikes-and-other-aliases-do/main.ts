// Everyday spellings match, and look-alikes and other aliases do not.
import { Bean, Configuration, Service, createContext } from "hairspring";
const open = async () => ({ name: "db" });
const find = (): { id: string } | undefined => ({ id: "found" });
const config = { port: 1 };
type Db = Awaited<ReturnType<typeof open>>;
type Clock = () => Date;
type Found = NonNullable<ReturnType<typeof find>>;
@Service
class Users {
  find() {
    return "user";
  }
  remove() {}
}
type Finder = Omit<Users, "remove">;
interface Marker {}
@Configuration
class Config {
  @Bean async database() {
    return open();
  }
  @Bean second(): Promise<Db> {
    return open();
  }
  @Bean lookAlike() {
    return { name: "other" };
  }
  @Bean now() {
    return () => new Date();
  }
  @Bean settings() {
    return config;
  }
  @Bean result() {
    return find()!;
  }
}
@Service
class App {
  constructor(
    all: Db[],
    own: typeof config,
    found: Found,
    finders: Finder[],
    view: Readonly<Pick<Users, "find">>,
    markers: Marker[],
    clock?: Clock,
    shape?: { port: number },
    users?: Marker,
  ) {
    console.log(
      all.map(({ name }) => name).join(),
      own.port,
      found.id,
      finders.length,
      view.find(),
      markers.length,
      clock,
      shape,
      users,
    );
  }
}
await createContext();
