import { inspect } from "node:util";
import { createContext } from "hairspring";
import { MessageBundles } from "hairspring/i18n";
import { Max, Min, Pattern, Size, bind, validate, type ValidationContext } from "hairspring/validation";
class User {
  @Size({ min: 2, max: 3, message: "{size}" }) name = "x";
  @Min(18) age = 1;
  @Max(1) pets = 2;
  @Pattern(/a{2}/) code = "b";
}
@MessageBundles("./messages")
class Config {}
const validation = (await createContext(Config)).get<ValidationContext>();
for (const { message } of validate(new User(), validation)) console.log(message);
console.log(/violations: \[[^]*code: 'Min'[^]*target: User/.test(inspect(bind(User, {}))));
validate(Promise.resolve(new User()));
