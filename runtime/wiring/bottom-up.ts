type Deep = (() => unknown) & { needs?: () => Deep[] };

/** For a lazy singleton atop a long chain: makes the chain from its far end, so that the stack stays shallow. */
export function bottomUp<T>(needs: () => Deep[], get: () => T): () => T {
  const getter: (() => T) & Deep = () => {
    const path: [Deep, Deep[]][] = getter.needs ? [[getter, needs().reverse()]] : [];
    for (let step; (step = path.at(-1));) {
      const [holder, rest] = step;
      const next = rest.pop();
      if (next?.needs) path.push([next, next.needs().reverse()]);
      else if (next) next();
      else {
        path.pop();
        delete holder.needs;
        path.at(-1)?.[1].push(holder);
      }
    }
    return get();
  };
  getter.needs = needs;
  return getter;
}
