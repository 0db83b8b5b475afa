// Links the model's types to the checker's, and asks the checker each question once.
import { checkedOf, linkToChecker, type Checked } from "../model/checker.js";
import type { Type } from "../model/declarations.js";
import { memoize, once } from "../model/once.js";
import { UNDEFINED, UNKNOWN, withoutMarks } from "../model/types.js";
import type { CheckerType } from "../typescript/port.js";
import type { Origins, Reader } from "./reader.js";

export function createOrigins(reader: Reader): Origins {
  const { program } = reader;
  const assignable = memoize((source: CheckerType) =>
    memoize((target: CheckerType) => source === target || program.isAssignable(source, target)),
  );
  const sourcesOf = memoize((type: CheckerType) => new Set(program.sourcesOf(type)));

  class Origin implements Checked {
    readonly type: () => CheckerType;

    constructor(origin: () => CheckerType) {
      this.type = once(origin);
    }

    isAssignableTo(target: Origin): boolean {
      return assignable(this.type())(target.type());
    }

    isIdenticalTo(other: Origin): boolean {
      return this.type() === other.type();
    }

    isSameAs(other: Origin): boolean {
      if (this.isIdenticalTo(other)) return true;
      // The checker makes a type anew for each alias of it, and when it widens a literal.
      const [own, others] = [sourcesOf(this.type()), sourcesOf(other.type())];
      const hasSameSources = own.size === others.size && [...own].every((source) => others.has(source));
      return hasSameSources && [...own].some(Boolean) && this.isAssignableTo(other) && other.isAssignableTo(this);
    }

    normalised(): Type {
      return reader.checkedType(this.type());
    }
  }

  return {
    get: (type) => (checkedOf(type) as Origin | undefined)?.type,
    note(subject, origin) {
      const bare = "key" in subject ? subject : withoutMarks(subject);
      // These two are shared by every compilation.
      if (bare !== UNKNOWN && bare !== UNDEFINED) linkToChecker(bare, new Origin(origin));
    },
  };
}
