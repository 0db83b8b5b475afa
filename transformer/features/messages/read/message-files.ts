import { basename, dirname } from "pathe";
import { propertyLines, type PropertyLine } from "../../../../runtime/config/formats/properties.js";
import { bundleSuffix } from "../../../../runtime/i18n/locales.js";
import type { Location } from "../../../model/location.js";
import { parseFile, pathsOf, reportMissing, type FileHost } from "../../resources/index.js";

export interface MessageFile {
  readonly path: string;
  /** Its locale, as the run time spells it: `zh_cn`, or empty. */
  readonly suffix: string;
  readonly messages: readonly PropertyLine[];
}

function filesOf({ project }: FileHost, stem: string): Omit<MessageFile, "messages">[] {
  return project.files.list(dirname(stem)).flatMap((path) => {
    const suffix = dirname(path) === dirname(stem) ? bundleSuffix(basename(stem), basename(path)) : undefined;
    return suffix === undefined ? [] : { path, suffix };
  });
}

/** The file of each locale that a basename has. Gives `undefined` after an error. */
export function messagePaths(host: FileHost, name: string, at: Location): Omit<MessageFile, "messages">[] | undefined {
  const stems = pathsOf(host, name, at);
  const found = stems.map((stem) => filesOf(host, stem)).find((files) => files.length > 0);
  const remedy = 'Write the basename without locale and extension, as in "./i18n/messages".';
  if (!found && stems[0])
    reportMissing(host, `The bundle ${name}`, `${stems[0]}.properties`, at, remedy, ".properties");
  return found;
}

export function readMessageFiles(
  host: FileHost,
  name: string,
  encoding: string | undefined,
  at: Location,
): MessageFile[] | undefined {
  const found = messagePaths(host, name, at);
  if (!found) return undefined;
  const files = found.flatMap((file) => {
    const lines = parseFile(host, file.path, encoding, at, propertyLines);
    return lines ? { ...file, messages: [...new Map(lines.map((line) => [line.key, line])).values()] } : [];
  });
  return files.length === found.length ? files : undefined;
}
