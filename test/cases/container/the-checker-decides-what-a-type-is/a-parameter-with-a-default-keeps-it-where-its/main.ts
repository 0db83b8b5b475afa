// A parameter with a default keeps it where its type can match no bean.
import { Component, createContext } from "hairspring";
@Component
class Log {
  constructor(readonly fields: Record<string, unknown> = { a: 1 }) {}
}
console.log((await createContext()).get(Log).fields);
