import * as hs from "hairspring";
const { Service, Scope: Lives } = hs;
interface Handler {
  id: string;
}
interface Absent {
  id: 1;
}
@Service
class A implements Handler {
  id = "a";
}
@Service
@Lives("prototype")
class B implements Handler {
  id = "b";
}
@Service
class Use {
  constructor(handlers: hs.Provider<Handler>[], a: Readonly<A>, absent: hs.Provider<Absent> | undefined) {
    console.log(handlers.map((each) => `${each().id} ${each() === each()}`).join(), a.id, absent);
  }
}
await hs.createContext();
