// Import statements: those that generated code needs, and the user's that only erased code needed.
import { dirname, isAbsolute, relative } from "pathe";
import type { ImportBinding, ImportStatement, ProjectSettings } from "../model/project.js";
import { isIdentifier, printLiteral } from "./syntax.js";

export function hiddenExportName(name: string): string {
  return `__hairspring_${name}`;
}

/** How `from` names a package, or a file by its absolute path. */
export function specifierFor(target: string, from: string, { preserveJsx }: ProjectSettings): string {
  if (!isAbsolute(target)) return target;
  const path = relative(dirname(from), target)
    .replace(/(\.d)?\.([cm]?)ts$/, ".$2js")
    .replace(/\.[jt]sx$/, preserveJsx ? ".jsx" : ".js");
  return path.startsWith("../") ? path : `./${path}`;
}

/** `locals` maps each export to its name in the file. Without them, the module is only loaded. */
export function printImport(specifier: string, locals?: ReadonlyMap<string, string>): string {
  if (!locals) return `import ${printLiteral(specifier)};`;
  const bindings = [...locals].map(([exported, local]) => {
    return exported === local ? local : `${isIdentifier(exported) ? exported : printLiteral(exported)} as ${local}`;
  });
  return `import { ${bindings.join(", ")} } from ${printLiteral(specifier)};`;
}

/** The statement with only these bindings. */
export function printRemainder({ tail, followsOpenEnd }: ImportStatement, kept: readonly ImportBinding[]): string {
  if (kept.length === 0) return followsOpenEnd ? ";" : "";
  // `import { type A }` would still load the module under verbatimModuleSyntax.
  const isTypeOnly = kept.every((binding) => binding.typeOnly);
  const textOf = ({ text }: ImportBinding): string => (isTypeOnly ? text.replace(/^type\s+/, "") : text);
  const named = kept.filter((binding) => binding.form === "named").map(textOf);
  const others = kept.filter((binding) => binding.form !== "named").map(textOf);
  const clause = [...others, ...(named.length > 0 ? [`{ ${named.join(", ")} }`] : [])].join(", ");
  return `import ${isTypeOnly ? "type " : ""}${clause} from ${tail}`;
}
