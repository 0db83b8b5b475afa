// Prints a program whose every service method is advised. A contender supplies:
//
//   library         the imports that each service's file needs
//   meter(kind)     the file that exports `Meter`, which holds the advice
//   classMark, methodMark, constructorText   what it adds to a service, if anything
//   body(kind, expression)   a method's body; by default it returns the expression
//   prelude, setUp  the imports and the statements of main.ts that make `meter`
//   get(name)       an expression that gives the advised instance of a class

const PARAMETERS = ["x", "y", "z"];

/** Methods differ in name, in arity and in what they compute. */
function methodOf(index) {
  const parameters = PARAMETERS.slice(0, 1 + (index % PARAMETERS.length));
  return {
    name: `step${index}`,
    signature: `(${parameters.map((name) => `${name}: number`).join(", ")}): number`,
    expression: `(${parameters.join(" + ")} + (x >> ${1 + (index % 7)}) + this.offset + ${index}) & 0xffffff`,
    operands: ["x", "index & 63", index].slice(0, parameters.length).join(", "),
  };
}

function serviceFile({ name, methods }, offset, kind, contender) {
  const { library = "", classMark = "", methodMark = "", constructorText = "" } = contender;
  const body = (expression) => contender.body?.(kind, expression) ?? `return ${expression};`;
  return `${library}
${classMark}
export class ${name} {
  offset = ${offset};
  ${constructorText}
${methods.map(({ name, signature, expression }) => `  ${methodMark}${name}${signature} { ${body(expression)} }`).join("\n")}
}
`;
}

function mainFile(services, steps, { prelude, setUp = "", get }) {
  const calls = services.flatMap(({ key, methods }) =>
    methods.map(({ name, operands }) => `${key}.${name}(${operands})`),
  );
  // Each call takes the result of the one before, so none can be dropped or hoisted.
  return `${prelude}
${services.map(({ name, key }) => `import { ${name} } from "./services/${key}.js";`).join("\n")}
${setUp}
${services.map(({ name, key }) => `const ${key} = ${get(name)};`).join("\n")}

export const steps = ${steps};

export function loop(count: number) {
  meter.entered = meter.left = 0;
  let x = 1;
  for (let index = 0; index < count; index++) {
${calls.map((call) => `    x = ${call};`).join("\n")}
  }
  return [x, meter.entered, meter.left];
}
`;
}

/** `kind` is "before" or "around". */
export function adviceProgram(contender, kind, { classes, methodsEach }) {
  const services = Array.from({ length: classes }, (_, index) => ({
    name: `Service${index}`,
    key: `service${index}`,
    methods: Array.from({ length: methodsEach }, (_, method) => methodOf(index * methodsEach + method)),
  }));
  const files = services.map((service, index) => [
    `services/${service.key}.ts`,
    serviceFile(service, index + 1, kind, contender),
  ]);
  return {
    ...Object.fromEntries(files),
    "meter.ts": contender.meter(kind),
    "main.ts": mainFile(services, classes * methodsEach, contender),
  };
}
