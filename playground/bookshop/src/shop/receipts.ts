import { Bean, Configuration } from "hairspring";
import { DurableEventListener } from "hairspring/jobs";
import type { DataSource } from "hairspring/sql";
import type { BookSold } from "./model.js";

export class ReceiptSender {
  /** Runs in whichever process is free, once the purchase has committed. A real shop would send mail here. */
  @DurableEventListener({ name: "receipts" })
  send({ customer, receipt, at }: BookSold): void {
    console.log(`Receipt for ${customer}: ${receipt.quantity} x ${receipt.title}, on ${at.toISOString()}`);
  }
}

@Configuration
export class ReceiptConfig {
  /** Durable events need PostgreSQL. Without this bean, none are stored. */
  @Bean receiptSender(dataSource: DataSource): ReceiptSender | undefined {
    return dataSource.dialect === "postgres" ? new ReceiptSender() : undefined;
  }
}
