import { PostConstruct, createContextSync } from "hairspring";
class Db {
  @PostConstruct async start() {}
}
class Api {
  constructor(readonly db: Db) {}
}
createContextSync([Api, Db]);
