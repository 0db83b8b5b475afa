import { NotBlank, validate } from "hairspring/validation";

class User {
  @NotBlank name = "";
}

const text = '{ "name": "" }';
console.log(validate(JSON.parse(text)).length);
console.log(validate(User, JSON.parse(text)).length);
console.log(validate<User>(JSON.parse(text)).length);
