/** The members of a tuple type for a value of this length, with the rest member as often as it is needed. */
export function spreadRest<T>(members: readonly T[], rest: number, length: number): T[] {
  const shared = Math.max(0, length - members.length + 1);
  return members.flatMap((member, index) => Array<T>(index === rest ? shared : 1).fill(member));
}
