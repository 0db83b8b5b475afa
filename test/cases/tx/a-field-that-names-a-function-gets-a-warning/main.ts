import { Bean, Configuration, Service, createContext } from "hairspring";
import { DriverTransactionManager, Transactional, currentTransaction } from "hairspring/tx";

async function transfer() {
  return currentTransaction() !== undefined;
}
const refund = async () => currentTransaction() !== undefined;
const format = (amount: number) => amount.toFixed(2);

@Service
@Transactional
class Bank {
  pay = transfer;
  repay: () => Promise<boolean>;
  show = format;
  constructor() {
    this.repay = refund;
  }
}

@Configuration
class Config {
  @Bean manager() {
    return new DriverTransactionManager({ begin: async () => ({ commit: async () => {}, rollback: async () => {} }) });
  }
}

console.log(await (await createContext()).get(Bank).pay());
