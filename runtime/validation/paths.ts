/** A field's name, an element's index, or the key of a map's or record's entry. */
export type Step = string | number | { readonly key: unknown };

function keyText(key: unknown): string {
  // Turning an object into text would run the input's own code.
  return Object(key) === key ? "" : String(key);
}

export function formatPath(steps: readonly Step[]): string {
  let path = "";
  for (const step of steps) {
    if (typeof step === "string") path += path ? `.${step}` : step;
    else path += `[${typeof step === "number" ? step : keyText(step.key)}]`;
  }
  return path;
}

export function parsePath(path: string): Step[] {
  return Array.from(path.matchAll(/\[([^[\]]*)\]|[^.[\]]+/g), ([name, key]) => {
    if (key === undefined) return name;
    return /^(?:0|[1-9]\d{0,8})$/.test(key) ? Number(key) : { key };
  });
}

export function joinPaths(outer: string, inner: string): string {
  return outer && inner && !inner.startsWith("[") ? `${outer}.${inner}` : outer + inner;
}

export function propertyKeyOf(step: Step): string | number {
  return typeof step === "object" ? keyText(step.key) : step;
}

export function valueAt(root: unknown, path: string): unknown {
  let value = root;
  for (const key of parsePath(path).map(propertyKeyOf)) {
    if (value instanceof Map) value = value.get(key) ?? value.get(String(key));
    else if (value instanceof Set) value = [...value][key as number];
    else value = (value as Record<PropertyKey, unknown> | undefined)?.[key];
  }
  return value;
}
