// Gives declarations their keys and qualified names.
import { basename, dirname, join, relative } from "pathe";
import type ts from "typescript";
import type { Named } from "../model/declarations.js";
import { memoize } from "../model/once.js";
import type { FileReader } from "../model/project.js";
import { ours } from "../model/types.js";
import type { TypeScriptProgram } from "../typescript/port.js";
import { packageAt } from "./packages.js";
import type { Libraries, Names } from "./reader.js";
import type { Syntax } from "./syntax.js";

type Package = ReturnType<Names["packageOf"]>;

const OUR_RUNTIME = /^(dist\/)?runtime\//;

export function withoutExtension(path: string): string {
  return path.replace(/(\.d)?\.[cm]?[jt]sx?$/, "");
}

export function createNames(
  program: TypeScriptProgram,
  syntax: Syntax,
  files: FileReader,
  libraries: () => Libraries,
): Names {
  const { sourceRoot, directory } = program.settings;
  const projectFiles = new Set(program.projectFiles().map((file) => file.fileName));

  const packageIn: (folder: string) => Package = memoize((folder) => {
    return packageAt(files, folder) ?? (dirname(folder) === folder ? undefined : packageIn(dirname(folder)));
  });
  const packageOf = (path: string): Package => packageIn(dirname(path));

  // Several projects may share a package, or have none, and must not share keys.
  const home = packageIn(directory);
  const projectPrefix = `${home ? join(home.name, relative(home.folder, directory)) : program.settings.declaration ? basename(directory) : ""}/`;

  const isOurFile = memoize((path: string) => {
    const owner = packageOf(path);
    return owner?.name === "hairspring" && OUR_RUNTIME.test(relative(owner.folder, path));
  });
  const isOurs = (declaration: ts.Node): boolean => isOurFile(declaration.getSourceFile().fileName);

  /** The start of the keys and qualified names of a file's declarations. */
  const prefixesOf = memoize((file: ts.SourceFile): { key: string; folders: string[] } => {
    const path = file.fileName;
    const isModule = (file as { externalModuleIndicator?: unknown }).externalModuleIndicator;
    if (isOurFile(path)) return { key: ours(""), folders: [] };
    if (!isModule && file.isDeclarationFile) return { key: "", folders: [] };
    // A library's declarations keep the keys and names that they had in its own build.
    const library = libraries().libraryOf(path);
    const owner = library || projectFiles.has(path) ? undefined : packageOf(path);
    const canonical = library || projectFiles.has(path) ? path : libraries().canonicalPath(path);
    const within = withoutExtension(relative(library?.folder ?? owner?.folder ?? sourceRoot, canonical));
    const folders = owner ? owner.name.replace("@", "").split("/") : within.split("/").slice(0, -1);
    const prefix = owner ? `${owner.name}/` : (library?.keyPrefix ?? projectPrefix);
    return { key: `${prefix}${within}#`, folders: folders.filter((folder) => folder !== "..") };
  });

  function ownName(declaration: ts.Node): string {
    const holder = syntax.is(declaration, "ClassExpression") ? declaration.parent : undefined;
    return (
      (syntax.is(holder, "VariableDeclaration") && syntax.nameOf(holder)) || syntax.nameOf(declaration) || "default"
    );
  }

  const named = memoize((declaration: ts.Node): Named => {
    const name = ownName(declaration);
    const location = syntax.locate((declaration as ts.NamedDeclaration).name ?? declaration);
    let { key: prefix, folders } = prefixesOf(declaration.getSourceFile());
    const path = [name];
    // A file may have many class expressions without a name, or of one name.
    const isUnheld = syntax.is(declaration, "ClassExpression") && !syntax.is(declaration.parent, "VariableDeclaration");
    let local = isUnheld ? `~${location.line}:${location.column}` : "";
    for (let outer: ts.Node | undefined = declaration.parent; outer; outer = outer.parent) {
      // Two functions may each declare a class of one name.
      if (syntax.kindOf(outer) === "Block") local = `~${location.line}:${location.column}`;
      if (!syntax.is(outer, "ModuleDeclaration")) continue;
      if (syntax.is(outer.name, "StringLiteral")) [prefix, folders] = [`${outer.name.text}#`, []];
      else if (outer.name.text === "global") [prefix, folders] = ["", []];
      else path.unshift(outer.name.text);
    }
    const library = prefix.startsWith(ours("")) ? undefined : libraries().libraryOf(location.file);
    const key = library && prefix.startsWith(library.keyPrefix) && library.originalKey?.(declaration, path.join("."));
    if (key) {
      const [within = "", dotted = ""] = key.slice(library.keyPrefix.length).split(/#(?=[^#]*$)/);
      const qualifiedName = [...within.split("/").slice(0, -1), dotted].join(".");
      return { key, name: dotted.slice(dotted.lastIndexOf(".") + 1), qualifiedName, location };
    }
    return { key: prefix + path.join(".") + local, name, qualifiedName: [...folders, ...path].join("."), location };
  });

  return { named, isOurs, packageOf, projectPrefix, isProjectFile: (path) => projectFiles.has(path) };
}
