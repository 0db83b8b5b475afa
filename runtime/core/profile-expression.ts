// The build decides these for beans. A `file:` source's documents are decided at start.
const MOST_TOKENS = 1000;

/** Whether an expression such as `eu & !(a | b)` holds; `undefined` if it is malformed. */
export function profileHolds(expression: string, profiles: readonly string[]): boolean | undefined {
  const tokens = expression.match(/[()&|!]|[^\s()&|!]+/g) ?? [];
  const active = profiles.length > 0 ? profiles : ["default"];
  let position = 0;
  let malformed = false;

  function operand(): boolean {
    const token = tokens[position++];
    if (token === "!") return !operand();
    if (token === "(") {
      const value = sequence();
      malformed ||= tokens[position++] !== ")";
      return value;
    }
    malformed ||= token === undefined || "&|)".includes(token);
    return active.includes(token!);
  }

  /** As in Spring, `&` and `|` do not mix without parentheses. */
  function sequence(): boolean {
    const values = [operand()];
    const operator = tokens[position];
    while ((operator === "&" || operator === "|") && tokens[position] === operator) {
      position++;
      values.push(operand());
    }
    return operator === "&" ? values.every(Boolean) : values.some(Boolean);
  }

  if (tokens.length > MOST_TOKENS) return undefined;
  const value = sequence();
  return malformed || position !== tokens.length ? undefined : value;
}
