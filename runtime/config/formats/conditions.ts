// Spring Boot applies a document of a file only under the profile that it names. Here it would apply under every one.
import { MalformedText, lineAt } from "../../text/malformed.js";
import type { PropertyValue } from "../sources.js";

const CONDITION = /^spring\.(config\.activate\.[\w-]+|profiles)$/;
/** Where it is written. A `profiles` that has keys of its own, such as `active`, is no condition. */
const WRITTEN = /on[-_]?(profile|cloud)|\bprofiles"?\s*[:=](?!\s*(\{\s*)?"?[\w-]+"?:)/i;

/** Gives the entries that were parsed from `text`, unless some are meant for one profile alone. */
export function unconditional(entries: Map<string, PropertyValue>, text: string): Map<string, PropertyValue> {
  for (const [written, value] of entries) {
    const key = written.replace(/\[\d+\]$/, "");
    if (!CONDITION.test(key) || value.length === 0) continue;
    throw new MalformedText(
      `${key} is not supported: the document's values would apply under every profile. ` +
        "Write them in a file of their own, and give its @PropertySource to a @Configuration class that has @Profile.",
      lineAt(text, Math.max(0, text.search(WRITTEN))),
    );
  }
  return entries;
}
