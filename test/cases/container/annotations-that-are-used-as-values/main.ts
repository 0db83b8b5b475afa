import * as hairspring from "hairspring";
import Renamed, { Atomic, Role, marks, start } from "./marks.js";

const all =
  (...list: any[]) =>
  (value: any, context: any) =>
    list.reduce((each, next) => next(each, context) ?? each, value);
const AdminOnly = () => Role("admin");
const Staff = Renamed("staff");
const stack = [Staff, hairspring.Primary];
const { Lazy } = hairspring;
let chosen: unknown = marks.Role;
if (Math.random() > 2) chosen = Lazy;
const later = start;

class Shared {
  static readonly Guest = Role("guest");
  static Loose = hairspring.annotation();
}

@marks.Service
class Users {
  @all(Atomic) async pay() {}
  @AdminOnly() wipe() {}
  @all(...stack) list() {}
  @all(Shared.Guest) browse() {}
  @Staff count() {}
}

console.log(chosen, typeof Role, Role === Renamed, marks.label);
await hairspring.createContext(Users);
