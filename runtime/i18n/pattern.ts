// The syntax of java.text.MessageFormat. What is malformed throws a SyntaxError, which the caller puts in context.

export interface Choice {
  readonly limit: number;
  /** Written with `<`, so the limit itself belongs to the choice before. */
  readonly above: boolean;
  /** It may have slots of its own. */
  readonly text: string;
}

export type Slot = { readonly index: number } & (
  | { readonly type: "" | "number" | "date" | "time"; readonly style: string }
  | { readonly type: "choice"; readonly choices: readonly Choice[] }
);

export type Pattern = readonly (string | Slot)[];

function limitOf(text: string): number {
  const limit = text.trim() === "" ? NaN : Number(text.replace("∞", "Infinity"));
  if (isNaN(limit)) throw new SyntaxError(`the limit "${text}" of a choice is not a number`);
  return limit;
}

function parseChoices(style: string): Choice[] {
  const choices: Choice[] = [];
  let [text, quoted] = ["", false];
  let head: Omit<Choice, "text"> | undefined;
  for (const [token] of style.matchAll(/''|[^]/g)) {
    if (token === "'") quoted = !quoted;
    else if (token === "''") text += "'";
    else if (!quoted && token === "|") {
      if (!head) throw new SyntaxError("a choice has no limit, as in 0#none|1#one");
      choices.push({ ...head, text });
      [head, text] = [undefined, ""];
    } else if (!quoted && "#<≤".includes(token)) {
      if (head) throw new SyntaxError(`a choice's text holds ${token}; write it as '${token}'`);
      [head, text] = [{ limit: limitOf(text), above: token === "<" }, ""];
      const last = choices.at(-1);
      if (last && !(head.limit > last.limit || (head.limit === last.limit && head.above && !last.above))) {
        throw new SyntaxError("the limits of a choice do not ascend");
      }
    } else text += token;
  }
  if (head) choices.push({ ...head, text });
  if (choices.length === 0) throw new SyntaxError("a choice has no limit, as in 0#none|1#one");
  return choices;
}

function slotOf([number = "", written = "", style = ""]: readonly string[]): Slot {
  if (!/^\+?\d+$/.test(number)) {
    throw new SyntaxError(`{${number}} is not an argument's number; write a literal brace as '{'`);
  }
  const [index, type] = [Number(number), written.trim().toLowerCase()];
  if (type === "" || type === "number" || type === "date" || type === "time") return { index, type, style };
  if (type === "choice") return { index, type, choices: parseChoices(style) };
  throw new SyntaxError(`"${type}" is not number, date, time or choice`);
}

export function parsePattern(text: string): Pattern {
  const parts: (string | Slot)[] = [];
  let [literal, quoted, depth] = ["", false, 0];
  /** Inside braces: the argument's number, its type and its style. */
  let fields: string[] | undefined;
  for (let at = 0; at < text.length; at++) {
    const character = text[at]!;
    if (!fields) {
      if (character === "'" && text[at + 1] === "'") literal += text[at++];
      else if (character === "'") quoted = !quoted;
      else if (character === "{" && !quoted) fields = [""];
      else literal += character;
    } else if (!quoted && character === "," && fields.length < 3) fields.push("");
    else if (!quoted && character === "}" && depth === 0) {
      parts.push(literal, slotOf(fields));
      [literal, fields] = ["", undefined];
    } else {
      // Quotes stay in a style, which has its own use for them.
      if (character === "'") quoted = !quoted;
      else if (!quoted) depth += character === "{" ? 1 : character === "}" ? -1 : 0;
      fields[fields.length - 1] += character;
    }
  }
  if (fields) throw new SyntaxError("a brace is never closed; write a literal brace as '{'");
  return [...parts, literal];
}
