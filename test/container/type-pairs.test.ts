// Holds matching against the type checker's verdict, for seeded random pairs of types. SEED and PROGRAMS vary the run.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { formatProblem } from "../../transformer/hosts/problems.js";
import { compilersInUse, withSession } from "../support/compilers.js";
import { writeProject } from "../support/scratch.js";
import { programOf } from "./type-pairs/pairs.js";

const SEED = Number(process.env.SEED ?? 20261224);
const PROGRAMS = Number(process.env.PROGRAMS ?? 1);
const PAIRS = 400;

/** For each pair, which has a line to itself: what matching did, and what the checker says. */
function outcomesOf(session, pairs) {
  const { contexts, diagnostics } = session.compilation();
  assert.equal(
    diagnostics.filter(({ severity }) => severity === "error").map(({ message }) => message),
    [],
  );
  const doubted = new Set(
    diagnostics.filter(({ name }) => name === "uncertain-match").map(({ location }) => location.line),
  );
  const matched = new Set(
    contexts[0].variants[0].matches.filter(({ winners }) => winners.length > 0).map(({ point }) => point.location.line),
  );
  const refused = new Set();
  for (const error of session.typeErrors(session.sources)) {
    const text = formatProblem(error, session.directory);
    const [line, column] = /:(\d+):(\d+)/.exec(text).slice(1).map(Number);
    assert.ok(
      column > pairs[line - 1]?.source.indexOf("export function judge"),
      `The generator slipped: ${text}\n${pairs[line - 1]?.source}`,
    );
    refused.add(line);
  }
  return pairs.map((_, index) => ({
    isMatched: matched.has(index + 1),
    isDoubted: doubted.has(index + 1),
    isAssignable: !refused.has(index + 1),
  }));
}

function faultOf({ road, isSame }, { isMatched, isDoubted, isAssignable }) {
  if (isDoubted) return ["base", "mixin"].includes(road) ? undefined : "is in doubt, though the checker can be asked";
  if (isMatched && !isAssignable) return "matches, but is not assignable";
  // A bound and a qualifier take whatever is assignable. A type argument has to be the same.
  const mustMatch = isAssignable && (isSame || road === "bound" || road === "qualifier");
  return mustMatch && !isMatched ? "does not match" : undefined;
}

test("a bean matches where its type is the wanted one, and never where the checker refuses it", () => {
  const faults = [];
  const counts = { pairs: 0, matched: 0, refused: 0, doubted: 0 };
  for (let seed = SEED; seed < SEED + PROGRAMS; seed++) {
    const { pairs, text } = programOf(seed, PAIRS);
    const folder = writeProject({ "main.ts": text });
    const [outcomes, ...others] = compilersInUse.map((compiler) =>
      withSession(compiler, folder, (session) => outcomesOf(session, pairs)),
    );
    for (const [index, outcome] of outcomes.entries()) {
      const differs = others.some((other) => JSON.stringify(other[index]) !== JSON.stringify(outcome));
      const fault = differs ? "differs between the compilers" : faultOf(pairs[index], outcome);
      if (fault) faults.push(`Seed ${seed} ${fault}: ${pairs[index].source}`);
      counts.pairs++;
      counts.matched += Number(outcome.isMatched);
      counts.refused += Number(!outcome.isAssignable);
      counts.doubted += Number(outcome.isDoubted);
    }
  }
  if (process.env.PROGRAMS) console.log({ ...counts, faults: faults.length });
  assert.is(faults.join("\n"), "");
  // A generator that made only one sort of pair, or a matcher that doubted all, would pass the rest.
  assert.ok(
    counts.matched > counts.pairs / 4 && counts.refused > counts.pairs / 4 && counts.doubted < counts.pairs / 10,
  );
});

test.run();
