// What the entry points in a package.json lead to.

/** Every path in a part of `exports`, under any condition. */
export function targetsOf(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return value && typeof value === "object" ? Object.values(value).flatMap(targetsOf) : [];
}

/** Each subpath with its conditions. Without `exports`, the package's own name leads to `main` or `module`. */
export function subpathsOf(described: { exports?: unknown; main?: unknown; module?: unknown }): [string, unknown][] {
  const { exports, main, module } = described;
  if (!exports) return [[".", [module, main]]];
  const isMap = typeof exports === "object" && Object.keys(exports).some((key) => key.startsWith("."));
  return isMap ? Object.entries(exports) : [[".", exports]];
}

/** The subpath by which `path` is imported, if `target`, which may be a pattern, names it. Both are absolute. */
export function subpathFor(path: string, subpath: string, target: string): string | undefined {
  const [before = "", after] = target.split("*");
  if (after === undefined) return path === before ? subpath : undefined;
  if (!path.startsWith(before) || !path.endsWith(after)) return undefined;
  return subpath.replace("*", () => path.slice(before.length, path.length - after.length));
}
