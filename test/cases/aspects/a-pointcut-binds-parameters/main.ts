import { Service, createContext } from "hairspring";
import { AfterReturning, Around, Aspect, Before, type JoinPoint, type ProceedingJoinPoint } from "hairspring/aop";

class Account {
  constructor(readonly owner: string) {}
}

@Service
class Bank {
  readonly name = "bank";
  pay(account: Account, amount: number) {
    return `${account.owner} pays ${amount}`;
  }
  async fee(amount: number) {
    return amount;
  }
  greet(_text: string) {}
}

@Aspect
class Audit {
  @Around("args(amount)")
  double(point: ProceedingJoinPoint, amount: number) {
    return point.proceed([amount * 2]);
  }

  @Before("args(.., amount) && target(bank)")
  amount({ signature }: JoinPoint, bank: Bank, amount: number) {
    console.log(bank.name, signature.name, amount);
  }

  @AfterReturning("within(Bank) && args(account, ..)")
  paid(account: Account, result: string) {
    console.log(account.owner, result);
  }
}

const bank = (await createContext()).get(Bank);
bank.greet("hello");
bank.pay(new Account("ann"), 3);
console.log(await bank.fee(2));
