/** How many distinct objects the beans lead to: too many or too few if a container gets a lifetime wrong. */
export function reachable(...beans) {
  const seen = new Set(beans);
  for (const bean of seen) {
    for (const field of Object.values(bean)) if (typeof field === "object") seen.add(field);
  }
  return seen.size;
}
