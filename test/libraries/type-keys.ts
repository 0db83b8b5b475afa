// A library whose compiled lookups hold the keys of unusual types, and whose beans and points have such types.
export const LIBRARY = {
  "index.ts": `import { Bean, Component, Configuration, Import, type ApplicationContext, type Qualified } from "hairspring";
    export enum Kind { Card, Cash }
    export class Order { id = 1; }
    export interface Port<T> { name: string; last?: T }
    export type Wrapped<T> = Port<{ payload: T }>;
    export type Tagged<T> = Port<{ tag: T }>;
    export interface Db { name: string }
    export const makeAudit = () => ({ name: "audit" });
    export type Audit = ReturnType<typeof makeAudit>;
    @Component class Inner implements Tagged<Date> { name = "inner"; }
    @Component class Cash implements Port<Kind.Cash[]> { name = "cash"; }
    @Component class Deep implements Port<{ a: { b: { c: { d: string } } }; own: 1 }> { name = "own-deep"; }
    @Component export class Finder {
      constructor(private app: ApplicationContext, readonly flags: Port<{ [key: string]: boolean }[]>) {}
      found(): string[] {
        const { app } = this;
        return [
          app.get<Port<Kind.Card>>(),
          app.get<Port<{ [key: string]: number }>>(),
          app.get<Port<{ body: { user: { id: number } } }>>(),
          app.get<Port<\`id-\${string}\`>>(),
          app.get<Port<readonly Order[]>>(),
          app.get<Port<[Order, number?]>>(),
          app.get<Port<(order?: Order) => void>>(),
          app.get<Wrapped<Order>>(),
          ...app.getAll<Port<Kind.Card>>(),
          this.flags,
        ].map(({ name }) => name);
      }
      replica(): string { return this.app.get<Qualified<Db, "replica">>().name; }
      view(): string { return this.app.get<Pick<Db, "name">>().name; }
    }
    @Configuration @Import(Finder, Inner, Cash, Deep) export class Ports {
      @Bean audit() { return makeAudit(); }
    }`,
};

export const PACKAGE = {
  name: "ports",
  type: "module",
  exports: { ".": "./dist/index.js" },
  peerDependencies: { hairspring: "*" },
};
