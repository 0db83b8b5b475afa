/** A path below the root of `classpath:`, without `.` and `..`; `undefined` where it climbs out. */
export function withinRoot(path: string): string | undefined {
  const names: string[] = [];
  for (const name of path.split(/[\\/]/)) {
    if (name === "..") {
      if (names.pop() === undefined) return undefined;
    } else if (name !== "" && name !== ".") names.push(name);
  }
  return names.join("/");
}

/** All up to and with the last slash. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
}

export function filenameOf(path: string): string | undefined {
  return path.slice(folderOf(path).length) || undefined;
}

/** `classpath`, `classpath*`, `file` and so on, in lower case; `undefined` for a bare path. */
export function schemeOf(location: string): string | undefined {
  return /^([a-z][a-z\d+.-]*\*?):/i.exec(location)?.[1]!.toLowerCase();
}

export function withoutScheme(location: string): string {
  const scheme = schemeOf(location);
  return scheme ? location.slice(scheme.length + 1) : location;
}
