// Names to declarations on TypeScript 7. Every question to the checker crosses a process boundary, so they go in batches.
import type ts from "typescript";
import type * as ast from "typescript-native/ast";
import type * as native from "typescript-native/sync";
import { askEach } from "./native-batch.js";
import type { NativeModules } from "./native-modules.js";
import type { TypeScriptProgram } from "./port.js";

export const remote = (node: ts.Node): ast.Node => node as unknown as ast.Node;

export interface NativeSymbols extends Pick<
  TypeScriptProgram,
  "prefetch" | "declarationsOf" | "declarationsInScope" | "exportsOf"
> {
  nodesOf(this: void, handles: readonly (native.NodeHandle | undefined)[]): ts.Node[];
}

export function nativeSymbols(modules: NativeModules, api: native.API, project: native.Project): NativeSymbols {
  const { SymbolFlags } = modules.sync;
  const { isShorthandPropertyAssignment, isModuleDeclaration } = modules.ast;
  const { checker } = project;
  const byName = new Map<ts.Node, readonly ts.Node[]>();
  const bySymbol = new Map<native.Symbol | undefined, readonly ts.Node[]>([[undefined, []]]);

  function nodesOf(handles: readonly (native.NodeHandle | undefined)[]): ts.Node[] {
    return handles.flatMap((handle) => (handle?.resolve(project) as ts.Node | undefined) ?? []);
  }

  /** The declarations of each symbol, with aliases followed. */
  function follow(symbols: readonly (native.Symbol | undefined)[]): (readonly ts.Node[])[] {
    const aliases: native.Symbol[] = [];
    for (const symbol of new Set(symbols)) {
      if (!symbol || bySymbol.has(symbol)) continue;
      if (symbol.flags & SymbolFlags.Alias) aliases.push(symbol);
      else bySymbol.set(symbol, nodesOf(symbol.getExportSymbol().declarations));
    }
    const targets = askEach(api, aliases, (alias) => checker.getAliasedSymbol.gen(alias));
    targets.forEach((target, index) => bySymbol.set(aliases[index], nodesOf(target.declarations)));
    return symbols.map((symbol) => bySymbol.get(symbol)!);
  }

  function prefetch(names: readonly ts.Node[]): void {
    const unknown = names.filter((name) => !byName.has(name));
    if (unknown.length === 0) return;
    const nodes = unknown.map(remote);
    const symbols = checker.getSymbolAtLocation(nodes).map((symbol, index) => {
      const { parent } = nodes[index]!;
      const isShorthand = parent && isShorthandPropertyAssignment(parent) && parent.name === nodes[index];
      return isShorthand ? checker.getShorthandAssignmentValueSymbol(parent) : symbol;
    });
    follow(symbols).forEach((declarations, index) => byName.set(unknown[index]!, declarations));
  }

  return {
    nodesOf,
    prefetch,
    declarationsOf(name) {
      if (!byName.has(name)) prefetch([name]);
      return byName.get(name)!;
    },
    declarationsInScope(name, meaning, file) {
      const flags = meaning === "type" ? SymbolFlags.Type : SymbolFlags.Value;
      return follow([checker.resolveName(name, flags, remote(file), false)])[0]!;
    },
    exportsOf(module) {
      const node = remote(module);
      const symbol = checker.getSymbolAtLocation(isModuleDeclaration(node) ? node.name : node);
      if (!symbol) return new Map();
      const assigned = symbol.getExports().get("export=" as ast.__String);
      const exported = [...checker.getExportsOfModule(symbol), ...(assigned ? [assigned] : [])];
      return new Map(follow(exported).map((declarations, index) => [exported[index]!.name, declarations]));
    },
  };
}
