// Next.js makes several bundles for one server process. Each has its own copy of every module, and all see `globalThis`.
import { isBuiltin } from "node:module";
import { isAbsolute, relative } from "pathe";
import type ts from "typescript";
import type { Edit } from "../../compilation.js";
import type { ContextPlan } from "../../model/plan.js";
import { digest } from "../changes/fingerprint.js";
import { appendix, beforeStarts, helper, helperImport, startsContext, wrapStarts } from "../modules/amendments.js";
import type { Amendment } from "../modules/amendments.js";
import { restartingCode, RUN, RUN_DECLARATION } from "../modules/hot-reload.js";
import type { Owner } from "../modules/workspace.js";

/** Code for the id of the module's copy, which names its bundle. */
const TURBOPACK_MODULE = '(typeof __turbopack_context__ === "object" ? __turbopack_context__.m?.id : undefined)';

function plansIn({ session, path }: Owner): ContextPlan[] {
  return session
    .compilation()
    .contexts.flatMap(({ request, variants }) => (request.call.location.file === path ? variants : []));
}

function identify(name: string, id: string): string {
  return `${helper("sameClass")}(${name}, ${JSON.stringify(id)});`;
}

/** Right after each class, since the next statement may look it up. */
function identifyOwnClasses({ session, path }: Owner): Edit[] {
  const program = session.program();
  const file = program.sourceFile(path)!;
  const is = (node: ts.Node, kind: string): boolean => program.kindNames[node.kind] === kind;
  return file.statements.flatMap((statement) => {
    const { name, modifiers = [] as const, end } = statement as ts.ClassDeclaration;
    if (!is(statement, "ClassDeclaration") || !name || modifiers.some((each) => is(each, "DeclareKeyword"))) return [];
    const code = ` ${identify(name.text, `${relative(session.directory, path)}#${name.text}`)}`;
    return { kind: "insert", start: end, end, code } as const;
  });
}

/** Packages are not rewritten, but every bundle that imports a context's file runs this for its own copies. */
function identifyPackageClasses(owner: Owner): string[] {
  const exports = new Map<string, readonly [string, string]>();
  for (const { path, placement } of plansIn(owner).flatMap((plan) => plan.references)) {
    if (placement.kind !== "package" || path.length > 1) continue;
    const { specifier, exportName } = placement;
    if (isAbsolute(specifier) || isBuiltin(specifier) || /^hairspring(\/|$)/.test(specifier)) continue;
    exports.set(`${specifier}#${exportName}`, [specifier, exportName]);
  }
  return [...exports].flatMap(([id, [specifier, exportName]], index) => {
    const name = helper(`class${index}`);
    return [`import { ${exportName} as ${name} } from ${JSON.stringify(specifier)};`, identify(name, id)];
  });
}

/** Changes with the wiring, and with each of the project's files that the context's file or its beans lead to. */
function versionOf(owner: Owner): string {
  const { session, path } = owner;
  const program = session.program();
  const { rewritten } = session.compilation();
  const sources = new Set(session.sources);
  const files = new Set([
    path,
    ...plansIn(owner).flatMap((plan) => plan.references.map(({ location }) => location.file)),
  ]);
  const texts: string[] = [];
  for (const each of files) {
    const file = sources.has(each) ? program.sourceFile(each) : undefined;
    if (!file) continue;
    texts.push(rewritten.get(each)?.text ?? file.text);
    for (const { moduleSpecifier } of file.statements as readonly { moduleSpecifier?: ts.Node }[]) {
      for (const module of moduleSpecifier ? program.declarationsOf(moduleSpecifier) : []) {
        files.add(module.getSourceFile().fileName);
      }
    }
  }
  return digest(texts.join("\0"));
}

/** `layer` is webpack's name for the bundle; Turbopack tells only at run time. */
export function forServerBundles(isDevelopment: boolean, layer: string | undefined): Amendment {
  return (given, owner) => {
    const own = identifyOwnClasses(owner);
    if (!startsContext(given)) return own.length > 0 ? [...own, ...given, appendix(helperImport("sameClass"))] : given;

    const version = isDevelopment ? JSON.stringify(versionOf(owner)) : undefined;
    const bundle = layer === undefined ? TURBOPACK_MODULE : JSON.stringify(layer);
    // Where bundles cannot be told apart, only an edit shows that a run is a reload.
    const run = `${bundle} === undefined ? ${version} : ${RUN}`;
    const wrapped = wrapStarts(given, (call) => {
      const starter = `${helper("acrossCopies")}(${call.starter})`;
      return version ? restartingCode(owner.path, { ...call, starter }, bundle, run) : starter;
    });
    const helpers = ["sameClass", "acrossCopies", ...(version ? ["restarting", "releaseKept"] : [])];
    const release = version ? [`${helper("releaseKept")}("${digest(owner.path)}", ${version});`] : [];
    const statements = [...helpers.map(helperImport), ...identifyPackageClasses(owner), ...release];
    return [...own, ...beforeStarts(wrapped, statements), ...(version ? [RUN_DECLARATION] : [])];
  };
}
