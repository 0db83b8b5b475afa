// The setting that turns warnings into errors, and the comments that silence one.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build } from "../support/build.js";

const manifest = (hairspring: unknown) => JSON.stringify({ name: "app", type: "module", hairspring });
const program = (comment = "") => `import { Scope, createContext } from "hairspring";
  ${comment}
  @Scope("basket")
  class Cart {}
  await createContext(Cart);
  console.log("started");`;
const found = ({ diagnostics }) => diagnostics.map(({ severity, name }) => `${severity} ${name}`);

test("with warningsAsErrors, a warning fails the build and stops the context", async () => {
  const built = build({ "main.ts": program(), "package.json": manifest({ warningsAsErrors: true }) });
  assert.equal(found(built), ["error unopened-scope"]);
  const { stdout, stderr } = await built.run();
  assert.is(stdout, "");
  assert.match(stderr, "[unopened-scope]");
});

test("a silenced warning is no error, and a comment silences only what it names", async () => {
  const strict = { "package.json": manifest({ warningsAsErrors: true }) };
  const silenced = build({ "main.ts": program("/* hairspring-ignore unbuilt-class, unopened-scope */"), ...strict });
  assert.is(await silenced.stdout(), "started\n");
  assert.equal(found(build({ "main.ts": program("// hairspring-ignore unbuilt-class"), ...strict })), [
    "error unopened-scope",
  ]);
  assert.equal(found(build({ "main.ts": program("// hairspring-ignore unopened-scope\n") })), [
    "warning unopened-scope",
  ]);
});

test("an error cannot be silenced", () => {
  const main = `import { createContext } from "hairspring";
    // hairspring-ignore missing-bean
    (await createContext([])).get(Date);`;
  assert.equal(found(build({ "main.ts": main })), ["warning invalid-ignore", "error missing-bean"]);
});

test("a comment in bean XML silences a warning there", () => {
  const files = (comment: string) => ({
    "beans.xml": `<beans>\n${comment}\n<bean class="Cart" scope="basket"/>\n</beans>`,
    "main.ts": `import { Configuration, ImportResource, createContext } from "hairspring";
      export class Cart {}
      @Configuration @ImportResource("./beans.xml") class Config {}
      await createContext(Config);`,
  });
  assert.equal(found(build(files(""))), ["warning unopened-scope"]);
  assert.equal(found(build(files("<!-- hairspring-ignore unopened-scope -->"))), []);
});

test("a misspelt or mistyped setting is an error", () => {
  for (const settings of [{ warningAsErrors: true }, { warningsAsErrors: "true" }, true]) {
    const built = build({ "main.ts": program(), "package.json": manifest(settings) }, { compiler: "native" });
    assert.equal(found(built), ["error invalid-setting", "warning unopened-scope"]);
  }
});

test.run();
