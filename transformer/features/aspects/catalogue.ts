import type { CatalogueEntry } from "../../diagnostics/entry.js";

export const aspects = {
  "bad-pointcut": {
    number: 91201,
    severity: "error",
    meaning: "A pointcut has wrong syntax, uses an unknown name, refers to itself or is nested too deeply.",
    remedy: "Write it like `execution(* shop.OrderService.*(..))`, `within(shop..*)` or `@annotation(Timed)`.",
  },
  "unused-pointcut": {
    number: 91202,
    severity: "warning",
    meaning: "A pointcut, a transaction rule or a `tx:advice` applies to no method of any bean.",
    remedy: "Check its names and wildcards. A package is a folder below the source root, without the file's name.",
  },
  "bad-advice": {
    number: 91204,
    severity: "error",
    meaning: "Advice is in the wrong place, or its parameters do not fit the methods that it advises.",
    remedy: "Give an instance method of an `@Aspect` an optional `JoinPoint`, followed by the result or the error.",
  },
  "lost-result": {
    number: 91205,
    severity: "warning",
    meaning: "Around advice returns nothing, though a method that it advises has a result.",
    remedy: "Return the result of `proceed()`.",
  },
  "skipped-advice": {
    number: 91206,
    severity: "warning",
    meaning: "A pointcut matches a method that the bean's type does not show, and the advice does not fit it.",
    remedy: "Narrow the pointcut so that it leaves the method out, or make the advice fit.",
  },
  "undecided-pointcut": {
    number: 91220,
    severity: "error",
    meaning: "`args`, `@args`, `this`, `target` or `@target` matches only some of what a declared type allows.",
    remedy:
      "Leave the method out with `&& !execution(...)`, or match its declared types with `execution(...)` and test the values in the advice.",
  },
  "unfit-result": {
    number: 91221,
    severity: "warning",
    meaning: "Around advice returns a type that a method which it advises does not.",
    remedy: "Put the return type in the pointcut, or return the result of `proceed()`.",
  },
} satisfies Record<string, CatalogueEntry>;
