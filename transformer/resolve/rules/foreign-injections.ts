// Another container's `@Inject` on one of our beans, as a half-moved program has: only that container would read it.
import { lineageOf } from "../../model/classes.js";
import { placesOf } from "../places.js";
import type { RuleInput } from "./input.js";

/** As Nest, Inversify, tsyringe and TypeDI spell theirs: `Inject`, `InjectRepository`, `injectAll`, `multiInject`. */
const INJECTING = /^(multi|lazy)?inject(?!able)/i;

export function checkForeignInjections({ draft: { project, beans, report } }: RuleInput): void {
  for (const { creation, type } of beans) {
    if (creation.kind !== "constructor") continue;
    const owners = lineageOf(type).filter(({ declaration }) => project.module(declaration.location.file));
    for (const { kind, subject } of owners.flatMap(({ declaration }) => placesOf(declaration))) {
      for (const { definition, location } of kind === "class" ? [] : subject.annotations) {
        if (definition.erased || !INJECTING.test(definition.name)) continue;
        const isParameter = kind === "parameter";
        const outcome = isParameter ? "it is injected by its type alone" : "nothing is injected there";
        const message = `Nothing reads the @${definition.name} on ${subject.name} of the bean ${creation.declaration.name}: ${outcome}.`;
        report("foreign-injection", location, message, {
          remedy: isParameter
            ? 'Remove it. To ask for a bean by name, type the parameter `Qualified<T, "name">`.'
            : "Replace it with `@Autowired`, and `@Qualifier` for a name.",
        });
      }
    }
  }
}
