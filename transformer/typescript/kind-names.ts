/** Inverts a `SyntaxKind` enum. Markers and deprecated names come after the name that they share a number with. */
export function kindNamesOf(syntaxKind: object): string[] {
  const names: string[] = [];
  for (const [name, kind] of Object.entries(syntaxKind)) {
    if (typeof kind === "number" && !/^(First|Last)[A-Z]/.test(name)) names[kind] ??= name;
  }
  return names;
}
