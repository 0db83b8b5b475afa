import { Service, annotation, createContext } from "hairspring";
import { Aspect, Before, type JoinPoint } from "hairspring/aop";

const Audited = annotation();

class Repository {
  @Audited save() {}
  @Audited remove() {}
  @Audited find() {}
  plain() {}
}

@Service
class Orders extends Repository {
  other() {
    super.save();
  }
  override remove() {
    super.remove();
  }
  @Audited override find() {
    super.find();
  }
  needsNone() {
    super.plain();
  }
}

@Aspect
export class Audit {
  @Before("@annotation(Audited)") log({ signature }: JoinPoint) {
    console.log("audit", signature.name);
  }
}

const orders = (await createContext()).get(Orders);
orders.other();
orders.remove();
orders.find();
orders.save();
