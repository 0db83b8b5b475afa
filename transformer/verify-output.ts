// Parses what the compiler wrote. A compiler emits even from broken text, so a fault of ours could pass for a clean build.
import type { RewrittenFile } from "./compilation.js";
import type { Report } from "./diagnostics/diagnostic.js";
import { locatorOf } from "./model/location.js";
import type { TypeScriptProgram } from "./typescript/port.js";

const EXCERPT_RADIUS = 40;

/** The start of the last edit that begins at or before an offset in the rewritten text. */
function editBefore({ edits }: RewrittenFile, offset: number): number {
  let [found, growth] = [0, 0];
  for (const { start, end, code } of edits
    .filter(({ kind }) => kind !== "append")
    .toSorted((a, b) => a.start - b.start)) {
    if (start + growth > offset) break;
    found = start;
    growth += code.length - (end - start);
  }
  return found;
}

/** Reports each file that parsed as the user wrote it, and no longer does. */
export function verifyOutput(
  program: TypeScriptProgram,
  rewritten: ReadonlyMap<string, RewrittenFile>,
  report: Report,
): void {
  const files = [...rewritten];
  const errors = program.syntaxErrorsIn(files.map(([path, { text }]) => ({ path, text })));
  for (const [index, [path, file]] of files.entries()) {
    const error = errors[index];
    if (!error) continue;
    const { text } = program.sourceFile(path)!;
    if (program.syntaxErrorsIn([{ path, text }])[0]) continue;
    const excerpt = file.text.slice(Math.max(0, error.start - EXCERPT_RADIUS), error.start + EXCERPT_RADIUS);
    const location = locatorOf(path, text)(editBefore(file, error.start));
    report("internal-error", location, `Hairspring wrote code that does not parse: ${error.message}`, {
      notes: [{ label: "it wrote", text: JSON.stringify(excerpt) }],
    });
  }
}
