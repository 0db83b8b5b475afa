import type { CatalogueEntry } from "../../diagnostics/entry.js";

export const properties = {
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
} satisfies Record<string, CatalogueEntry>;
