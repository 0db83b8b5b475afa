// The ways by which a class's own code reaches its functions, other than a call on `this`.
import type ts from "typescript";
import type { ClassBody, SuperCall } from "../model/declarations.js";
import { groupBy } from "../model/groups.js";
import { once } from "../model/once.js";
import type { Reader } from "./reader.js";
import type { Syntax } from "./syntax.js";

/** Visits the code in which `this` and `super` mean what they do at its root. */
function descendOwn(syntax: Syntax, root: ts.Node, visit: (node: ts.Node) => boolean | void): void {
  syntax.descend(root, (node) => {
    const rebinds = syntax.isFunction(node) && !syntax.is(node, "ArrowFunction");
    return !rebinds && !syntax.is(node, "ClassExpression", "ClassDeclaration") && visit(node);
  });
}

/** `name` of `receiver.name` or `receiver["name"]`, where the receiver is of this kind. */
function memberOn(syntax: Syntax, node: ts.Node, receiver: "ThisKeyword" | "SuperKeyword"): string | undefined {
  if (!syntax.is(node, "PropertyAccessExpression", "ElementAccessExpression")) return undefined;
  if (syntax.kindOf(syntax.unwrap(node.expression)) !== receiver) return undefined;
  if (syntax.is(node, "PropertyAccessExpression")) return node.name.text;
  return syntax.is(node.argumentExpression, "StringLiteral") ? node.argumentExpression.text : undefined;
}

function isPlainAssignment(syntax: Syntax, node: ts.Node): node is ts.BinaryExpression {
  return syntax.is(node, "BinaryExpression") && syntax.kindOf(node.operatorToken) === "EqualsToken";
}

/** Each `super.name` in a member, with that name. */
export function superAccessesIn(syntax: Syntax, member: ts.Node): (readonly [string, ts.Node])[] {
  const found: (readonly [string, ts.Node])[] = [];
  if (!member.getSourceFile().text.slice(member.pos, member.end).includes("super")) return found;
  descendOwn(syntax, member, (node) => {
    const name = memberOn(syntax, node, "SuperKeyword");
    if (name !== undefined) found.push([name, node]);
  });
  return found;
}

/** Each `this.name = value` in a member. */
export function assignmentsIn(syntax: Syntax, member: ts.Node): (readonly [string, ts.Expression])[] {
  const found: (readonly [string, ts.Expression])[] = [];
  descendOwn(syntax, member, (node) => {
    if (!isPlainAssignment(syntax, node)) return;
    const name = memberOn(syntax, node.left, "ThisKeyword");
    if (name !== undefined) found.push([name, node.right]);
  });
  return found;
}

function superCallsOf(syntax: Syntax, members: readonly ts.Node[]): SuperCall[] {
  const all = members.flatMap((member) =>
    superAccessesIn(syntax, member).map(([name, node]) => ({ name, from: syntax.nameOf(member), node })),
  );
  return [...groupBy(all, ({ name, from }) => `${from} ${name}`).values()].map((same) => {
    const { name, from } = same[0]!;
    const overrides = from === name;
    return { name, from: overrides ? undefined : from, overrides, places: same.map(({ node }) => syntax.locate(node)) };
  });
}

function earlyUsesOf(syntax: Syntax, members: readonly ts.Node[]): string[] {
  const names = new Set<string>();
  const isFunction = (value: ts.Expression | undefined): boolean =>
    value !== undefined && syntax.isFunction(syntax.unwrap(value));
  for (const member of members) {
    const runsEarly = syntax.is(member, "PropertyDeclaration")
      ? !isFunction(member.initializer)
      : syntax.is(member, "Constructor");
    if (!runsEarly) continue;
    descendOwn(syntax, member, (node) => {
      if (syntax.kindOf(node) === "ThisKeyword") names.add("");
      const name = memberOn(syntax, node, "ThisKeyword") ?? memberOn(syntax, node, "SuperKeyword");
      if (name !== undefined) names.add(name);
      return name === undefined;
    });
  }
  return [...names];
}

export function readClassBody({ syntax }: Reader, node: ts.ClassLikeDeclaration): ClassBody {
  const isOfInstance = (member: ts.Node): boolean =>
    !syntax.hasModifier(member, "Static") && syntax.kindOf(member) !== "ClassStaticBlockDeclaration";
  const members = once(() => [...node.members].filter(isOfInstance));
  const superCalls = once(() => (node.heritageClauses ? superCallsOf(syntax, members()) : []));
  const earlyUses = once(() => earlyUsesOf(syntax, members()));
  return {
    start: node.members.pos,
    get superCalls() {
      return superCalls();
    },
    get earlyUses() {
      return earlyUses();
    },
  };
}
