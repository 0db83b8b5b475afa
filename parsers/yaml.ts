// Outside runtime/, which imports no package. Generated code imports this only where a `file:` source may be YAML.
import { FAILSAFE_SCHEMA, YAMLException, defineScalarTag } from "js-yaml";
import { loadAll, mergeTag, nullCoreTag, realMapTag } from "js-yaml";
import { flatten, merged, type Entries, type Tree } from "../runtime/config/formats/tree.js";
import type { PropertyValue } from "../runtime/config/sources.js";
import { MalformedText } from "../runtime/text/malformed.js";

// Scalars stay text, tagged or not: the declared type decides what `010` or `no` means.
const textTags = ["int", "float", "bool", "timestamp"].map((name) =>
  defineScalarTag(`tag:yaml.org,2002:${name}`, { resolve: (text) => text, identify: () => false }),
);
const schema = FAILSAFE_SCHEMA.withTags(nullCoreTag, mergeTag, realMapTag, ...textTags);

export function yamlDocuments(text: string): Entries[] {
  try {
    return flatten(loadAll(text, { schema }) as Tree[]);
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    // An unquoted password that starts with * or ! would be quoted back as an alias or a tag.
    const reason = error.reason.replace(/:? *(["!]|(?<=:) )[^]*/, "");
    throw new MalformedText(`This is not valid YAML: ${reason}.`, (error.mark?.line ?? 0) + 1);
  }
}

/** The documents of a file as one. Libraries that version 0.1 compiled call it. */
export function parseYaml(text: string): Map<string, PropertyValue> {
  return merged(yamlDocuments(text));
}
