import { ConfigurationProperties, Service, createContext, type Value } from "hairspring";

class D1Database {}

interface Env {
  SHOP_LIMIT: string;
  DB_POOL_SIZE: number;
  DB_HOSTS: string[];
  RETRY: { maxTimes: number; steps: { delay: number }[] };
  DB: D1Database;
  MODE: string;
}

@ConfigurationProperties("db")
class DbSettings {
  poolSize = 1;
  hosts: string[] = [];
}

@Service
class Shop {
  constructor(
    readonly limit: Value<number, "${shop.limit:1}">,
    readonly times: Value<number, "${retry.maxTimes}">,
    readonly delay: Value<number, "${retry.steps[1].delay}">,
    readonly binding: Value<string, "${db:no setting}">,
    readonly mode: Value<string, "${mode} ${MODE}">,
  ) {}
}

const env: Env = {
  SHOP_LIMIT: "9",
  DB_POOL_SIZE: 4,
  DB_HOSTS: ["a", "b"],
  RETRY: { maxTimes: 3, steps: [{ delay: 10 }, { delay: 20 }] },
  DB: new D1Database(),
  MODE: "variable",
};
const fromEnv = await createContext([Shop, DbSettings], { properties: env });
console.log(JSON.stringify([fromEnv.get(Shop), fromEnv.get(DbSettings)]));

const mixed = await createContext([Shop], { properties: { ...env, mode: "written" } });
console.log(mixed.get(Shop).mode);
