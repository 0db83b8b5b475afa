import type { CatalogueEntry } from "../../diagnostics/entry.js";

export const validation = {
  "unfit-constraint": {
    number: 91501,
    severity: "error",
    meaning: "A constraint is on a type that it cannot judge, such as `@Min` on a string.",
    remedy: "Use a constraint that fits the type, or change the type.",
  },
  "not-validated": {
    number: 91502,
    severity: "error",
    meaning: "A constraint is written where nothing would ever check it.",
    remedy: "Put `@Validated` on the class or the method, or move the constraint to an instance field.",
  },
  "not-bindable": {
    number: 91503,
    severity: "error",
    meaning: "`bind` or `schemaOf` would have to make a value of a type that cannot be made from plain input.",
    remedy: "Declare the field as data, or make it `private`, which leaves it out of binding.",
  },
  "nothing-to-validate": {
    number: 91504,
    severity: "warning",
    meaning: "`validate` is given a value whose type has no constraints, so it finds nothing.",
    remedy: "Name the class whose constraints are meant: `validate(User, input)`.",
  },
  "unknown-group": {
    number: 91505,
    severity: "warning",
    meaning: "A validation group is asked for that no constraint in the program is in.",
    remedy: "Correct the name, or put a constraint in the group.",
  },
  "unbound-constraint": {
    number: 91506,
    severity: "warning",
    meaning: "A field that `bind` passes over has a constraint, which then judges a value that the input never gave.",
    remedy: "Make the field public and writable, take it as a constructor parameter, or remove the constraint.",
  },
  "unknown-fields": {
    number: 91512,
    severity: "warning",
    meaning: "`bind` meets an alias of a mapped or computed type, whose fields it cannot tell and so cannot check.",
    remedy: "Declare the fields in a class or an interface, or derive them with `Partial`, `Pick` or `Omit`.",
  },
  "loosely-bound": {
    number: 91513,
    severity: "warning",
    meaning: "A field that `Omit` leaves, or an index signature, has a type that `bind` cannot make from plain input.",
    remedy: "Omit that field too, or declare it as data.",
  },
} satisfies Record<string, CatalogueEntry>;
