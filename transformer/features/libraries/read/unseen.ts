// Tells when a class from a declaration file may have had annotations that no manifest gives.
import { join } from "pathe";
import type { TypeDeclaration } from "../../../model/declarations.js";
import { memoize } from "../../../model/once.js";
import type { Project } from "../../../model/project.js";
import { ours } from "../../../model/types.js";
import type { Reader } from "../../../read/reader.js";
import type { Manifest } from "../model.js";
import { nameInKey, withoutSuffix } from "./bundle.js";
import type { InstalledLibraries } from "./installed.js";

function lacks({ omitted = [], bundle, declarations, annotations }: Manifest, { key, name }: TypeDeclaration): boolean {
  // Before `omitted`, a manifest was empty where `exports` named none of the build's files.
  if (omitted.length + declarations.length === 0 && !annotations) return true;
  if (!bundle || bundle.keys?.includes(key)) return omitted.includes(key);
  const classes = declarations.filter(({ kind, flags }) => kind === "class" && flags?.includes("whole"));
  return [...omitted, ...classes.map((each) => each.key)].some((each) => nameInKey(each) === withoutSuffix(name));
}

export function unseenAnnotations(
  { program, files, names }: Reader,
  libraries: InstalledLibraries,
): Project["unseenAnnotations"] {
  const home = names.packageOf(join(program.settings.directory, "tsconfig.json"));

  const usesHairspring = memoize((path: string): boolean => {
    const { folder, dependencies, devDependencies, peerDependencies } = names.packageOf(path) ?? {};
    if (folder !== home?.folder && "hairspring" in { ...dependencies, ...devDependencies, ...peerDependencies })
      return true;
    // In a monorepo, a package can import it without saying so.
    const code = files.read(path.replace(/\.d\.([cm]?)ts$/, ".$1js"));
    return /\b(from|require\()\s*["']hairspring["'/]/.test(new TextDecoder().decode(code));
  });

  return (declaration) => {
    const { file } = declaration.location;
    if (declaration.key.startsWith(ours("")) || !program.sourceFile(file)) return undefined;
    const isDeclared = /\.d\.[cm]?ts$/.test(file);
    if (!isDeclared && !file.includes("/node_modules/")) return undefined;
    const library = libraries.libraryOf(file);
    const owner = names.packageOf(file);
    const name = owner && owner.folder !== home?.folder ? owner.name : "Its project";
    if (!library) return usesHairspring(file) ? `${name} has no manifest` : undefined;
    return !library.isUnreadable && lacks(library.manifest, declaration)
      ? `${name} has a manifest that does not speak of this class`
      : undefined;
  };
}
