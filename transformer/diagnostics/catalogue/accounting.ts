import type { CatalogueEntry } from "../entry.js";

export const accounting = {
  "unbuilt-class": {
    number: 91023,
    severity: "warning",
    meaning: "A class has an annotation that only works on a bean, and none of the program's contexts builds it.",
    remedy: "Mark it `@Component`, or return it from a `@Bean` method, and get it from the context.",
  },
  "overridden-method": {
    number: 91029,
    severity: "warning",
    meaning: "A bean overrides a method that another library's decorator may have kept, and that one has no layers.",
    remedy: "Move the decorator to the override, or let the base method call another that the subclass overrides.",
  },
  "unread-annotation": {
    number: 91024,
    severity: "warning",
    meaning: "An annotation of your own is on a bean, and nothing in any context acts on it there.",
    remedy:
      "Bring the aspect that reads it into the context, or widen its pointcut. An aspect's own methods are never advised.",
  },
  "unknown-annotation": {
    number: 91025,
    severity: "warning",
    meaning:
      "A package's decorator is typed as one of Hairspring's, but no manifest says what it is made of, so its parts are lost.",
    remedy:
      "In the package, write it as `export const Mine = annotation(...)`, and build with Hairspring and `declaration`.",
  },
  "foreign-injection": {
    number: 91026,
    severity: "warning",
    meaning: "A bean has another container's `@Inject`, which Hairspring does not read.",
    remedy: "Use the parameter's type, `Qualified` or `@Autowired`.",
  },
  "invalid-ignore": {
    number: 91027,
    severity: "warning",
    meaning: "A `hairspring-ignore` comment names no warning.",
    remedy: "Give the name that the warning shows in brackets. An error cannot be silenced.",
  },
  "invalid-setting": {
    number: 91028,
    severity: "error",
    meaning: "The `hairspring` field of a package.json has an unknown key, or a value of the wrong type.",
    remedy: 'Write `"hairspring": { "warningsAsErrors": true }`.',
  },
} satisfies Record<string, CatalogueEntry>;
