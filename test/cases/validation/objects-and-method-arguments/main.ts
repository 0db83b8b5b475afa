import { Service, createContext } from "hairspring";
import {
  ConstraintViolationError,
  Max,
  Min,
  NotBlank,
  Valid,
  Validated,
  constraint,
  validate,
  type Checked,
} from "hairspring/validation";
const NoSpaces = constraint<string>((text) => !text.includes(" "), "must not hold a space");
class Pet {
  @NotBlank name = " ";
}
class User {
  @NoSpaces login = "a b";
  @Min(0) @Max(120) age = 130;
  @Valid pets = [new Pet()];
}
@Service
@Validated
class Users {
  add(_user: Valid<User>, _copies: Checked<number, { min: 1 }>) {
    console.log("ran");
  }
}
console.log(
  validate(new User())
    .map((v) => `${v.path}:${v.code}`)
    .join(" "),
);
const users = (await createContext()).get(Users);
try {
  users.add({ login: "a", age: 1, pets: [] }, 0);
} catch (e) {
  console.log(e instanceof ConstraintViolationError && e.violations.length);
}
users.add({ login: "a", age: 1, pets: [] }, 1);
