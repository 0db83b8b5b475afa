/** The key of a property that a framework keeps under a symbol which it does not export. */
export function symbolNamed(object: object, description: string): symbol | undefined {
  return Object.getOwnPropertySymbols(object).find((symbol) => symbol.description === description);
}
