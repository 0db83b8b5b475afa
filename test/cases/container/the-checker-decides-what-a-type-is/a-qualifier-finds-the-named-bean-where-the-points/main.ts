// A qualifier finds the named bean where the point's type is a view of its class.
import { Service, createContext, type Qualified } from "hairspring";
@Service
class Users {
  find() {
    return "found";
  }
  remove() {}
}
@Service
class Report {
  constructor(users: Qualified<Omit<Users, "remove">, "users">) {
    console.log(users.find());
  }
}
await createContext();
