// Whether a covered method can have its transaction.
import { fieldsOf, methodsOf } from "../../../model/classes.js";
import { inheritedAnnotation } from "../../../model/constants.js";
import type { Method, Type } from "../../../model/declarations.js";
import { displayType, unionMembers } from "../../../model/types.js";
import type { Draft } from "../../../resolve/draft.js";
import {
  isOutOfSight,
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
  const isUnforeseen = !explicit && isOutOfSight(target);
  if (obstacle && (explicit || waits)) {
    report(
      isUnforeseen ? "skipped-transaction" : "not-weavable",
      member.location,
      noTransactionFor(member, obstacle).message,
    );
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
  if (member.superCall) return false;
  report(
    isUnforeseen ? "skipped-transaction" : "async-in-sync",
    external ? source.location : member.location,
    message,
    { notes, remedy },
  );
  return false;
}

const PROMISE_MEMBERS = ["then", "catch", "finally", "[Symbol.toStringTag]"];

/** A public member that a thenable has, and that a promise lacks. */
function extraMemberOf(type: Type): string | undefined {
  const members = [...methodsOf(type), ...fieldsOf(type)].map(({ member }) => member);
  const names =
    type.kind === "object"
      ? type.fields.map(({ name }) => name)
      : members.filter((member) => member.visibility === "public" && !member.static).map(({ name }) => name);
  return names.find((name) => !PROMISE_MEMBERS.includes(name));
}

/** A transaction waits for the result and gives a promise of its own, so a query builder is run and not handed back. */
export function checkResult({ report }: Draft, { member }: Target, { label, source }: Coverage): void {
  if (member.async || member.superCall || member.owner.external) return;
  const extra = unionMembers(member.returns).map(extraMemberOf).find(Boolean);
  if (extra === undefined) return;
  const message = `${methodLabel(member)} returns ${displayType(member.returns)}, but with a transaction its caller gets a plain promise, which has no ${extra}.`;
  report("lost-thenable", member.location, message, {
    notes: [{ label: "covered by", text: label, location: source.location }],
  });
}
