import { Repository } from "hairspring";
import type { SqlTemplate } from "hairspring/sql";
import { Refusal } from "./model.js";

export interface AccountRepository {
  balanceOf(customer: string): Promise<number>;
  lowerBalance(customer: string, amount: number): Promise<void>;
}

@Repository
export class SqlAccountRepository implements AccountRepository {
  constructor(private readonly sql: SqlTemplate) {}

  async balanceOf(customer: string): Promise<number> {
    const statement = "SELECT balance FROM account WHERE customer = ?";
    const [account] = await this.sql.query<{ balance: number }>(statement, [customer]);
    if (!account) throw new Refusal("unknown-customer", customer);
    return account.balance;
  }

  async lowerBalance(customer: string, amount: number): Promise<void> {
    const statement = "UPDATE account SET balance = balance - ? WHERE customer = ? AND balance >= ?";
    if ((await this.sql.update(statement, [amount, customer, amount])) === 1) return;
    // Throws if there is no such customer.
    await this.balanceOf(customer);
    throw new Refusal("balance-too-low", customer);
  }
}
