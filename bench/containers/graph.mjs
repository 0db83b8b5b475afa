// The beans of the container workloads. A bean is `{ name, key, scope, uses, seed }`.

function bean(name, scope, uses, seed) {
  return { name, key: name.toLowerCase(), scope, uses, seed };
}

/** Singleton i takes singletons i - 1, i / 2 and i / 3, rounded down. The last is the root. */
export function singletons(count) {
  const beans = [];
  for (let index = 0; index < count; index++) {
    const uses = index === 0 ? [] : [index - 1, index / 2, index / 3].map((place) => beans[Math.floor(place)]);
    beans.push(bean(`S${String(index).padStart(4, "0")}`, "singleton", uses, index + 1));
  }
  return beans;
}

/** A tree of ten: six leaves, three branches and, last, the root. */
export function prototypes() {
  const leaves = [0, 1, 2, 3, 4, 5].map((index) => bean(`Leaf${index}`, "prototype", [], index + 1));
  const branch = (index) => bean(`Branch${index}`, "prototype", leaves.slice(index * 2, index * 2 + 2), index);
  const branches = [0, 1, 2].map(branch);
  return [...leaves, ...branches, bean("Tree", "prototype", branches, 1)];
}

/** Three request beans, which share each other and use the singleton `root`. */
export function requestBeans(root) {
  const first = bean("First", "request", [root], 1);
  const second = bean("Second", "request", [first, root], 2);
  return [first, second, bean("Third", "request", [first, second], 3)];
}
