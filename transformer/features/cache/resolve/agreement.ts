// The methods of one cache have to agree on its name, its keys and what it holds.
import type { Report } from "../../../diagnostics/diagnostic.js";
import { didYouMean } from "../../../diagnostics/near.js";
import { fieldsOf, supertypeOf } from "../../../model/classes.js";
import { annotationsNamed, textsOf } from "../../../model/constants.js";
import type { Project } from "../../../model/project.js";
import { displayType, ourInterface, ours, withoutNullish } from "../../../model/types.js";
import type { Draft } from "../../../resolve/draft.js";
import { isAssignable } from "../../../resolve/matching/types/assignability.js";
import { methodLabel } from "../../../resolve/weave/targets.js";
import type { CacheUse } from "../model.js";
import { mayShareKey } from "./keys.js";

const labelOf = ({ target }: CacheUse): string => methodLabel(target.member);

function noteOn(reader: CacheUse): { notes: { label: string; text: string; location: CacheUse["location"] }[] } {
  return { notes: [{ label: "read by", text: labelOf(reader), location: reader.location }] };
}

function checkResults(writer: CacheUse, readers: readonly CacheUse[], report: Report): void {
  // Two `key` functions may keep their entries apart on purpose.
  const isApart = (reader: CacheUse): boolean => writer.kind === "Cacheable" && !!writer.key && !!reader.key;
  const misled = readers
    .filter((reader) => reader !== writer && !isApart(reader) && mayShareKey(writer, reader))
    .find((reader) => isAssignable(writer.result, reader.result) === false);
  if (!misled) return;
  const message = `${labelOf(writer)} stores ${displayType(writer.result)} in the cache "${writer.cache}", where ${labelOf(misled)} would take it for ${displayType(misled.result)}.`;
  report("cache-mismatch", writer.location, message, noteOn(misled));
}

/** `uses` are those of one cache in one context. */
export function checkAgreement(uses: readonly CacheUse[], report: Report): void {
  const readers = uses.filter(({ kind }) => kind === "Cacheable");
  const bounded = uses.find(({ maxEntries }) => maxEntries !== undefined);
  for (const use of uses) {
    const { cache, location, maxEntries } = use;
    if (maxEntries !== undefined && maxEntries !== bounded!.maxEntries) {
      const message = `The cache "${cache}" has maxEntries ${maxEntries} here, and ${bounded!.maxEntries} on ${labelOf(bounded!)}.`;
      report("invalid-annotation", location, message, { remedy: "Give it in one place." });
    }
    if (use.kind !== "CacheEvict") checkResults(use, readers, report);
    if (readers[0] && !use.allEntries && !readers.some((reader) => mayShareKey(use, reader))) {
      const message = `The key of ${labelOf(use)} can never be one that is read from the cache "${cache}".`;
      report("cache-mismatch", location, message, noteOn(readers[0]));
    }
  }
}

/** It goes by the whole program, since a test's context may hold a writer without its reader. */
export function checkNames(project: Project, inMemory: readonly CacheUse[], report: Report): void {
  if (inMemory.length === 0) return;
  const read = [...project.modules, ...project.libraries]
    .flatMap(({ classes }) => classes.flatMap(({ methods }) => methods))
    .flatMap((method) => annotationsNamed(method, "Cacheable"))
    .flatMap((annotation) => textsOf(annotation.arguments.slice(0, 1)));
  read.push(...inMemory.filter(({ kind }) => kind === "Cacheable").map(({ cache }) => cache));
  for (const { cache, location } of inMemory.filter((use) => !read.includes(use.cache))) {
    report("unread-cache", location, `No @Cacheable reads the cache "${cache}".`, { remedy: didYouMean(cache, read) });
  }
}

/** A manager that holds one of ours is taken to pass its work on. */
export function checkManagers(draft: Draft): void {
  for (const bean of draft.candidates(ourInterface("TransactionManager", draft.request.location))) {
    const { creation } = bean;
    const made =
      creation.kind === "constructor" ? [bean.type] : (bean.product?.cases.flatMap(({ made }) => made ?? []) ?? []);
    const isOurs = (type: (typeof made)[number]): boolean =>
      supertypeOf(withoutNullish(type), ours("DriverTransactionManager")) !== undefined;
    const foreign = made.find((type) => !isOurs(type) && !fieldsOf(type).some(({ member }) => isOurs(member.type)));
    if (!foreign) continue;
    const message = `Caches cannot see the transactions of ${displayType(foreign)}, so their puts and evictions do not wait for its commits.`;
    draft.report("unseen-transaction", bean.location, message);
  }
}
