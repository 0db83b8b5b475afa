import type { CatalogueEntry } from "../../diagnostics/entry.js";

export const xml = {
  "malformed-xml": {
    number: 91601,
    severity: "error",
    meaning: "A bean file is not well-formed XML, is not in its encoding, or passes a limit on nesting or entities.",
    remedy: "Correct the file.",
  },
  "unsupported-xml": {
    number: 91602,
    severity: "error",
    meaning: "An element, an attribute or a namespace is unknown, or is one of Spring's that is not implemented.",
    remedy: "Remove it, or declare what it stands for in a `@Bean` method.",
  },
  "invalid-xml": {
    number: 91603,
    severity: "error",
    meaning: "An element lacks something that it needs, or has parts that contradict each other.",
    remedy: "Correct the element.",
  },
  "circular-import": {
    number: 91604,
    severity: "error",
    meaning: "Bean files import each other in a loop.",
    remedy: "Remove one of the imports: beans refer to each other across files without them.",
  },
  "unknown-class": {
    number: 91605,
    severity: "error",
    meaning: "A name in a bean file is that of no class, or of several.",
    remedy: "Put its folders before it (src/shop/orders.ts declares shop.OrderService), or write `module#Export`.",
  },
  "unknown-member": {
    number: 91606,
    severity: "error",
    meaning: "A bean file names a property or method that the class does not have, or that cannot be used so.",
    remedy: "Correct the name, or add the member to the class.",
  },
  "wrong-arguments": {
    number: 91607,
    severity: "error",
    meaning: "The arguments in a bean file do not match the parameters of the constructor or factory method.",
    remedy: 'Give one <constructor-arg> for each parameter, or let autowire="constructor" find the rest.',
  },
} satisfies Record<string, CatalogueEntry>;
