// Whether a covered method can have its transaction.
import { inheritedAnnotation } from "../../../model/constants.js";
import type { Method } from "../../../model/declarations.js";
import { displayType } from "../../../model/types.js";
import type { Draft } from "../../../resolve/draft.js";
import {
  mayBePromise,
  methodLabel,
  whyNotWeavable,
  returnsPromise,
  type Target,
} from "../../../resolve/weave/targets.js";
import type { Coverage } from "./coverage.js";
import { noTransactionFor } from "./placement.js";

/** Why a method that is not known to return a promise might do so all the same. */
function doubtAbout({ overloads, returns, owner }: Method): string | undefined {
  const results = overloads.length > 0 ? overloads.map((overload) => overload.returns) : [returns];
  // A package's `any` is mostly a plain value, and the user cannot change it.
  const unsure = results.find((type) => (type.kind === "any" ? !owner.external : mayBePromise(type)));
  if (!unsure) return undefined;
  return overloads.length > 0
    ? "not every overload returns a promise"
    : `it may not return a promise: it is typed ${displayType(unsure)}`;
}

/** Where it cannot, and the user may think that it does, that is reported. */
export function admits({ project, report }: Draft, target: Target, { label, source, by }: Coverage): boolean {
  const { member } = target;
  // The check of the whole program reports this one.
  if (inheritedAnnotation(target, "Bean")) return false;
  const explicit = by === "name";
  const obstacle = whyNotWeavable(target);
  const waits = returnsPromise(member);
  if (obstacle && (explicit || waits)) {
    report("not-weavable", member.location, noTransactionFor(member, obstacle).message);
  }
  if (obstacle || waits) return !obstacle;

  const { external } = member.owner;
  // What the user's class merely inherits from a package must not keep it from being @Transactional.
  if (by === "class" && external && project.module(source.location.file)) return false;
  const certainty = member.generator ? "a generator cannot have a transaction" : "it does not return a promise";
  const problem = doubtAbout(member) ?? (explicit ? certainty : undefined);
  if (!problem) return false;
  const remedy = external
    ? "Leave it out, and call it from an `async` method of your own that has the transaction."
    : member.generator
      ? "Its body runs after the call has returned. Have it call an `async` method that has the transaction."
      : explicit
        ? "Make it an `async` method: its caller has to wait for the commit."
        : "Make it an `async` method, or give it a type that is no promise, which leaves it without a transaction.";
  const notes = [{ label: "covered by", text: label, location: source.location }];
  const message = `${label} covers ${methodLabel(member)}, but ${problem}.`;
  report("async-in-sync", external ? source.location : member.location, message, { notes, remedy });
  return false;
}
