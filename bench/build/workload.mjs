// N singletons, one a file. Class i takes classes i-1, i/2 and i/3.
import fs from "node:fs";
import path from "node:path";
import { rootFolder } from "../lib/settings.mjs";

// Padded, so that the compiler meets each file before those that import it, and does not recurse N deep.
const nameOf = (index) => `C${String(index).padStart(5, "0")}`;
const needsOf = (index) => (index === 0 ? [] : [...new Set([index - 1, index >> 1, Math.floor(index / 3)])]);
const importOf = (index) => `import { ${nameOf(index)} } from "./${nameOf(index)}.js";\n`;

export const fileOf = (folder, index) => path.join(folder, "src", `${nameOf(index)}.ts`);

export function classText(index, { annotated = true, value = index } = {}) {
  const parameters = needsOf(index).map((need) => `readonly c${need}: ${nameOf(need)}`);
  return `${annotated ? 'import { Service } from "hairspring";\n' : ""}${needsOf(index).map(importOf).join("")}
${annotated ? "@Service\n" : ""}export class ${nameOf(index)} {
  constructor(${parameters.join(", ")}) {}
  value(): number {
    return ${value};
  }
}
`;
}

function mainText(size, annotated) {
  if (annotated) {
    return `import { createContextSync } from "hairspring";\n${importOf(size - 1)}
console.log(createContextSync().get(${nameOf(size - 1)}).value());\n`;
  }
  const all = [...Array(size).keys()];
  const calls = all.map((index) => `const c${index} = new ${nameOf(index)}(${needsOf(index).map((n) => `c${n}`)});\n`);
  return `${all.map(importOf).join("")}${calls.join("")}console.log(c${size - 1}.value());\n`;
}

/** Writes a project that has the package `compiler` as its TypeScript, with `sources` (text by path) in src/. */
export function writeBuildProject(folder, compiler, sources = {}) {
  fs.rmSync(folder, { recursive: true, force: true });
  for (const name of ["src", "node_modules"]) fs.mkdirSync(path.join(folder, name), { recursive: true });
  const link = (target, name) => fs.symlinkSync(target, path.join(folder, "node_modules", name), "junction");
  link(path.join(rootFolder, "node_modules", compiler), "typescript");
  link(rootFolder, "hairspring");
  const compilerOptions = { target: "es2022", module: "nodenext", strict: true, skipLibCheck: true, sourceMap: true };
  const tsconfig = {
    extends: "hairspring/ts-patch.config.json",
    compilerOptions: { ...compilerOptions, types: ["node"], rootDir: "src", outDir: "dist" },
    include: ["src"],
  };
  fs.writeFileSync(path.join(folder, "tsconfig.json"), JSON.stringify(tsconfig));
  fs.writeFileSync(path.join(folder, "package.json"), '{ "name": "workload", "type": "module" }');
  for (const [name, text] of Object.entries(sources)) {
    const file = path.join(folder, "src", name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  }
}

/** `compiler` names the package that the project sees as `typescript`. */
export function writeWorkload(folder, { size, compiler, annotated = true }) {
  writeBuildProject(folder, compiler);
  for (let index = 0; index < size; index++) fs.writeFileSync(fileOf(folder, index), classText(index, { annotated }));
  fs.writeFileSync(path.join(folder, "src/main.ts"), mainText(size, annotated));
}
