// A `const` fixes a name, and not the array or object behind it.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build } from "../support/build.js";

const CHANGES = [
  "list.push(B);",
  "list[0] = B;",
  "list.length = 0;",
  "[list[0]] = [B];",
  "const same = list; same.reverse();",
  "let same; same = process.env.X ? list : []; (same as unknown[]).pop();",
  "const all = { inner: { list } }; const { inner } = { ...all }; inner.list.shift();",
  "function add(to: unknown[]) { to.push(B); } add(list);",
  "const give = () => list; give().push(B);",
  "for (const each of [list]) each.splice(0);",
  "[list].forEach((each) => each.unshift(B));",
  "class Registry { constructor(private all: unknown[]) {} add() { this.all.push(B); } } new Registry(list).add();",
  "Array.prototype.push.apply(list, [B]);",
  "Object.assign(list, [B]);",
];
const HARMLESS = [
  "console.log(list.length === 1, list.map((each) => each.name), list);",
  "const copy = [...list]; copy.push(B); list.slice().sort();",
  "const all = { list, other: [B] }; all.other.push(A); all.list = [];",
  "function count(of: unknown[]) { return of.length; } count(list);",
  "{ const list = [A]; list.push(B); }",
];

test("a list is refused however it is changed, and only then", () => {
  const lines = [...CHANGES, ...HARMLESS].map(
    (code, index) => `export function f${index}() { const list = [A]; ${code} return createContext(list); }`,
  );
  const { errors } = build({
    "main.ts": [`import { createContext } from "hairspring"; class A {} class B {}`, ...lines].join("\n"),
  });
  assert.equal(
    errors.map(({ name, location, notes }) => [name, CHANGES[location.line - 2], notes[0]?.label]),
    CHANGES.map((code) => ["not-constant", code, "changed by"]),
  );
});

test("a change in another file counts, under any name, and only for the part that it changes", () => {
  const { errors } = build({
    "shared.ts": `export class A {} export class B {}
      export const settings = { modules: [A], scope: "prototype", order: 1 };
      export class Lists { static readonly ALL = [A]; }
      export default [A];`,
    "barrel.ts": `export { settings as config, default as extras } from "./shared.js";`,
    "plugin.ts": `import { config as mine } from "./barrel.js"; import * as barrel from "./barrel.js";
      import { B, Lists } from "./shared.js";
      mine.order++; barrel.extras.push(B); Lists.ALL.push(B);`,
    "main.ts": `import { Component, Import, Order, Scope, createContext } from "hairspring";
      import extras, { Lists, settings } from "./shared.js";
      @Component @Scope(settings.scope) @Import(...settings.modules) class Fine {}
      @Component @Order(settings.order) class Ordered {}
      @Component @Import(...extras) class Extended {}
      @Component @Import(...Lists.ALL) class Listed {}
      await createContext();`,
  });
  assert.equal(
    errors.map(({ name, location }) => `${name} ${location.line}`),
    ["not-constant 4", "not-constant 5", "not-constant 6"],
  );
});

const MAILERS = `import { Component, Profile, createContext, type ContextOptions } from "hairspring";
  interface Mailer { name: string }
  @Component @Profile("prod") class Smtp implements Mailer { name = "smtp"; }
  @Component @Profile("!prod") class Outbox implements Mailer { name = "outbox"; }
  type Stage = "dev" | "prod";`;

test("profiles that are changed count, and those that the build could not see stop the start", async () => {
  const built = build({
    "main.ts": `${MAILERS}
      const profiles: Stage[] = ["dev"];
      profiles.push("prod");
      console.log((await createContext([Smtp, Outbox], { profiles })).get<Mailer>().name);

      let stage: Stage = "dev";
      ["--prod"].forEach(() => { stage = "prod"; });
      const copy = stage;
      console.log((await createContext([Smtp, Outbox], { profiles: [stage] })).get<Mailer>().name);
      console.log((await createContext([Smtp, Outbox], { profiles: [copy] })).get<Mailer>().name);

      const options: { profiles?: Stage[] } = {};
      options.profiles = ["prod"];
      console.log((await createContext([Smtp, Outbox], options)).get<Mailer>().name);
      const nested = { profiles: ["dev"] as Stage[] };
      nested.profiles[0] = "prod";
      console.log((await createContext([Smtp, Outbox], { ...nested })).get<Mailer>().name);

      const start = (given: { properties: {} }) => createContext([Smtp, Outbox], given);
      const hidden = { properties: {}, profiles: ["prod"] };
      await start(hidden).catch((error) => console.log(error.code));
      await createContext([Smtp, Outbox], { profiles: [JSON.parse('"prod"') as "dev"] }).catch((error) => console.log(error.code));`,
  });
  assert.is(await built.stdout(), `${"smtp\n".repeat(5)}invalid-profile\ninvalid-profile\n`);
});

test("options that gain what their type does not list are refused", () => {
  const { errors } = build({
    "main.ts": `${MAILERS}
      const wide: ContextOptions = {};
      wide.profiles = ["prod"];
      await createContext([Smtp, Outbox], wide);
      const narrow = { properties: {} };
      Object.assign(narrow, { beans: { outbox: new Smtp() } });
      await createContext([Smtp, Outbox], narrow);`,
  });
  assert.equal(
    errors.map(({ name }) => name),
    ["not-constant", "not-constant"],
  );
});

test("profiles that the call shows cost nothing at start", () => {
  const built = build({ "main.ts": `${MAILERS} await createContext([Smtp, Outbox], { profiles: ["prod"] });` });
  assert.not.match(built.javascript(), "byProfiles");
});

test.run();
