import type { CatalogueEntry } from "../../diagnostics/entry.js";

export const properties = {
  "unconvertible-type": {
    number: 91405,
    severity: "error",
    meaning: "A property is wanted as a type that no text converts to.",
    remedy:
      "Use string, number, bigint, boolean, an enum, a union of literals, Date, URL, RegExp, Intl.Locale, Resource, or an array of these.",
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
      "A setting would miss its `@ConfigurationProperties` class: its key is only nearly a field's name, a map's key lacks its brackets, or a method takes it.",
    remedy: "Correct or remove the key. Write a method such as `setSize` as an accessor.",
  },
  "unbindable-field": {
    number: 91420,
    severity: "warning",
    meaning:
      "A source sets a field of a `@ConfigurationProperties` class whose type cannot be bound, so it keeps its default.",
    remedy: "Give the field a type that text converts to, or a class, list or map of such. Or remove the key.",
  },
  "unfollowed-import": {
    number: 91421,
    severity: "warning",
    meaning: "`spring.config.import` names a file that is missing, or something that is not a file, such as a server.",
    remedy: "Import a `classpath:`, `file:` or relative location, or give those settings in the environment.",
  },
  "unheeded-profile": {
    number: 91422,
    severity: "warning",
    meaning:
      "A file with settings for profiles also tries to activate one, as `spring.profiles.active` does in Spring Boot.",
    remedy: "Pass the profile in the `profiles` option of `createContext`.",
  },
} satisfies Record<string, CatalogueEntry>;
