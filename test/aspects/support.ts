// Programs that try many pointcuts at once.
import type { Built } from "../support/build.js";

/** The line of aspect.ts that holds the first advice; each has one line. */
const FIRST_LINE = 4;

/** An aspect whose advice `a0`, `a1`, ... prints its index and the method that it ran for. */
export function probe(expressions: readonly string[], imports = ""): string {
  const advice = expressions.map(
    (text, index) => `  @Before(${JSON.stringify(text)}) a${index}(point: JoinPoint) { this.say(${index}, point); }`,
  );
  return `import { Aspect, Before, type JoinPoint } from "hairspring/aop";
${imports}
@Aspect export class Probe {
${advice.join("\n")}
  say(index: number, { signature }: JoinPoint) { console.log(index, signature.declaringType + "." + signature.name); }
}`;
}

export function diagnosticsOf(built: Built, index: number) {
  return built.diagnostics.filter(
    ({ location }) => location.file.endsWith("/aspect.ts") && location.line === FIRST_LINE + index,
  );
}

/** For each advice of `probe`, the sorted methods that it ran for. */
export function heard(stdout: string, count: number): string[][] {
  const methods = Array.from({ length: count }, () => new Set<string>());
  for (const [, index, method] of stdout.matchAll(/^(\d+) (.*)$/gm)) methods[Number(index)].add(method);
  return methods.map((each) => [...each].sort());
}

/** A main.ts that makes beans of `classes`, which it imports, and calls each of their methods. */
export function callingAll(imports: string, classes: readonly string[]): string {
  return `import { createContext } from "hairspring";
import { Probe } from "./aspect.js";
${imports}
const context = await createContext([Probe, ${classes.join(", ")}]);
for (const name of context.beanNames().filter((each) => each !== "probe")) {
  const bean = context.get<any>(name);
  for (let link = bean; link !== Object.prototype; link = Object.getPrototypeOf(link)) {
    for (const key of Object.getOwnPropertyNames(link)) {
      if (key !== "constructor" && typeof bean[key] === "function") await bean[key]();
    }
  }
}`;
}
