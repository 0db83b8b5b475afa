// A project that changes at random, from a seed.
import fs from "node:fs";
import path from "node:path";
import { formatDiagnostic } from "../../../transformer/diagnostics/format.js";
import { loadCompiler } from "../../../transformer/hosts/compilers/load.js";
import { openSession } from "../../../transformer/hosts/session.js";
import { projectFor, tsconfig, type Builder } from "../../support/builders.js";

interface Bean {
  port: "Left" | "Right";
  body: string;
  extra: string;
}

const BODIES = [
  "return 1;",
  "const local = [2];\n\n    return local.length; // é😀",
  "return Level.Low;",
  "return new Map<string, number>().get('a') ?? 3;",
  "return this.made().length;",
  "class Inner {}\n    return Inner.length;",
  "return 'wrong';",
];

const FIXED = {
  "src/ports.ts": "export interface Left { value(): number }\nexport interface Right { value(): number }\n",
  "src/main.ts": `import { Component, ComponentScan, Configuration, ImportResource, PropertySource, Value, createContext } from "hairspring";
import { MessageBundles, type MessageSource } from "hairspring/i18n";
import type { Chosen } from "./chosen.js";
import type { Needed } from "./needed.js";
@Component class Report {
  @Value("\${greeting}") greeting!: string;
  constructor(readonly chosen: Chosen[], readonly needed: Needed, readonly messages: MessageSource) {}
}
@Configuration @ComponentScan @PropertySource("./app.properties") @MessageBundles("./i18n/messages")
@ImportResource("./beans.xml") class Config {}
console.log((await createContext(Config)).get(Report));
`,
};

function beanText(name: string, { port, body, extra }: Bean) {
  return `import { Component, Lazy, Order } from "hairspring";
import { Level } from "../level.js";
import type { Left, Right } from "../ports.js";
@Component ${extra} class ${name} implements ${port} {
  value(): number {
    ${body}
  }
  made() { return [${body.length}]; }
}
`;
}

export function changingProject(builder: Builder, seed: number, compilerOptions: object = {}) {
  const random = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const pick = <T>(choices: readonly T[]) => choices[Math.floor(random() * choices.length)];
  const beans = new Map<string, Bean>();
  const state = { serial: 0, aspect: false, french: false, broken: false, chosen: "Left", level: 0, texts: [0, 0, 0] };
  const newBean = () =>
    beans.set(`Bean${++state.serial}`, { port: pick(["Left", "Right"]), body: BODIES[0], extra: "" });
  const someName = () => pick([...beans.keys()]);
  const some = () => beans.get(someName())!;

  const EDITS: Record<string, () => unknown> = {
    add: newBean,
    delete: () => (beans.size > 1 ? beans.delete(someName()) : newBean()),
    rename(name = someName()) {
      beans.set(`Bean${++state.serial}`, beans.get(name)!).delete(name);
    },
    retype: (bean = some()) => (bean.port = bean.port === "Left" ? "Right" : "Left"),
    annotate: () => (some().extra = pick([`@Order(${++state.serial})`, `@Lazy @Order(-${state.serial})`])),
    body: () => (some().body = `${pick(BODIES)} // ${++state.serial}`),
    "another body": () => (some().body = `return ${++state.serial};${"\n".repeat(state.serial % 3)}`),
    alias: () => (state.chosen = state.chosen === "Left" ? "Right" : "Left"),
    "const enum": () => state.level++,
    aspect: () => (state.aspect = !state.aspect),
    properties: () => state.texts[0]++,
    messages: () => state.texts[1]++,
    xml: () => state.texts[2]++,
    locale: () => (state.french = !state.french),
    break: () => (state.broken = true),
  };

  function files(): Record<string, string> {
    const [greeting, hello, xml] = state.texts;
    const aspect = `import { Aspect, Before } from "hairspring/aop";
@Aspect class Log { @Before("execution(* value(..))") before() { console.log("before"); } }`;
    return {
      ...FIXED,
      ...Object.fromEntries([...beans].map(([name, bean]) => [`src/beans/${name}.ts`, beanText(name, bean)])),
      ...(state.aspect && { "src/aspects/log.ts": aspect }),
      ...(state.french && { "src/i18n/messages_fr.properties": "hello=Bonjour\n" }),
      "src/chosen.ts": `export type { ${state.chosen} as Chosen } from "./ports.js";\n`,
      "src/level.ts": `export const enum Level { Low = ${state.level} }\n`,
      "src/needed.ts": `import { Component } from "hairspring";\n${state.broken ? "" : "@Component "}export class Needed {}\n`,
      "src/note.ts": "export class Note { constructor(readonly text: string) {} }\n",
      "src/app.properties": `greeting=Hello ${greeting}\n`,
      "src/i18n/messages.properties": `hello=Hello ${hello}\n`,
      "src/beans.xml": `<beans><bean id="note" class="Note"><constructor-arg value="Note ${xml}"/></bean></beans>\n`,
    };
  }

  for (let count = 0; count < 3; count++) newBean();
  let written = files();
  const project = projectFor(builder, {
    ...written,
    "tsconfig.json": tsconfig({ sourceMap: true, ...compilerOptions }),
  });
  let deck: string[] = [];

  /** Makes one change, and returns its name. Each kind comes once before any comes again; an error is mended next. */
  function edit() {
    if (deck.length === 0) deck = Object.keys(EDITS);
    const wrong = [...beans.values()].find(({ body }) => body.includes("wrong"));
    const name = state.broken || wrong ? "mend" : deck.splice(deck.indexOf(pick(deck)), 1)[0];
    if (wrong) wrong.body = BODIES[0];
    state.broken = false;
    EDITS[name]?.();
    const next = files();
    for (const file of Object.keys(written)) if (!(file in next)) project.remove(file);
    project.write(Object.fromEntries(Object.entries(next).filter(([file, text]) => written[file] !== text)));
    written = next;
    return name;
  }

  /** What a build that knows of no earlier one would write to dist/, and whether it would fail. */
  function cleanBuild() {
    const session = openSession({ cwd: project.folder, compiler: loadCompiler(project.folder) });
    const dist = path.join(fs.realpathSync(project.folder), "dist");
    const { diagnostics, outputs } = session.compilation();
    const texts = [...session.emit().map((file) => [file.path, file.text]), ...outputs];
    const errors = [
      ...session.typeErrors().map(({ code }) => `TS${code}`),
      ...diagnostics.filter(({ severity }) => severity === "error").map(({ name }) => `[${name}]`),
    ];
    const report = diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, project.folder)).join("\n");
    session.close();
    if (errors.length > 0 !== (state.broken || [...beans.values()].some(({ body }) => body.includes("wrong")))) {
      throw new Error(`The clean build has the wrong outcome: ${errors}\n${report}`);
    }
    return { errors, outputs: Object.fromEntries(texts.map(([file, text]) => [path.relative(dist, file), text])) };
  }

  return { ...project, edit, cleanBuild };
}

export const SEED = Number(process.env.SEED ?? 1);
