import { Repository, Service } from "hairspring";
import { SqlTemplate } from "hairspring/sql";
import { Transactional } from "hairspring/tx";

@Repository
export class Accounts {
  constructor(private sql: SqlTemplate) {}

  async add(name: string, amount: number) {
    await this.sql.update(
      "UPDATE account SET balance = balance + ? WHERE name = ?",
      [amount, name],
    );
  }

  all() {
    return this.sql.query("SELECT * FROM account ORDER BY name");
  }
}

@Service
export class Bank {
  constructor(private accounts: Accounts) {}

  // The credit is undone if the debit breaks the CHECK constraint.
  @Transactional
  async transfer(from: string, to: string, amount: number) {
    await this.accounts.add(to, amount);
    await this.accounts.add(from, -amount);
  }
}
