import { withHairspring } from "../lib/project.mjs";

const COUNTERS = "entered = 0;\n  left = 0;";
const PLAIN_METER = `export class Meter {\n  ${COUNTERS}\n}\n`;

/** The advice, the same for every contender: counts on `meter`, and returns what `call` gives. */
function advised(kind, meter, call) {
  return kind === "before"
    ? `${meter}.entered++; return ${call};`
    : `${meter}.entered++; try { return ${call}; } finally { ${meter}.left++; }`;
}

const ADVICE_METHODS = {
  before: '@Before("execution(* services.*.*(..))")\n  enter() { this.entered++; }',
  around: `@Around("execution(* services.*.*(..))")
  measure(point: ProceedingJoinPoint) { ${advised("around", "this", "point.proceed()")} }`,
};

const hairspring = {
  name: "Hairspring",
  compile: withHairspring,
  library: 'import { Service } from "hairspring";',
  classMark: "@Service",
  meter: (kind) => `import { Around, Aspect, Before, type ProceedingJoinPoint } from "hairspring/aop";
@Aspect
export class Meter {
  ${COUNTERS}
  ${ADVICE_METHODS[kind]}
}
`,
  prelude: 'import { createContextSync } from "hairspring";\nimport { Meter } from "./meter.js";',
  setUp: "const context = createContextSync();\nconst meter = context.get(Meter);",
  get: (name) => `context.get(${name})`,
};

const inlined = {
  name: "hand-inlined",
  library: 'import type { Meter } from "../meter.js";',
  constructorText: "constructor(private readonly meter: Meter) {}",
  body: (kind, expression) => advised(kind, "this.meter", expression),
  meter: () => PLAIN_METER,
  prelude: 'import { Meter } from "./meter.js";',
  setUp: "const meter = new Meter();",
  get: (name) => `new ${name}(meter)`,
};

const decorator = {
  name: "wrapper decorator",
  library: 'import { metered } from "../meter.js";',
  methodMark: "@metered ",
  meter: (kind) => `${PLAIN_METER}export const meter = new Meter();
export function metered<This, Args extends unknown[]>(method: (this: This, ...args: Args) => number, _: unknown) {
  return function (this: This, ...args: Args) { ${advised(kind, "meter", "method.apply(this, args)")} };
}
`,
  prelude: 'import { meter } from "./meter.js";',
  get: (name) => `new ${name}()`,
};

const proxy = {
  name: "ES Proxy",
  meter: (kind) => `${PLAIN_METER}export const meter = new Meter();
export function metered<T extends object>(bean: T): T {
  const wrappers = new Map<PropertyKey, unknown>();
  return new Proxy(bean, {
    get(target: any, key) {
      const member = target[key];
      if (typeof member !== "function") return member;
      let wrapper = wrappers.get(key);
      if (!wrapper) wrappers.set(key, (wrapper = (...args: unknown[]) => { ${advised(kind, "meter", "member.apply(target, args)")} }));
      return wrapper;
    },
  });
}
`,
  prelude: 'import { meter, metered } from "./meter.js";',
  get: (name) => `metered(new ${name}())`,
};

export const contenders = [hairspring, inlined, decorator, proxy];
