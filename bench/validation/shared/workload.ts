import { invalidOrders, validOrders, type OrderData } from "./orders.js";

interface Library<Input, Problem> {
  /** Not timed. */
  prepare(order: OrderData): Input;
  validate(input: Input): readonly Problem[];
  /** The paths of the faulty fields, such as "lines.1.quantity". Not timed. */
  pathsOf(problem: Problem): string[];
}

/** The loops to time, and the faults found in every order, on which the libraries must agree. */
export function workload<Input, Problem>({ prepare, validate, pathsOf }: Library<Input, Problem>) {
  function loopOver(orders: OrderData[]) {
    const inputs = orders.map(prepare);
    return (count: number, keep: (index: number, value: unknown) => void) => {
      let found = 0;
      for (let index = 0; index < count; index++) {
        const problems = validate(inputs[index % inputs.length]);
        keep(index, problems);
        found += problems.length;
      }
      return found;
    };
  }
  const faultsOf = (order: OrderData) => validate(prepare(order)).flatMap(pathsOf).sort().join();
  return {
    valid: loopOver(validOrders),
    invalid: loopOver(invalidOrders),
    facts: [...validOrders, ...invalidOrders].map(faultsOf),
  };
}
