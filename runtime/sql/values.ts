// Checks the values of a statement, and expands the lists among them.
import { badStatement } from "./errors.js";
import { tokensOf, type Statement, type Syntax } from "./lexer.js";

const NESTED_LIST = "holds another list";

/** A driver would send a Set or an iterator, such as `map.keys()`, as `{}`, which nothing equals. */
function isCollection(value: unknown): value is Iterable<unknown> {
  if (typeof value !== "object" || !value || "toPostgres" in value || "toJSON" in value) return false;
  return value instanceof Set || (Symbol.iterator in value && "next" in value);
}

function isList(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || isCollection(value);
}

/** PostgreSQL would store NaN in a numeric column, where it is greater than every amount. */
function isNotANumber(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(isNotANumber);
  return Number.isNaN(value instanceof Date ? value.getTime() : value);
}

function faultOf(value: unknown): string | undefined {
  if (value === undefined) return "undefined (pass null for NULL)";
  if (typeof value === "function" || typeof value === "symbol") return `a ${typeof value}`;
  if (!isNotANumber(value)) return undefined;
  return value instanceof Date ? "an invalid Date" : Array.isArray(value) ? "an array with NaN in it" : "NaN";
}

/** A copy, because the statement may wait for its turn while the caller reuses the array. */
export function checkedParams({ placeholders, text }: Statement, params: readonly unknown[]): unknown[] {
  if (!Array.isArray(params)) throw badStatement(`The parameters must be an array: ${text}`);
  if (params.length !== placeholders) {
    throw badStatement(`Expected ${placeholders} values, one for each ?, but got ${params.length}: ${text}`);
  }
  return Array.from(params, (given: unknown, index) => {
    const value = isCollection(given) ? Array.from(given) : given;
    const fault = faultOf(value);
    if (fault) throw badStatement(`Value ${index + 1} is ${fault}: ${text}`);
    return value;
  });
}

function checkedItems(list: Iterable<unknown>, position: number, sql: string): unknown[] {
  return Array.from(list, (item) => {
    const fault = isList(item) ? NESTED_LIST : faultOf(item) && `holds ${faultOf(item)}`;
    if (fault) throw badStatement(`The list that is value ${position} ${fault}: ${sql}`);
    return item;
  });
}

/** Rewrites each `in (?)` whose value is a list. Gives nothing if there is none. */
export function expandLists(
  sql: string,
  params: readonly unknown[],
  syntax: Syntax,
): { sql: string; params: unknown[] } | undefined {
  if (!params.some(isList)) return undefined;
  const tokens = tokensOf(sql, syntax);
  const expanded: unknown[] = [];
  /** For each open parenthesis, whether it holds the items of an IN. */
  const holdsItems: boolean[] = [];
  let [text, copied, position] = ["", 0, 0];
  for (const [at, { word }] of tokens.entries()) {
    const near = (offset: number): string => tokens[at + offset]?.word ?? "";
    if (word === "(") {
      const inside = near(-1) === "IN" || (near(-1) === "(" && holdsItems.at(-1) === true);
      holdsItems.push(inside && !/^(?:SELECT|VALUES|WITH)$/.test(near(1)));
    } else if (word === ")") holdsItems.pop();
    if (word !== "?") continue;
    const value = params[position++];
    if (!isList(value) || !holdsItems.at(-1) || !"(,".includes(near(-1)) || !",)".includes(near(1))) {
      expanded.push(value);
      continue;
    }
    if (near(-2) !== "IN" || near(1) !== ")") {
      throw badStatement(
        `Value ${position} is a list, which is expanded only where it stands alone in "in (?)". ` +
          `If it is meant as one value, cast it: ${sql}`,
      );
    }
    const negated = near(-3) === "NOT";
    const list = syntax.list(checkedItems(value, position, sql), negated);
    text += `${sql.slice(copied, tokens[at - (negated ? 3 : 2)]!.start)} ${list.sql}`;
    copied = tokens[at + 1]!.end;
    for (const item of list.params) expanded.push(item);
  }
  return copied > 0 ? { sql: text + sql.slice(copied), params: expanded } : undefined;
}

/** A list as one placeholder for each item. `empty` stands between the parentheses of one that has none. */
export function listOfPlaceholders(empty: string): Syntax["list"] {
  return (items, negated) => ({
    sql: `${negated ? "NOT IN" : "IN"} (${items.map(() => "?").join(", ") || empty})`,
    params: items,
  });
}
