import { Service } from "hairspring";
import { Transactional, currentTransaction } from "hairspring/tx";

export const handlers: ((account: string) => Promise<void>)[] = [];

class Ledger {
  @Transactional async record(entry: string) {
    console.log(entry, currentTransaction() !== undefined);
  }
}

@Service
export class Bank extends Ledger {
  constructor() {
    super();
    handlers.push(this.close);
  }
  @Transactional async transfer(payer: string, payee: string, amount: number) {
    await this.record(`${payer} pays ${payee} ${amount}`);
  }
  @Transactional close = async (account: string) => console.log(account, currentTransaction() !== undefined);
  async note() {
    await super.record("note");
  }
}
