// The entities that a file declares in its DOCTYPE. They hold text only, and nothing outside the file is ever read.
import { XmlProblem } from "./problem.js";

const MAX_EXPANSION = 1_000_000;
const MAX_ENTITY_DEPTH = 16;

const PART = /\s+|<!--[^]*?-->|<\?[^]*?\?>|<!ENTITY\s+([^\s%"']+)\s+(?:"([^"]*)"|'([^']*)')\s*>/y;
const EXTERNAL = /<!ENTITY\s+(?:%\s+)?(\S+)\s+(?:SYSTEM|PUBLIC)/y;
const PREDEFINED = new Map(Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" }));

function refuse(subset: string, at: number, offset: number): XmlProblem {
  EXTERNAL.lastIndex = at;
  const name = EXTERNAL.exec(subset)?.[1];
  const [message, remedy] = name
    ? [`The entity ${name} is external, and external entities are never read.`, "Use <import> or a property file."]
    : ["This declaration is not implemented.", 'A DOCTYPE may declare only text: <!ENTITY name "text">.'];
  return new XmlProblem(message, offset + at, remedy, "unsupported-xml");
}

/** The entities between the brackets of a DOCTYPE, which start at `offset` in the file. */
export function declaredEntities(subset: string, offset: number): Map<string, string> {
  const entities = new Map<string, string>();
  for (let at = 0; at < subset.length; at = PART.lastIndex) {
    PART.lastIndex = at;
    const part = PART.exec(subset);
    if (!part) throw refuse(subset, at, offset);
    const [, name, doubleQuoted, singleQuoted] = part;
    if (name && !entities.has(name)) entities.set(name, (doubleQuoted ?? singleQuoted!).replace(/\r\n?/g, "\n"));
  }
  return entities;
}

/** Why a reference cannot be expanded. The parser knows where it stands. */
export class EntityRefusal extends Error {}

function characterOf(reference: string): string {
  const code = /^#(\d+|x[\da-fA-F]+)$/.test(reference) ? Number(`0${reference.slice(1)}`) : 0;
  if (code === 0 || code > 0x10ffff) throw new EntityRefusal(`&${reference}; is not a character.`);
  return String.fromCodePoint(code);
}

/** Gives an entity's text. All the references of one file share one allowance. */
export function entityExpander(entities: ReadonlyMap<string, string>): (name: string) => string {
  let allowance = MAX_EXPANSION;

  function expand(name: string, open: readonly string[]): string {
    const text = entities.get(name);
    if (text === undefined) throw new EntityRefusal(`The entity &${name}; is not declared.`);
    if (open.includes(name)) throw new EntityRefusal(`The entity &${name}; refers to itself.`);
    if (open.length === MAX_ENTITY_DEPTH) throw new EntityRefusal(`Entities nest over the limit of ${open.length}.`);
    if (text.includes("<")) throw new EntityRefusal(`The entity &${name}; holds markup, which is not implemented.`);
    allowance -= text.length;
    if (allowance < 0) throw new EntityRefusal(`Entities expand to over the limit of ${MAX_EXPANSION} characters.`);
    return text.replace(/&([^\s&;]+);/g, (_, inner: string) =>
      inner.startsWith("#") ? characterOf(inner) : (PREDEFINED.get(inner) ?? expand(inner, [...open, name])),
    );
  }

  return (name) => expand(name, []);
}
