import type { TransactionDefinition, TransactionManager } from "hairspring/tx";

/** Prints each definition that it is given. */
export class Recorder implements TransactionManager {
  constructor(private label: string) {}
  run<R>(work: () => Promise<R>): Promise<R>;
  run<R>(definition: TransactionDefinition, work: () => Promise<R>): Promise<R>;
  run({ name, ...rest }: any, work?: any) {
    console.log(this.label, name, JSON.stringify(rest));
    return work();
  }
}
