import type ts from "typescript";

interface EmitResolver {
  readonly markLinkedReferences: (node: ts.Node) => void;
  readonly getConstantValue: (node: ts.Node) => string | number | undefined;
}

interface CheckerInternals {
  getEmitResolver: (...args: unknown[]) => EmitResolver;
}

/**
 * To emit `a.b`, TypeScript infers the type of `a`, in case it is a `const enum`. That checks most of a file again,
 * and in the wiring it recurses as deep as the graph of beans. This spares it wherever `a` cannot be an enum.
 */
export function emitWithoutInference(compiler: typeof ts, program: ts.Program): void {
  const { SymbolFlags, isPropertyAccessExpression, isElementAccessExpression } = compiler;
  const checker = program.getTypeChecker() as ts.TypeChecker & CheckerInternals;
  const { getEmitResolver } = checker;

  function readsPlainValue(emitted: ts.Node): boolean {
    const node = compiler.getParseTreeNode(emitted);
    if (!node) return false;
    let first = node;
    while (isPropertyAccessExpression(first) || isElementAccessExpression(first)) first = first.expression;
    if (first === node) return false;
    if (!compiler.isIdentifier(first)) return true;
    const symbol = checker.resolveName(first.text, first, SymbolFlags.Value | SymbolFlags.Alias, false);
    return symbol !== undefined && !(symbol.flags & (SymbolFlags.Alias | SymbolFlags.Namespace));
  }

  checker.getEmitResolver = (...args) => {
    const resolver = getEmitResolver(...args);
    return Object.assign(Object.create(resolver) as EmitResolver, {
      markLinkedReferences: (node: ts.Node) => void (readsPlainValue(node) || resolver.markLinkedReferences(node)),
      getConstantValue: (node: ts.Node) => (readsPlainValue(node) ? undefined : resolver.getConstantValue(node)),
    });
  };
}
