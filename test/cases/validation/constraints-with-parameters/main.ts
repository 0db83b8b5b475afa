import { Component, createContext } from "hairspring";
import { StaticMessageSource } from "hairspring/i18n";
import { constraint, validate, type ConstraintValidator, type ValidationContext } from "hairspring/validation";

@Component
class Listed implements ConstraintValidator<string, { among: readonly string[] }> {
  isValid(value: string, { among }: { among: readonly string[] }) {
    return among.includes(value);
  }
}

const OneOf = constraint(Listed, "must be one of {among}");
const Has = constraint((text: string, { part }: { part: string }) => text.includes(part), "must hold {part}");
const Short = constraint<string, { most?: number }>((text, { most = 2 }) => text.length <= most, "is too long");

class Course {
  @Has({ part: "A" }) @Has({ part: "$&" }) code = "x";
  @OneOf({ among: ["de", "fr"] }) language = "en";
  @Short({}) @Short({ most: 1, message: "has more than {most}" }) room = "abc";
  @Has({ part: "k" }) @OneOf({ among: ["ok"] }) fine = "ok";
}

const validation = (await createContext()).get<ValidationContext>();
for (const { path, message } of validate(new Course(), validation)) console.log(path, message);

const messages = new StaticMessageSource();
messages.addMessage("Has", "de", "{0} braucht {part}");
messages.addMessage("OneOf", "de", "nur {1}");
const options = { messages, locale: "de", constraintValidators: [new Listed()] };
for (const { message } of validate(new Course(), options).slice(0, 3)) console.log(message);

// An optional second parameter is the test's own business.
function isLong(text: string, least?: number) {
  return text.length >= (least ?? 2);
}
const Long = constraint(isLong, "is too short");
const Brief = constraint((text: string, { most = 2 }: { most?: number }) => text.length <= most, "is not brief");

class Note {
  @Long bare = "abc";
  @Long({ message: "needs more" }) worded = "abc";
  @Long({ message: "needs more" }) @Brief({ message: "says too much" }) short = "a";
  @Brief({ message: "says too much" }) long = "abc";
}
for (const { path, message } of validate(new Note())) console.log(path, message);
