// Prints a program of many methods, and an aspect with pointcuts of every kind over them.
const METHODS_EACH = 20;
const RESULTS = ["x", "String(x)", "[x]", "Promise.resolve(x)"];

/** Each takes the number of a folder, and matches one method of each class there. */
const POINTCUTS = [
  (n) => `execution(* area${n}..*.step0(..))`,
  (n) => `execution(string area${n}.*.*1(number)) && !execution(* step11(..))`,
  (n) => `within(area${n}..*) && execution(Promise<number> *p3(..))`,
  (n) => `@annotation(Timed) && bean(area${n}Service*)`,
  (n) => `execution(public number[] *(number, ..)) && within(area${n}.Area${n}+) && execution(* step2(..))`,
];

const ADVICE = [
  (pointcut, n) => `@Before("${pointcut}") advice${n}() { this.calls++; }`,
  (pointcut, n) =>
    `@Around("${pointcut}") advice${n}(point: ProceedingJoinPoint) { this.calls++; return point.proceed(); }`,
];

function serviceFile(area, name) {
  const methods = Array.from(
    { length: METHODS_EACH },
    (_, index) => `  ${index === 4 ? "@Timed " : ""}step${index}(x: number) { return ${RESULTS[index % 4]}; }`,
  );
  return `import { Service } from "hairspring";
import { Timed } from "../timed.js";
import type { Area${area} } from "./area.js";
@Service
export class ${name} implements Area${area} {
${methods.join("\n")}
}
`;
}

/** `pointcuts` is "none", "narrow" (one for each folder), or "all", where one of them matches every method. */
export function weavingProgram({ areas, classesEach }, pointcuts) {
  const sources = {
    "timed.ts": 'import { annotation } from "hairspring";\nexport const Timed = annotation();\n',
    "main.ts": `import { createContextSync } from "hairspring";
import { Meter } from "./meter.js";
const context = createContextSync();
for (const name of context.beanNames().filter((each) => each !== "meter")) {
  const bean = context.get<any>(name);
  for (let index = 0; index < ${METHODS_EACH}; index++) bean["step" + index](1);
}
console.log(context.get(Meter).calls);
`,
  };
  const advice = [];
  for (let area = 0; area < areas; area++) {
    sources[`area${area}/area.ts`] = `export interface Area${area} { step0(x: number): number }\n`;
    for (let index = 0; index < classesEach; index++) {
      sources[`area${area}/service${index}.ts`] = serviceFile(area, `Area${area}Service${index}`);
    }
    const pointcut = pointcuts === "all" && area === 0 ? "execution(* *(..))" : POINTCUTS[area % 5](area);
    if (pointcuts !== "none") advice.push(`  ${ADVICE[area % 2](pointcut, area)}`);
  }
  sources["meter.ts"] = `import { Around, Aspect, Before, type ProceedingJoinPoint } from "hairspring/aop";
import { Timed } from "./timed.js";
@Aspect
export class Meter {
  calls = 0;
${advice.join("\n")}
}
`;
  const narrow = areas * classesEach;
  return { sources, calls: { none: 0, narrow, all: narrow * METHODS_EACH + narrow - classesEach }[pointcuts] };
}
