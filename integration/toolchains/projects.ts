import path from "node:path";
import { tsconfig } from "../../test/support/builders.js";

/** A path among this suite's own packages. */
export const installed = (name: string) => path.join(import.meta.dirname, "node_modules", name);

const bean = (name: string, members: string, above = "") => `import { Service } from "hairspring";
import type { Part } from "./part.js";
${above}
@Service class ${name} implements Part { ${members} }
`;

const FOREIGN = `function upper(method: () => string, _context: unknown) { return () => method().toUpperCase(); }`;

/** Beans that nothing imports, in files of each kind. */
export const MIXED = {
  "tsconfig.json": tsconfig({ jsx: "react", jsxFactory: "h", verbatimModuleSyntax: true }),
  "src/part.ts": "export interface Part { name(): string }\n",
  "src/a é.ts": `\uFEFF${bean("A", 'private constructor() {} name() { return "é😀"; }').replaceAll("\n", "\r\n")}`,
  "src/b.mts": bean("B", 'name() { return "mts"; }'),
  "src/c.tsx": bean(
    "C",
    "name() { return <tsx />; }",
    `function h(tag: string) { return tag; }
     declare global { namespace JSX { interface IntrinsicElements { tsx: object } type Element = string } }`,
  ),
  "src/d.ts": bean("D", '@upper name() { return "foreign"; }', FOREIGN),
  "src/e.ts": bean("E", "name() { return plain + Level.Two; }", 'import { Level, plain } from "./plain.js";'),
  "src/plain.ts": 'export const plain: string = "plain";\nexport enum Level { Two = 2 }\n',
  "src/log.ts": `import { Around, Aspect, type ProceedingJoinPoint } from "hairspring/aop";
@Aspect class Log { @Around("execution(* B.name())") around(call: ProceedingJoinPoint) { return \`<\${call.proceed()}>\`; } }`,
  "src/main.ts": `import { createContextSync } from "hairspring";
import type { Part } from "./part.js";
console.log(createContextSync().getAll<Part>().map((part) => part.name()).join());
`,
};
export const MIXED_OUTPUT = "é😀,<mts>,tsx,FOREIGN,plain2\n";

export const THROWER = `import {
  Service,
  createContextSync,
} from "hairspring";
@Service
class Mine {
  go() {
    throw new Error("here");
  }
}
createContextSync().get(Mine).go();
`;
export const THROWN_AT = /src\/main\.ts:8:\d+\)/;
