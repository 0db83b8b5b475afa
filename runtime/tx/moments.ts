let last = 0;

/** A number above every earlier one. It tells a cache whether a change came before a transaction or a load began. */
export function nextMoment(): number {
  return ++last;
}
