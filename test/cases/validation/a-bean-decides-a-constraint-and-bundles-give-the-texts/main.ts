import { Component, ComponentScan, Service, createContext } from "hairspring";
import { MessageBundles, withLocale } from "hairspring/i18n";
import {
  Min,
  Size,
  Validated,
  bind,
  constraint,
  validate,
  type ConstraintValidator,
  type Valid,
  type ValidationContext,
} from "hairspring/validation";
@Service
@Validated
class Accounts {
  has(login: string) {
    return login === "ada";
  }
  open(_signup: Valid<Signup>) {}
}
@Component
class UniqueLogin implements ConstraintValidator<string> {
  constructor(private readonly accounts: Accounts) {}
  isValid(login: string) {
    return !this.accounts.has(login);
  }
}
const Unique = constraint(UniqueLogin, "is taken");
class Signup {
  @Unique login = "ada";
  @Min(18) age = 1;
  @Min(1) seats = 0;
  @Size({ min: 2, message: "{name.short}, {min} or more" }) name = "a";
}
@ComponentScan
@MessageBundles("./messages")
class Config {
  constructor(readonly validation: ValidationContext) {}
}
const context = await createContext(Config);
const { validation } = context.get(Config);
console.log(validate(new Signup(), validation).map(({ message }) => message));
console.log(bind(Signup, { age: 20, seats: 1, name: "Ada" }, { ...validation, locale: "de" }).violations);
try {
  withLocale("de", () => context.get(Accounts).open({ login: "ada", age: 20, seats: 1, name: "Ada" }));
} catch (error: any) {
  console.log(error.message);
}
try {
  validate(new Signup());
} catch (error: any) {
  console.log(error.code);
}
console.log(validate(new Signup(), { constraintValidators: [new UniqueLogin(new Accounts())] })[0].message);
