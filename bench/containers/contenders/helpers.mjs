/** One line for each bean. */
export function each(beans, line) {
  return beans.map(line).join("\n");
}

export function inScope(beans, ...scopes) {
  return beans.filter(({ scope }) => scopes.includes(scope));
}

/** For containers that cannot follow a deep graph from its root: makes the singletons, dependencies first. */
export function bottomUp(beans) {
  const singletons = inScope(beans, "singleton");
  if (singletons.length <= 100) return "";
  return `for (const type of [${singletons.map(({ name }) => name)}] as any[]) container.get(type);`;
}
