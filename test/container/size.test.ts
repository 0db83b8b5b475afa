// What a program pays for the container, in bytes.
import { gzipSync } from "node:zlib";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build } from "../support/build.js";

const NUMBERS = Array.from({ length: 10 }, (_, index) => index);

function classes(annotation: string) {
  return NUMBERS.map((n) =>
    n === 0
      ? `${annotation} class S0 { value() { return 1; } }`
      : `${annotation} class S${n} { constructor(private below: S${n - 1}) {} value() { return this.below.value() + ${n}; } }`,
  ).join("\n");
}

const IMPORTS = `import * as hs from "hairspring";\n`;
const compiled = (more = "") =>
  build(
    {
      "main.ts": `${IMPORTS}${classes("@hs.Service")}
        ${more.split("//")[0]}
        const app = await hs.createContext();
        console.log(app.get(S9).value());
        ${more.split("//")[1] ?? ""}`,
    },
    { compiler: "classic" },
  );

test("ten singletons cost at most 1,024 bytes more than wiring them by hand", async () => {
  const wired = NUMBERS.map((n) => `const s${n} = new S${n}(${n === 0 ? "" : `s${n - 1}`});`).join("\n");
  const byHand = build({ "main.ts": `${classes("")}\n${wired}\nconsole.log(s9.value());\nexport {};` });
  const ours = compiled();
  assert.is(await ours.bundleStdout(), await byHand.bundleStdout());
  const extra = gzipSync(ours.bundle()).length - gzipSync(byHand.bundle()).length;
  assert.ok(extra <= 1024, `${extra} bytes`);
});

// Each feature, with a text that only its code holds. What follows `//` comes after the context has started.
const FEATURES = {
  "lazy beans": ["while it was being made", `@hs.Service @hs.Lazy class X {} // app.get(X);`],
  "asynchronous beans": [
    "is not ready",
    `@hs.Service @hs.Lazy class X { @hs.PostConstruct async start() {} } // await app.getAsync(X);`,
  ],
  scopes: ["scope-inactive", `// app.openScope("request");`],
  "the ambient scope": ["AsyncLocalStorage", `// app.openScope("request").run(() => {});`],
  events: ["publish", `@hs.Service class X { constructor(readonly events: hs.EventPublisher) {} }`],
  getAsync: ["thenable-bean", `// await app.getAsync(S0);`],
  register: ["duplicate-name", `// app.register("x", () => 1);`],
  parents: ["invalid-parent", `// await hs.createContext([], { parent: app });`],
  profiles: ["invalid-profile", `// await hs.createContext([], { profiles: [Date.now() ? "a" : "b"] });`],
  disposal: ["WeakMap", `@hs.Service class X { @hs.Bean part() { return new Date(); } }`],
  "factory beans": [
    "isSingleton",
    `@hs.Service class X implements hs.FactoryBean<Date> { getObject() { return new Date(); } isSingleton() { return true; } } // app.get(Date);`,
  ],
  "lookup methods": ["getPrototypeOf", `@hs.Service abstract class X { abstract bottom(): S0; }`],
  "post-processors": [
    "postProcess",
    `@hs.Service class X implements hs.BeanPostProcessor { postProcessAfterInitialization() {} }`,
  ],
};

const plain = compiled().bundle();

for (const [feature, [mark, source]] of Object.entries(FEATURES)) {
  test(`the code of ${feature} is only in a program that uses it`, () => {
    assert.not.match(plain, mark);
    assert.match(compiled(source).bundle(), mark);
  });
}

test("no Node module reaches a browser's bundle, scopes and all", () => {
  const bundle = compiled(`// app.openScope("request").run(() => {});`).bundle({ platform: "browser" });
  assert.not.match(bundle, "node:");
  assert.match(bundle, "scope-inactive");
});

test.run();
