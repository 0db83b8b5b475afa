// A default message is a pattern that arrives at run time, so it decides whether the parser is in the output.
import { isPlain } from "../../../../runtime/i18n/arguments.js";
import type { ApiCall } from "../../../model/calls.js";
import { isUndefined, listOf, textOf } from "../../../model/constants.js";
import { ours } from "../../../model/types.js";
import type { Draft } from "../../../resolve/draft.js";

function needsNoParser({ arguments: [, args, , fallback], hasSpread }: ApiCall): boolean {
  const text = textOf(fallback?.constant);
  const hasNoArguments = (): boolean => listOf(args?.constant).length === 0;
  return !hasSpread && (isUndefined(fallback?.constant) || (text !== undefined && isPlain(text)) || hasNoArguments());
}

/** Only where every call of `getMessage` is in sight, and none has a default that is more than plain. */
export function mayParseDefaults({ project, request }: Draft): boolean {
  if (project.settings.declaration || project.libraries.length > 0 || request.uses.exported) return true;
  const calls = project.callsOf(ours("MessageSource.getMessage"));
  // Any other mention, even in a comment, may be a call that cannot be followed.
  const mentions = project.modules.reduce((count, { text }) => count + text.split("getMessage").length - 1, 0);
  return mentions > calls.length || !calls.every(needsNoParser);
}
