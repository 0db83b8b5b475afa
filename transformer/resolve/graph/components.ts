interface Visit<Node> {
  readonly node: Node;
  readonly number: number;
  readonly successors: Iterator<Node>;
  lowest: number;
}

/**
 * The strongly connected components that `roots` reach, each after those that it leads to (Tarjan's algorithm).
 * It keeps a stack of its own, since a graph may be deeper than the call stack.
 */
export function componentsOf<Node>(roots: Iterable<Node>, successorsOf: (node: Node) => Iterable<Node>): Node[][] {
  const components: Node[][] = [];
  /** Infinity once a node's component is complete. */
  const numbers = new Map<Node, number>();
  const open: Node[] = [];
  const path: Visit<Node>[] = [];

  function enter(node: Node): void {
    const number = numbers.size;
    numbers.set(node, number);
    open.push(node);
    path.push({ node, number, lowest: number, successors: successorsOf(node)[Symbol.iterator]() });
  }

  for (const root of roots) {
    if (!numbers.has(root)) enter(root);
    for (let visit; (visit = path.at(-1));) {
      const next = visit.successors.next();
      if (!next.done) {
        if (numbers.has(next.value)) visit.lowest = Math.min(visit.lowest, numbers.get(next.value)!);
        else enter(next.value);
        continue;
      }
      path.pop();
      if (visit.lowest === visit.number) {
        const component = open.splice(open.lastIndexOf(visit.node));
        for (const node of component) numbers.set(node, Infinity);
        components.push(component);
      } else path.at(-1)!.lowest = Math.min(path.at(-1)!.lowest, visit.lowest);
    }
  }
  return components;
}

/** For each node, the index of its component. */
export function numbered<Node>(components: readonly (readonly Node[])[]): Map<Node, number> {
  return new Map(components.flatMap((component, index) => component.map((node) => [node, index] as const)));
}

export function reachable<Node>(roots: Iterable<Node>, successorsOf: (node: Node) => Iterable<Node>): Set<Node> {
  const found = new Set(roots);
  for (const node of found) for (const next of successorsOf(node)) found.add(next);
  return found;
}
