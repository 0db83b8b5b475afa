// What a file has to do with Hairspring, for one that no program holds and that therefore has no syntax tree.
// It goes by tokens, so that comments, strings and layout decide nothing.

export interface Mentions {
  readonly importsUs: boolean;
  /** It takes `createContext` from us, by name or through a namespace. */
  readonly takesStarter: boolean;
  /** It imports us, and has a decorator or a call that only works compiled. */
  readonly needsCompiling: boolean;
}

const NONE: Mentions = { importsUs: false, takesStarter: false, needsCompiling: false };
const STARTERS = ["createContext", "createContextSync"];
const COMPILED = [...STARTERS, "withContext", "sharedContext", "validate"];

const BLANK = /\s+|\/\/.*|\/\*[^]*?\*\//y;
const PLAIN = /[\p{ID_Continue}$]+|"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|[^]/uy;
const PATTERN = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//y;
/** From a backquote, or from the brace that ends a substitution, to the next of either. */
const TEMPLATE = /[`}](?:[^`\\$]|\\[^]|\$(?!\{))*(?:`|\$\{)/y;
/** After these, a slash begins a regular expression and is no division. */
const BEFORE_VALUE = /^([(,=:[!&|?;{>]|return|case)$/;

function tokensOf(text: string): string[] {
  const tokens: string[] = [];
  /** For each open brace, whether it began a substitution. */
  const braces: boolean[] = [];
  let offset = 0;
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = offset;
    const found = pattern.exec(text)?.[0];
    offset += found?.length ?? 0;
    return found;
  };
  while (offset < text.length) {
    if (take(BLANK)) continue;
    const next = text[offset];
    const template = next === "`" || (next === "}" && braces.pop()) ? take(TEMPLATE) : undefined;
    if (next === "{" || template?.endsWith("${")) braces.push(next !== "{");
    const pattern = next === "/" && BEFORE_VALUE.test(tokens.at(-1) ?? ";") ? take(PATTERN) : undefined;
    tokens.push(template ?? pattern ?? take(PLAIN)!);
  }
  return tokens;
}

function isOurSpecifier(tokens: readonly string[], index: number): boolean {
  if (!/^["'`]hairspring["'`/]/.test(tokens[index]!)) return false;
  const isCall = tokens[index - 1] === "(";
  return (isCall ? ["import", "require"] : ["import", "from"]).includes(tokens[index - (isCall ? 2 : 1)]!);
}

/** The tokens between the keyword that begins an import or a declaration, and the specifier at `index`. */
function bindingsBefore(tokens: readonly string[], index: number): string[] {
  const end = index - (tokens[index - 1] === "(" ? 2 : 1);
  let start = end;
  while (start > 0 && !["import", "export", "const", "let", "var", ";"].includes(tokens[start - 1]!)) start--;
  // Passing a name on, or taking only its type, calls nothing.
  const bindsNothing = tokens[index - 1] === "import" || tokens[start - 1] === "export" || tokens[start] === "type";
  return bindsNothing ? [] : tokens.slice(start, end);
}

export function mentionsIn(text: string): Mentions {
  if (!text.includes("hairspring")) return NONE;
  const tokens = tokensOf(text);
  const specifiers = [...tokens.keys()].filter((index) => isOurSpecifier(tokens, index));
  if (specifiers.length === 0) return NONE;
  const bound = specifiers.flatMap((index) => bindingsBefore(tokens, index));
  const isOnOurs = (index: number): boolean =>
    tokens[index - 1] === "." && (bound.includes(tokens[index - 2]!) || specifiers.includes(index - 3));
  const takes = (names: readonly string[]): boolean =>
    tokens.some((token, index) => names.includes(token) && (bound.includes(token) || isOnOurs(index)));
  // In JSX, text such as an address may hold the sign too, so some class has to be there.
  const hasDecorator = tokens.includes("@") && tokens.includes("class");
  return { importsUs: true, takesStarter: takes(STARTERS), needsCompiling: hasDecorator || takes(COMPILED) };
}
