// A lookup of a class gives that class's bean though a subclass is a bean too.
import { Service, createContext } from "hairspring";
@Service
class Log {
  kind = "plain";
}
@Service
class AuditLog extends Log {
  override kind = "audit";
}
console.log((await createContext()).get(Log).kind);
