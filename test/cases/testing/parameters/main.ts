import { Bean, Component, Configuration, Import, Lazy, Order, Scope } from "hairspring";
import type { ApplicationContext, Provider, Qualified } from "hairspring";
import { withContext } from "hairspring/test";

interface Rule {
  name: string;
}
interface Absent {
  never: true;
}

@Component
@Order(2)
class Late implements Rule {
  name = "late";
}
@Component
@Order(1)
class Early implements Rule {
  name = "early";
}
@Component
@Scope("prototype")
class Ticket {}
class Pool {
  size = 4;
}
class Query {
  then(): never {
    throw new Error("unwrapped");
  }
}

@Configuration
@Import(Late, Early, Ticket)
class Config {
  @Bean @Lazy async pool() {
    return new Pool();
  }
  @Bean query() {
    return new Query();
  }
}

await withContext(Config, (rules: Rule[], late: Rule, first: Qualified<Rule, "early">) => {
  console.log(rules.map((rule) => rule.name).join(), late.name, first.name);
});
await withContext(Config, (a: Ticket, b: Ticket, more: Provider<Ticket>) => console.log(a === b, more() === a));
await withContext(Config, (pool: Pool, pools: Pool[], query: Query) =>
  console.log(pool.size, pools[0] === pool, query instanceof Query),
);
await withContext(Config, (absent?: Absent, other: Absent = { never: true }) => console.log(absent, other));
await withContext(Config, ({ size }: Pool, ...rules: Rule[]) => console.log(size, rules.length));
await withContext(Config, (context: ApplicationContext) => console.log(context.get(Late).name));

function declared(early: Early) {
  return early.name;
}
type Test = (late: Late) => Promise<string>;
const aliased: Test = async (late) => late.name;
console.log(
  await withContext(Config, declared),
  await withContext([Late], {}, aliased),
  await withContext(Late, () => 1),
);
