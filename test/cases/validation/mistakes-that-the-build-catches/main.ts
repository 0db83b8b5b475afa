import { Service, createContext } from "hairspring";
import {
  Min,
  NotBlank,
  Pattern,
  Size,
  Valid,
  Validated,
  bind,
  constraint,
  validate,
  type Checked,
} from "hairspring/validation";
class Checker {
  isValid(text: string) {
    return text !== "";
  }
}
const Decided = constraint(Checker, "is refused");
const rules = { Inline: constraint<string>((text) => text !== "", "is empty") };
@Valid
class User {
  @Min(1) name = "";
  @NotBlank age = 0;
  @Size({ min: 3, max: 2 }) tags: string[] = [];
  @Valid count = 0;
  @Min(1) static total = 0;
  @Validated friend?: User;
  @Pattern(new RegExp(process.title)) computed = "";
  @Min(1, { groups: ["update"] }) id = 0;
  @rules.Inline nickname = "";
  onSave?: () => void;
}
class Inner {
  @Decided text = "";
}
class Outer {
  @Valid inner = new Inner();
}
@Service
class Forgot {
  add(_count: Checked<number, { min: 1 }>) {}
}
@Service
@Validated
class Users {
  static of(_user: Valid<User>) {}
  add(_outer: Valid<Outer>, _code: Checked<string, { pattern: "(" }>) {}
}
@Min(1)
class Whole {}
class Plain {
  name = "";
}
export function lost(_count: Checked<number, { min: 1 }>) {}
export function never(type: typeof User) {
  validate(new Plain());
  validate({ name: "" });
  validate(new User(), { groups: ["updte"] });
  bind(User, {});
  bind(type, {});
  [new User()].map(validate as never);
}
await createContext();
