// The calls of `includeMessages`, each of which takes a locale's files into its own module.
import { relative } from "pathe";
import { localeOf } from "../../../../runtime/i18n/locales.js";
import type { Expression } from "../../../model/beans.js";
import type { ApiCall } from "../../../model/calls.js";
import { textOf } from "../../../model/constants.js";
import { arrayOf, literal } from "../../../model/expressions.js";
import type { Project } from "../../../model/project.js";
import { ours } from "../../../model/types.js";
import type { FileHost } from "../../resources/index.js";
import { messagePaths, type MessageFile } from "../read/message-files.js";
import { i18nHelper, messagesOf } from "./compile.js";

export interface Inclusion {
  readonly call: ApiCall;
  readonly paths: readonly string[];
}

function inclusionOf(host: FileHost, call: ApiCall): Inclusion[] {
  const [basename, locale] = call.arguments.map(({ constant }) => textOf(constant));
  if (basename === undefined || locale === undefined) {
    host.report("not-constant", call.location, "The arguments of `includeMessages` are only known at run time.");
    return [];
  }
  const wanted = localeOf(locale)?.suffix;
  const files = messagePaths(host, basename, call.location);
  const paths = files?.filter(({ suffix }) => `${suffix}_`.startsWith(`${wanted}_`)).map(({ path }) => path);
  if (paths?.length === 0) {
    host.report("missing-resource", call.location, `The bundle ${basename} has no file for the locale "${locale}".`, {
      remedy: "Name the locale as its file does.",
    });
  }
  return [{ call, paths: paths ?? [] }];
}

export function readInclusions(host: FileHost & { readonly project: Project }): Inclusion[] {
  return host.project.callsOf(ours("includeMessages")).flatMap((call) => inclusionOf(host, call));
}

function nameOf({ project }: FileHost, path: string): Expression {
  return literal(relative(project.settings.directory, path));
}

/** What stands for a file in its bundle: its messages, unless some module brings them. */
export function entryOf(host: FileHost, inclusions: readonly Inclusion[], file: MessageFile): Expression {
  const bringing = inclusions.find(({ paths }) => paths.includes(file.path))?.call;
  return bringing
    ? i18nHelper("onceLoaded", nameOf(host, file.path), nameOf(host, bringing.location.file))
    : messagesOf(file);
}

/** What a call becomes. `bundled` are the files that some `@MessageBundles` has read, in its encoding. */
export function compileInclusion(
  host: FileHost,
  { call, paths }: Inclusion,
  bundled: readonly MessageFile[],
): Expression {
  const files = paths.flatMap((path) => bundled.find((file) => file.path === path) ?? []);
  if (files.length < paths.length && !host.project.settings.declaration) {
    host.report("invalid-call", call.location, "No `@MessageBundles` of any context has these messages.", {
      remedy: "Give it the same basename as `@MessageBundles`.",
    });
  }
  return i18nHelper("addLoaded", ...files.map((file) => arrayOf([nameOf(host, file.path), messagesOf(file)])));
}
