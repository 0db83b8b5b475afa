import { Bean, ComponentScan, Configuration, Scope, Service, createContext } from "hairspring";
import { Aspect, Before } from "hairspring/aop";
import {
  ConstraintViolationError,
  Min,
  NotBlank,
  NotNull,
  Null,
  Valid,
  Validated,
  type Checked,
} from "hairspring/validation";
type Count = Checked<number, { min: 1 }>;
class User {
  @Null({ groups: ["create"] }) @NotNull({ groups: ["update"] }) id?: number;
  @NotBlank name = "";
}
interface Store {
  take(count: Count): void;
}
abstract class Base {
  inherited(_count: Count) {}
}
@Service
@Validated
class Users extends Base implements Store {
  take(_count: number) {}
  all(_users: Valid<User>[], _limit: Count = 5, ..._rest: Count[]) {}
  async later(count: Count): Promise<Checked<string, { notBlank: true }>> {
    return " ".repeat(count);
  }
  @Valid find(): User {
    return new User();
  }
  @Min(0) total(): number {
    return -1;
  }
  @Validated({ groups: ["update"] }) update(_user: Valid<User>) {}
  self() {
    this.take(0);
  }
  arrow = (_count: Count) => {};
}
@Service
@Scope("prototype")
class Single {
  @Validated one(_count: Count) {}
}
class Product {
  make(_count: Count) {}
}
@Aspect
class Log {
  @Before("execution(* Single.one(..))") before() {
    console.log("advice");
  }
}
@Configuration
@ComponentScan
class Config {
  @Bean @Validated product() {
    return new Product();
  }
}

const context = await createContext(Config);
const users = context.get(Users);
function attempt(call: () => unknown) {
  try {
    call();
    console.log("ran");
  } catch (error) {
    report(error);
  }
}
function report(error: unknown) {
  if (!(error instanceof ConstraintViolationError)) throw error;
  console.log(error.code, error.message);
}
attempt(() => users.take(1));
attempt(() => users.take(0));
attempt(() => users.inherited("1" as never));
attempt(() => users.all([{ name: "a" }, { name: "" }], undefined, 1, 0));
await users.later(0).catch(report);
await users.later(1).catch(report);
attempt(() => users.find());
attempt(() => users.total());
attempt(() => users.update({ name: "" }));
attempt(() => users.self());
attempt(() => users.arrow(0));
attempt(() => context.get(Single).one(0));
attempt(() => context.get(Product).make(0));
attempt(() => new Users().take(0));
