// A library whose manifest has to tell what its code does: calls on `this` and `super`, hooks, and what factories return.
export const PACKAGE = { name: "bodies", type: "module", exports: "./dist/index.js" };

export const LIBRARY = {
  "index.ts": `import { Bean, Configuration, Import, PreDestroy, Service, annotation } from "hairspring";
    export const Traced = annotation();
    export const held: (() => string)[] = [];

    export class Pool { static made = 0; constructor() { Pool.made++; } }
    export class Clock { static made = 0; constructor() { Clock.made++; } }
    export class Cache { static made = 0; constructor() { Cache.made++; } }
    export class Repo { constructor(readonly pool: Pool, readonly clock: Clock, readonly cache: Cache) {} }

    class Base { @Traced save() { return "save"; } }
    @Service export class Shop extends Base {
      @Traced assigned: () => string;
      constructor() { super(); this.assigned = () => "assigned"; held.push(this.assigned); }
      store() { return super.save(); }
      @Traced repeat() { return super.save(); }
    }

    export interface Journal { add(): string }
    class Disk implements Journal { @Traced add() { return "disk"; } @PreDestroy flush() { console.log("flushed"); } }

    @Configuration @Import(Shop) export class Config {
      private readonly shared = this.pool();
      private readonly time: Clock;
      constructor() { this.time = this.clock(); }
      private get memory() { return this.cache(); }
      @Bean pool() { return new Pool(); }
      @Bean clock() { return new Clock(); }
      @Bean cache() { return new Cache(); }
      @Bean repo() { return new Repo(this.shared, this.time, this.memory); }
      @Bean journal(): Journal { const disk = new Disk(); held.push(disk.add.bind(disk)); return disk; }
    }`,
};
