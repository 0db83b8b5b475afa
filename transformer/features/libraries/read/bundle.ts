// Finds the key that a declaration had in a library's source, after a bundler has moved and perhaps renamed it.
import type ts from "typescript";
import { groupBy } from "../../../model/groups.js";
import { withoutExtension } from "../../../read/names.js";
import type { PublishedLibrary, Reader } from "../../../read/reader.js";
import type { Manifest } from "../model.js";

/** What bundlers add to a name that is taken. */
const SUFFIX = /[$_]\d+(?=\.|$)/;

export function nameInKey(key: string): string {
  return key.slice(key.lastIndexOf("#") + 1);
}

export function withoutSuffix(name: string): string {
  return name.replace(SUFFIX, "");
}

/** `entries` gives the library's declaration files that the program imports. */
export function originalKeys(
  { program }: Reader,
  { bundle, prefix }: Manifest,
  entries: () => readonly string[],
): PublishedLibrary["originalKey"] {
  if (!bundle) return undefined;
  const byName = groupBy(bundle.keys ?? [], nameInKey);

  function exportNamesOf(declaration: ts.Node): string[] {
    const exports = entries().flatMap((path) => [...program.exportsOf(program.sourceFile(path)!)]);
    return exports.filter(([, declarations]) => declarations.includes(declaration)).map(([name]) => name);
  }

  return (declaration, name) => {
    const keys = byName.get(name) ?? byName.get(withoutSuffix(name)) ?? [];
    if (keys.length < 2) return keys[0];
    const names = exportNamesOf(declaration);
    const exported = new Set(
      bundle.exports?.filter(([each, key]) => names.includes(each) && keys.includes(key)).map(([, key]) => key),
    );
    if (exported.size === 1) return [...exported][0];
    // Declarations that were not bundled lie as their sources do. In a bundle, a like path would be chance.
    const path = withoutExtension(declaration.getSourceFile().fileName);
    const fileOf = (key: string): string => key.slice(prefix.length, key.lastIndexOf("#"));
    const alike = keys.filter(
      (key) => path.endsWith(`/${fileOf(key)}`) && !entries().some((entry) => withoutExtension(entry) === path),
    );
    return alike.toSorted((a, b) => b.length - a.length)[0];
  };
}
