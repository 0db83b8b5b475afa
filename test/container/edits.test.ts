// The compiler edits by the positions of syntax, and parses what it wrote.
import ts from "typescript";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "../../transformer/compile.js";
import { diskFiles } from "../../transformer/hosts/disk-files.js";
import { build } from "../support/build.js";
import { compilersInUse, withSession } from "../support/compilers.js";
import { writeProject } from "../support/scratch.js";

const PROGRAM = `import { Autowired, Bean, Component, Configuration, createContext, type Provider } from "hairspring";
import type { ResourceLoader } from "hairspring/resources";
interface Sink { name: string }
const { Map } = { Map: "hidden" };
@Component class Log implements Sink { name = "log"; [Symbol.dispose]() { console.log("disposed"); } }
@Component class Shop {
  @Autowired sink!: Sink;
  constructor(readonly all: Map<string, Sink>, readonly later: Provider<Log>, readonly files: ResourceLoader) {}
}
@Configuration class Config { @Bean limit() { return { most: Number.MAX_SAFE_INTEGER }; } }
const app = await createContext([Log, Shop, Config]);
console.log(app.get(Shop).sink.name, (app.get)(Shop).all.size, app?.get<Sink>().name, app.get?.(Log).name, Map);
console.log(await app.get(Shop).files.getResource("classpath:none.txt").exists());
await app.close();`;

function withBetweenTokens(source: string, filler: string) {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, source);
  const tokens = [];
  while (scanner.scan() !== ts.SyntaxKind.EndOfFileToken) tokens.push(scanner.getTokenText());
  return tokens.join(filler);
}

test("a comment between any two tokens changes nothing", async () => {
  const source = withBetweenTokens(PROGRAM, ` /* ) ?. "a" = ! class Set extends .exists( */ `);
  assert.is(await build({ "main.ts": source }).stdout(), "log 1 log log hidden\nfalse\ndisposed\n");
});

test("code without semicolons means the same once annotations and imports are gone", async () => {
  const built = build({
    "main.ts": `const say = console.log
import { Autowired, Component, PostConstruct, annotation, createContext } from "hairspring";
(() => say("first"))()
const Marked = annotation()
function make() {
  return @Marked
  class { made = true }
}
@Component class Db { name = "db" }
export@Component class Shop {
  count = 1
  @PostConstruct in() { say("in") }
  // @ts-expect-error
  get
  @Autowired db!: Db
}
say((await createContext([Db, Shop])).get(Shop).db.name, new (make())().made)`,
  });
  assert.is(await built.stdout(), "first\nin\ndb true\n");
});

for (const compiler of compilersInUse) {
  test(`output that does not parse is an error on ${compiler}`, () => {
    const folder = writeProject({ "main.ts": `import { Service } from "hairspring";\n@Service class A {}` });
    withSession(compiler, folder, (session) => {
      const program = session.program();
      // Stands for a faulty edit: only the rewritten text, which has lost the annotation, is damaged.
      const syntaxErrorsIn = (files) =>
        program.syntaxErrorsIn(
          files.map((each) => (each.text.includes("@") ? each : { ...each, text: `${each.text})` })),
        );
      const { diagnostics } = compile({ program: { ...program, syntaxErrorsIn }, files: diskFiles });
      assert.equal(
        diagnostics.map(({ name, severity, location }) => [name, severity, location.line]),
        [["internal-error", "error", 2]],
      );
    });
  });
}

test.run();
