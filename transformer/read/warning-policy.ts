// What the user asks to have done with warnings: in package.json, and in comments.
import { dirname, join } from "pathe";
import type { Catalogue, DiagnosticName } from "../diagnostics/catalogue/index.js";
import type { Report } from "../diagnostics/diagnostic.js";
import { ignoresIn, silences } from "../diagnostics/ignores.js";
import type { WarningPolicy } from "../diagnostics/log.js";
import { didYouMean } from "../diagnostics/near.js";
import { locatorOf } from "../model/location.js";
import { memoize } from "../model/once.js";
import type { FileReader, Project } from "../model/project.js";

function textOf(files: FileReader, path: string): string {
  return new TextDecoder().decode(files.read(path));
}

function settingsIn(text: string): unknown {
  try {
    return (JSON.parse(text) as { hairspring?: unknown } | null)?.hairspring;
  } catch {
    // Absent or broken: TypeScript and Node have their own say on that.
    return undefined;
  }
}

/** The nearest package.json that has the field decides, so one at a monorepo's root holds for every package. */
function failsOnWarnings(files: FileReader, directory: string, report: Report): boolean {
  const path = join(directory, "package.json");
  const text = textOf(files, path);
  const settings = settingsIn(text);
  if (settings === undefined)
    return dirname(directory) !== directory && failsOnWarnings(files, dirname(directory), report);
  const location = locatorOf(path, text)(Math.max(0, text.search(/"hairspring"\s*:\s*[^\s"]/)));
  const entries = typeof settings === "object" && settings !== null ? Object.entries(settings) : undefined;
  if (!entries) report("invalid-setting", location, 'The "hairspring" field is no object.');
  for (const [key, value] of entries ?? []) {
    if (key !== "warningsAsErrors") report("invalid-setting", location, `There is no setting ${JSON.stringify(key)}.`);
    else if (typeof value !== "boolean") report("invalid-setting", location, `"${key}" must be true or false.`);
  }
  return entries?.some(([key, value]) => key === "warningsAsErrors" && value === true) ?? false;
}

/** `files` is for package.json, which hosts watch of their own accord. */
export function readWarningPolicy(
  project: Project,
  files: FileReader,
  catalogue: Catalogue,
  report: Report,
): WarningPolicy {
  const ignoresOf = memoize((path: string) => {
    const module = project.module(path);
    return module ? ignoresIn(path, module.text, module.outline.annotations) : ignoresIn(path, textOf(files, path), []);
  });
  const warnings = (Object.keys(catalogue) as DiagnosticName[]).filter(
    (name) => catalogue[name].severity === "warning",
  );
  for (const { names, location } of project.modules.flatMap(({ path }) => ignoresOf(path))) {
    const wrong = names.find((name) => !(warnings as string[]).includes(name));
    if (names.length === 0) report("invalid-ignore", location, "This comment names no warning.");
    else if (wrong)
      report("invalid-ignore", location, `There is no warning named "${wrong}".`, {
        remedy: didYouMean(wrong, warnings),
      });
  }
  return {
    asErrors: failsOnWarnings(files, project.settings.directory, report),
    isSilenced: (name, location) => ignoresOf(location.file).some((ignore) => silences(ignore, name, location)),
  };
}
