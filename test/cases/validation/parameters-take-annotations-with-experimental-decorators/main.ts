import { Service, createContext } from "hairspring";
import { Min, NotBlank, Valid, Validated, validate } from "hairspring/validation";
class User {
  constructor(@NotBlank readonly name: string) {}
}
@Service
@Validated
class Users {
  add(@Valid _user: User, @Min(1) _copies: number) {}
}
console.log(validate(new User("")).map(({ path }) => path));
try {
  (await createContext()).get(Users).add({ name: "" }, 0);
} catch (error: any) {
  console.log(error.message);
}
