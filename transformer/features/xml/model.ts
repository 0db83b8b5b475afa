// What Spring's bean XML says, before any name in it has a meaning.
import type { Location } from "../../model/location.js";

export interface XmlText {
  readonly text: string;
  readonly location: Location;
}

/** `location` is that of the value, between its quotes. */
export interface XmlAttribute extends XmlText {
  /** With the usual prefix of its namespace, whatever the file calls it: `p:name`. */
  readonly name: string;
  readonly nameLocation: Location;
  /** The value with its entities and line breaks. */
  readonly written: string;
}

export interface XmlElement {
  /** With the usual prefix of its namespace, and with none for that of beans: `util:list`, `bean`. */
  readonly name: string;
  readonly attributes: ReadonlyMap<string, XmlAttribute>;
  readonly children: readonly XmlElement[];
  /** All the text directly inside it. */
  readonly content: XmlText;
  /** From `<` to the end of its name. */
  readonly location: Location;
}

export interface XmlSequence {
  readonly kind: "array" | "list" | "set";
  readonly elements: readonly XmlValue[];
  /** It adds to the value that the parent bean gives. */
  readonly merge: boolean;
  readonly location: Location;
}

export interface XmlMapping {
  readonly kind: "map" | "props";
  readonly entries: readonly (readonly [key: XmlValue, value: XmlValue])[];
  readonly merge: boolean;
  readonly location: Location;
}

export interface XmlLiteral extends XmlText {
  readonly kind: "text";
  /** From `type`, `value-type` or `key-type`. */
  readonly type?: XmlText | undefined;
  /** It comes from a property file, so `${` and `#{` in it mean nothing. */
  readonly verbatim?: boolean;
}

export type XmlValue =
  | XmlLiteral
  | XmlSequence
  | XmlMapping
  | XmlBean
  | (XmlText & { readonly kind: "ref" | "idref" })
  | { readonly kind: "null"; readonly location: Location };

export interface XmlArgument {
  readonly index: number | undefined;
  readonly name: XmlText | undefined;
  readonly type: XmlText | undefined;
  readonly value: XmlValue;
  readonly location: Location;
}

export interface XmlProperty {
  /** May be a path: `dept.name`. */
  readonly name: XmlText;
  readonly value: XmlValue;
}

export interface XmlCallback extends XmlText {
  /** A default of `<beans>`, which applies only to classes that have the method. */
  readonly byDefault: boolean;
}

export interface XmlQualifier {
  /** The name of an annotation. */
  readonly type: XmlText | undefined;
  readonly value: string | undefined;
  readonly attributes: readonly (readonly [key: string, value: string])[];
  readonly location: Location;
}

export interface XmlBean {
  readonly kind: "bean";
  /** Its name, then its aliases. */
  readonly names: readonly XmlText[];
  readonly class: XmlText | undefined;
  readonly parent: XmlText | undefined;
  readonly abstract: boolean;
  readonly scope: XmlText | undefined;
  readonly lazy: boolean | undefined;
  readonly primary: boolean;
  readonly fallback: boolean;
  /** It may be injected by type. */
  readonly candidate: boolean;
  readonly qualifiers: readonly XmlQualifier[];
  readonly dependsOn: readonly XmlText[];
  readonly autowire: "no" | "byName" | "byType" | "constructor";
  readonly initMethod: XmlCallback | undefined;
  readonly destroyMethod: XmlCallback | undefined;
  readonly factoryBean: XmlText | undefined;
  readonly factoryMethod: XmlText | undefined;
  readonly arguments: readonly XmlArgument[];
  readonly properties: readonly XmlProperty[];
  readonly lookups: readonly { readonly method: XmlText; readonly bean: XmlText | undefined }[];
  readonly location: Location;
}

/** One of the `util:` elements, or a `<bean>` that only wraps a value, as a bean of its own. */
export interface XmlCollection {
  readonly kind: "collection";
  readonly names: readonly XmlText[];
  readonly scope: XmlText | undefined;
  readonly value: XmlSequence | XmlMapping | XmlLiteral;
  readonly location: Location;
}

/** What stands directly in `<beans>`. A directive is an element of `context:`, `aop:` or `tx:`. */
export type XmlDeclaration =
  | XmlBean
  | XmlCollection
  | { readonly kind: "alias"; readonly name: XmlText; readonly alias: XmlText }
  | { readonly kind: "directive"; readonly element: XmlElement };
