// mysql2 binds a number as a double and a bigint as text, and the server then computes with both in floating point.
// A cast around the placeholder gives the value the type that it would have as a literal.
import { tokensOf, type Statement, type Syntax, type Token } from "../lexer.js";
import { badStatement } from "../errors.js";

/** A placeholder takes part in an expression, is stored or returned as it is, or stands where no cast may. */
type Use = "computed" | "stored" | "bare";

interface Slot extends Token {
  readonly use: Use;
  /** It is one side of a comparison, or an argument of LEAST or GREATEST. */
  readonly limits: boolean;
  /** The arithmetic marks next to it. */
  readonly operators: string;
  /** It may decide the type of a column of the result. */
  readonly selected: boolean;
  /** Where each `/` starts of whose operands it is a part. */
  readonly divisions: readonly number[];
}

/** A statement as it is sent. */
export interface ExactStatement {
  readonly text: string;
  readonly values: readonly unknown[];
  /** Its text with a double for each cast, if a cast may have changed the type of a column. */
  readonly withDoubles?: string | undefined;
}

const MOST_DIGITS = 65;
const MOST_DECIMALS = 30;
/** From here on the server writes a double with an exponent, which a text column would keep. */
const LONG_NUMBER = 1e15;
const COUNT_BEFORE = /^(?:LIMIT|OFFSET|FIRST|NEXT|EXAMINED|WAIT|BY|USING)$/;
const COUNT_AFTER = /^(?:PRECEDING|FOLLOWING)$/;
const CLAUSE = /^(?:SELECT|FROM|WHERE|HAVING|BY|LIMIT|VALUES?|SET|UPDATE|USING|RETURNING)$/;
const COMPARISON = /^(?:[=<>!]|BETWEEN)$/;
const ENDS_TERM = /^(?:[-+,=<>!]|AND|OR|NOT|IS|IN|LIKE|BETWEEN|WHEN|THEN|ELSE|AS|ON|JOIN)$/;
/** A quotient has only four more decimals than its dividend. This gives it more than a double has. */
const MORE_DECIMALS = `* 1.${"0".repeat(20)} `;
/** The argument of a window function that must be a plain count. */
const COUNT_ARGUMENT = new Map([
  ["NTILE", 0],
  ["LAG", 1],
  ["LEAD", 1],
  ["NTH_VALUE", 1],
]);

const slotsOf = /* @__PURE__ */ new WeakMap<Statement, Slot[]>();

/** The `/` marks of each product that holds the token at `from`, in its parentheses and those around them. */
function divisionsAround(tokens: readonly Token[], from: number): number[] {
  const found: number[] = [];
  for (const step of [-1, 1]) {
    let [depth, inTerm] = [0, true];
    for (let at = from + step; tokens[at]; at += step) {
      const { word, start } = tokens[at]!;
      const before = tokens[at - 1]?.word ?? "";
      if (word === "(" || word === ")") depth += word === "(" ? step : -step;
      if (depth < 0) [depth, inTerm] = [0, true];
      else if (depth > 0) continue;
      else if (CLAUSE.test(word)) break;
      // A sign ends no term, and `*/` closes a comment that the server runs.
      else if (ENDS_TERM.test(word)) inTerm &&= /^[-+]$/.test(word) && /^[*/]$/.test(before);
      else if (word === "/" && inTerm && before !== "*") found.push(start);
    }
  }
  return found;
}

function findSlots({ text, head }: Statement, syntax: Syntax): Slot[] {
  const tokens = tokensOf(text, syntax);
  const onlySelects = head.startsWith("SELECT") && !tokens.some(({ word }) => /^(?:UNION|INTO)$/.test(word));
  const levels = [{ opener: "", clause: "", commas: 0 }];
  const slots: Slot[] = [];
  for (const [at, token] of tokens.entries()) {
    const { word } = token;
    const [before, after] = [tokens[at - 1]?.word ?? "", tokens[at + 1]?.word ?? ""];
    const level = levels.at(-1)!;
    if (word === "(") levels.push({ opener: before, clause: "", commas: 0 });
    else if (word === ")" && levels.length > 1) levels.pop();
    else if (word === ",") level.commas++;
    else if (CLAUSE.test(word) && (levels.length === 1 || level.clause || word === "SELECT")) level.clause = word;
    if (word !== "?") continue;
    const endsItem = (offset: number): boolean => /^(?:[,)]|AS|FROM|WHERE|)$/.test(tokens[at + offset]?.word ?? "");
    // An alias may follow without AS.
    const isItem = /^(?:[(,]|SELECT|DISTINCT)$/.test(before) && (endsItem(1) || (/^[\w`]/.test(after) && endsItem(2)));
    const isCount =
      (COUNT_BEFORE.test(before) && !/^[-+*/%]$/.test(after)) ||
      COUNT_AFTER.test(after) ||
      (level.clause === "LIMIT" && before === ",") ||
      (isItem && (level.clause === "USING" || COUNT_ARGUMENT.get(level.opener) === level.commas));
    const isReturned = isItem && onlySelects && levels.length === 1 && level.clause === "SELECT";
    const inRow = levels.length === 2 && /^VALUES?$/.test(levels[0]!.clause) && /^(?:VALUES?|,)$/.test(level.opener);
    const assigns = levels.length === 1 && /^(?:SET|UPDATE)$/.test(level.clause) && before === "=" && endsItem(1);
    const isAssigned = assigns && /^(?:SET|UPDATE|,)$/.test(tokens[at - 3]?.word ?? "");
    const isStored = ((isItem && inRow) || isAssigned) && /^(?:INSERT|REPLACE|UPDATE)/.test(head);
    const use = isCount || isReturned ? "bare" : isStored ? "stored" : "computed";
    const isBound = before === "AND" && tokens[at - 3]?.word === "BETWEEN";
    const operators = [before, after].filter((mark) => /^[-+*/%]$/.test(mark)).join("");
    const compared = !operators && !assigns && (COMPARISON.test(before) || COMPARISON.test(after) || isBound);
    const isDigits = /^(?:ROUND|TRUNCATE)$/.test(level.opener) && level.commas > 0;
    const flows = use === "computed" && !compared && !isDigits && level.opener !== "IN";
    const selected =
      flows && /^(?:SELECT|RETURNING|VALUES?)$/.test(levels.findLast(({ clause }) => clause)?.clause ?? "");
    // Further decimals would show in a text.
    const divides = flows && text.includes("/") && !level.opener.includes("CONCAT");
    const limits = compared || (isItem && /^(?:LEAST|GREATEST)$/.test(level.opener));
    slots.push({ ...token, use, limits, operators, selected, divisions: divides ? divisionsAround(tokens, at) : [] });
  }
  return slots;
}

/** The shortest digits that give the number back, without an exponent. */
export function plainDigits(value: number | bigint): string {
  const [, sign, whole, fraction = "", exponent] = /^(-?)(\d+)(?:\.(\d+))?(?:e(.+))?$/.exec(String(value))!;
  if (!exponent) return String(value);
  const shift = Number(exponent);
  const digits = whole! + fraction;
  return sign + (shift < 0 ? `0.${"0".repeat(-shift - 1)}${digits}` : digits.padEnd(shift + 1, "0"));
}

/** The type that holds the value exactly, and the value to bind. One that no decimal holds stays a double. */
function exactForm(value: number | bigint, operators: string): [type: string, value: unknown] | undefined {
  // Among integers, a product may overflow, and it is an error to take an UNSIGNED below zero.
  const staysInRange = !(value < 0 ? /[-+*]/ : /[-*]/).test(operators);
  if (staysInRange && Number.isSafeInteger(value)) return ["SIGNED", value];
  const digits = plainDigits(value);
  if (staysInRange && typeof value === "bigint" && BigInt.asIntN(64, value) === value) return ["SIGNED", digits];
  const [whole, decimals = ""] = digits.replace("-", "").split(".");
  if (decimals.length > MOST_DECIMALS || whole!.length > MOST_DIGITS) return undefined;
  return [`DECIMAL(${MOST_DIGITS}, ${decimals.length})`, digits];
}

const isNumeric = (value: unknown): value is number | bigint => typeof value === "number" || typeof value === "bigint";

type Edit = readonly [start: number, end: number, text: string];

function edited(text: string, edits: Edit[]): string {
  let [result, copied] = ["", 0];
  for (const [start, end, replacement] of edits.sort(([a], [b]) => a - b)) {
    result += text.slice(copied, start) + replacement;
    copied = end;
  }
  return result + text.slice(copied);
}

/** The text and the values to send, so that the server computes exactly with each number. */
export function withExactNumbers(statement: Statement, params: readonly unknown[], syntax: Syntax): ExactStatement {
  const { text } = statement;
  if (!params.some(isNumeric)) return { text, values: params };
  let slots = slotsOf.get(statement);
  if (!slots) slotsOf.set(statement, (slots = findSlots(statement, syntax)));
  const [edits, doubles]: [Edit[], Edit[]] = [[], []];
  const divisions = new Set<number>();
  const values = params.map((value, index) => {
    if (!isNumeric(value)) return value;
    const { use, start, end, limits, operators, selected, divisions: around } = slots[index]!;
    if (value === Infinity || value === -Infinity) {
      if (limits) return Math.sign(value) * Number.MAX_VALUE;
      throw badStatement(`Value ${index + 1} is ${value}, which can only be compared with: ${text}`);
    }
    // A column takes a double by its shortest digits. Without a cast, rows of any amounts share one prepared statement.
    if (use === "bare" || (use === "stored" && Math.abs(Number(value)) < LONG_NUMBER)) return value;
    const form = exactForm(value, operators);
    if (!form) return value;
    edits.push([start, end, `CAST(? AS ${form[0]})`]);
    if (selected) doubles.push([start, end, "1e0"]);
    for (const at of around) divisions.add(at);
    return form[1];
  });
  for (const at of divisions) edits.push([at, at, MORE_DECIMALS]);
  return { text: edited(text, edits), values, withDoubles: doubles.length > 0 ? edited(text, doubles) : undefined };
}

/** A part of a text that was sent, as the program wrote it. */
export function withoutCasts(sent: string): string {
  return sent.replace(/CAST\(\? AS (?:SIGNED|DECIMAL\(65, \d+\))\)/g, "?").replaceAll(MORE_DECIMALS, "");
}
