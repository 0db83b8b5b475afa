import { Component, Fallback, Primary, createContext, type Qualified } from "hairspring";
interface Dao {
  id: string;
}
interface Log {
  id: string;
}
interface Cache {
  id: string;
}
@Component
@Primary
class SqlDao implements Dao {
  id = "sql";
}
@Component("redis")
class RedisDao implements Dao {
  id = "redis";
}
@Component
class FileLog implements Log {
  id = "file";
}
@Component
class NetLog implements Log {
  id = "net";
}
@Component
@Fallback
class NoCache implements Cache {
  id = "none";
}
@Component
class LruCache implements Cache {
  id = "lru";
}
type Fast = Qualified<Dao, "redis">;
@Component
class Use {
  constructor(a: Dao, b: Fast, netLog: Log, c: Cache) {
    console.log(a.id, b.id, netLog.id, c.id);
  }
}
await createContext();
