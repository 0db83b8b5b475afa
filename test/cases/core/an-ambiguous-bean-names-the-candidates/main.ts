import { Component, createContext } from "hairspring";
interface Dao {}
@Component
class SqlDao implements Dao {}
@Component
class RedisDao implements Dao {}
@Component
class Use {
  constructor(readonly dao: Dao) {}
}
await createContext();
