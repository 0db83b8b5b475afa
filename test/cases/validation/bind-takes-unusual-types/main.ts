import { bind } from "hairspring/validation";

function show({ target, violations }: { target: unknown; violations: readonly { path: string; code: string }[] }) {
  console.log(JSON.stringify(target), `[${violations.map(({ path, code }) => `${path}:${code}`).join()}]`);
}

abstract class Owner {
  name = "";
}
interface Task {
  id: number;
  title: string;
  owner?: Owner;
  parts?: Draft[];
}
type Draft = Omit<Task, "id">;
interface Hooks {
  name: string;
  [event: string]: string | (() => void);
}
class Plan {
  draft?: Draft;
  hooks?: Hooks;
}
for (const input of [
  { draft: { id: 1, title: "a", owner: { name: "o" }, parts: [{ title: 2 }] } },
  { hooks: { name: "a", start: "b" } },
]) {
  show(bind(Plan, input));
}

type Card = { id: number; kind: "card"; number: string };
type Cash = { id: number; kind: "cash"; note: string };
type Payment = Omit<Card | Cash, "id">;
class Order {
  payment!: Payment;
}
show(bind(Order, { payment: { id: 1, kind: "card", number: "4" } }));
show(bind(Order, { payment: { kind: "cash", note: "n" } }));
show(bind(Order, { payment: { kind: "gold" } }));

class Answers {
  many!: boolean | boolean[];
  one!: boolean | "never";
}
show(bind(Answers, new URLSearchParams("many=true&many=false&one=false&one=on")));

class Profile {
  [key: string]: unknown;
  name = "";
  declare private role?: string;
}
show(bind(Profile, { name: "a", role: "admin", colour: "red" }));
