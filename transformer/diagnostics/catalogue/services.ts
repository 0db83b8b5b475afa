import type { CatalogueEntry } from "../entry.js";

export const services = {
  "missing-resource": {
    number: 91401,
    severity: "error",
    meaning: "A file that the build must embed does not exist.",
    remedy: "Correct the location. For a file that only exists where the program runs, use `file:`.",
  },
  "malformed-file": {
    number: 91402,
    severity: "error",
    meaning: "A property or message file is not in its encoding, or breaks the rules of its format.",
    remedy: "Correct the file.",
  },
  "invalid-location": {
    number: 91403,
    severity: "error",
    meaning: "A location climbs out of the source root, or is of a kind or format that cannot be read there.",
    remedy: "Write a path relative to this file, a `classpath:` path below the source root, or a `file:` path.",
  },
  "resource-too-large": {
    number: 91404,
    severity: "error",
    meaning: "An embedded file is larger than 8 MiB, or a context's embedded resources pass 32 MiB.",
    remedy: "Deploy it beside the program and read it with `file:`, or serve it over HTTP.",
  },
  "unconvertible-type": {
    number: 91405,
    severity: "error",
    meaning: "A property is wanted as a type that no text converts to.",
    remedy:
      "Use string, number, bigint, boolean, an enum, a union of literals, Date, URL, RegExp, Resource, or an array of these.",
  },
  "invalid-value": {
    number: 91406,
    severity: "error",
    meaning: "A value without placeholders does not convert to its type, or is in Spring's expression language.",
    remedy: "Correct the value. A property is written `${key}` or `${key:default}`.",
  },
  "invalid-default": {
    number: 91407,
    severity: "warning",
    meaning: "A placeholder's default does not convert to its type, so the start fails unless the key is set.",
    remedy: "Correct the default, or remove it.",
  },
  "unbound-property": {
    number: 91408,
    severity: "warning",
    meaning:
      "A setting would miss its `@ConfigurationProperties` class: its key is only nearly a field's name, or a method takes it.",
    remedy: "Correct or remove the key. Write a method such as `setSize` as an accessor.",
  },
  "empty-pattern": {
    number: 91409,
    severity: "warning",
    meaning: "A literal pattern matches no file.",
    remedy: "Correct the pattern: `*` stays within one folder, and `**` stands for any number of them.",
  },
  "malformed-message": {
    number: 91410,
    severity: "warning",
    meaning: "A message is not a well-formed pattern, or a lone apostrophe hides one of its arguments.",
    remedy: "Write an argument as {0}, a literal brace as '{', and an apostrophe as ''.",
  },
  "unknown-message": {
    number: 91411,
    severity: "warning",
    meaning: "A literal code, asked for without a default, is in no bundle.",
    remedy: "Correct the code, add the message, or pass a default.",
  },
} satisfies Record<string, CatalogueEntry>;
