import { ConfigurationProperties, createContext } from "hairspring";

@ConfigurationProperties("pool")
class PoolSettings {
  #size = 1;
  #idle = 1;
  name = "";
  setSize(size: number) {
    this.#size = size;
  }
  set idle(idle: number) {
    this.#idle = idle;
  }
  setName(name: string) {
    this.name = name;
  }
  setListener(listener: () => void) {
    listener();
  }
  settle(times: number) {
    console.log(times, this.#size, this.#idle, this.name);
  }
}

const properties = { "pool.size": "5", "pool.idle": "3", "pool.name": "main" };
(await createContext([PoolSettings], { properties })).get(PoolSettings).settle(0);
