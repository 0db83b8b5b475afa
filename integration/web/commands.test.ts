// The less common paths of `hairspring graph` and `hairspring why`, each of which costs a process.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { broken, hairspring, shop } from "../../test/graph/support.js";
import { writeProject } from "../../test/support/scratch.js";

const folder = writeProject(shop);

test("a broken graph is still written, and standard error says so", async () => {
  const { status, stdout, stderr } = await hairspring(writeProject(broken), "graph", "--format", "json");
  const { contexts, problems } = JSON.parse(stdout);
  const signup = contexts[0].beans.find(({ id }: any) => id === "signup");
  assert.equal(
    signup.problems.map((index: number) => problems[index].name),
    ["missing-bean", "ambiguous-bean"],
  );
  assert.match(stderr, "3 errors");
  assert.is(status, 0);
});

test("the contexts of tests are shown only when asked for", async () => {
  const main = 'import { createContext } from "hairspring";\nclass A {}\ncreateContext(A);\ncreateContext([A]);';
  const project = writeProject({ "main.ts": main, "a.test.ts": main });
  const places = (text: string) => text.match(/src\S+\d/g);
  const plain = await hairspring(project, "graph");
  assert.equal(places(plain.stdout), ["src/main.ts:3", "src/main.ts:4"]);
  assert.match(plain.stderr, "2 contexts of tests");
  assert.equal(places((await hairspring(project, "graph", "--context", "a.test.ts:4")).stdout), ["src/a.test.ts:4"]);
});

test("what cannot be answered is a usage error with a remedy", async () => {
  const refusals = [
    [folder, ["why", "chekout"], 'Did you mean "checkout"'],
    [folder, ["graph", "--format", "constructor"], "tree, json, mermaid, html"],
    [writeProject({ "main.ts": "export {};" }), ["graph"], "calls createContext"],
  ] as const;
  for (const [project, args, remedy] of refusals) {
    const { status, stdout, stderr } = await hairspring(project, ...args);
    assert.equal([status, stdout], [2, ""]);
    assert.match(stderr, remedy);
  }
});

test.run();
