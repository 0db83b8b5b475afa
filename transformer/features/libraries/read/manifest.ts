// Reads one library's manifest into declarations, names and files.
import { join, resolve } from "pathe";
import type { AnnotationDefinition, NamedType, Reference, Type, TypeDeclaration } from "../../../model/declarations.js";
import type { Location } from "../../../model/location.js";
import type { Library } from "../../../model/project.js";
import { MANIFEST_NAME, type Manifest, type StoredDeclaration, type StoredReference } from "../model.js";
import { Decoder, flagged, type Lookup } from "./decoder.js";

/** What a manifest's reader asks of the program that uses the library. */
export interface Consumer {
  /** The platform's type, or another library's class. */
  declaration(key: string): TypeDeclaration | undefined;
  placementOf(reference: Extract<StoredReference, { kind: "own" }>): Reference["placement"];
}

export interface ManifestContents {
  /** The library's own that are stored whole, by key. */
  readonly declarations: ReadonlyMap<string, TypeDeclaration>;
  readonly definitions: ReadonlyMap<string, AnnotationDefinition>;
  /** By `nameId`. */
  readonly typeNames: ReadonlyMap<string, Type>;
  readonly annotationNames: ReadonlyMap<string, AnnotationDefinition>;
  readonly annotatedMixins: ReadonlySet<string>;
  readonly lookups: Library["lookups"];
  /** By the path that they would have beside the manifest. */
  readonly resources: ReadonlyMap<string, Uint8Array>;
}

export function nameId(file: string, name: string): string {
  return `${name} ${file}`;
}

function fill(declaration: TypeDeclaration, stored: StoredDeclaration, decoder: Decoder, lookup: Lookup): void {
  const { base, aliased, viewed, ownConstructor: found } = stored;
  Object.assign(declaration, {
    annotations: decoder.annotations(stored.annotations),
    base: base && (decoder.type(base) as NamedType),
    mixins: decoder.types(stored.mixins) as NamedType[],
    supertypes: decoder.types(stored.supertypes) as NamedType[],
    aliased: aliased && decoder.type(aliased),
    viewed: viewed && decoder.type(viewed),
    bounds: stored.bounds?.map((each) => (each ? decoder.type(each) : undefined)),
    enumMembers: new Map(stored.enumMembers),
    methods: (stored.methods ?? []).map((method) => decoder.method(method, declaration)),
    fields: (stored.fields ?? []).map((field) => decoder.field(field, declaration)),
    body: {
      superCalls: (stored.superCalls ?? []).map((call) => ({ overrides: false, ...call, places: [] })),
      earlyUses: stored.earlyUses ?? [],
    },
    ownConstructor: found && {
      ...flagged(["signatureHidden"], found.flags),
      visibility: found.visibility,
      parameters: decoder.parameters(found.parameters),
      overloads: found.overloads?.map((each) => decoder.parameters(each)),
      selfCalls: decoder.selfCalls(found),
      location: lookup.location(found.at),
    },
  } satisfies Partial<TypeDeclaration>);
}

/** The library's sources count as lying in `folder`. Throws where the manifest is not whole. */
export function readManifest(manifest: Manifest, folder: string, consumer: Consumer): ManifestContents {
  const declarations = new Map<string, TypeDeclaration>();
  const definitions = new Map<string, AnnotationDefinition>();
  const required = <T>(known: ReadonlyMap<string, T>, key: string): T => {
    if (!known.has(key)) throw new Error(`it lacks ${key}`);
    return known.get(key)!;
  };
  const lookup: Lookup = {
    location: ([file, start, end, line, column]) => ({
      file: join(folder, manifest.files[file] ?? MANIFEST_NAME),
      start,
      end,
      line,
      column,
    }),
    declaration: (key) => required(declarations, key),
    definition: (key) => required(definitions, key),
    function: (key) => required(functions, key),
  };
  const functions: Map<string, { readonly reference: Reference }> = new Map(
    manifest.functions?.map(({ key, name, at, reference }) => [
      key,
      withReference({ location: lookup.location(at) }, name, reference),
    ]),
  );
  const decoder = new Decoder(lookup, manifest.format);

  function withReference<T extends { location: Location }>(
    named: T,
    name: string,
    stored: StoredReference | undefined,
  ): T & { reference: Reference } {
    const location = stored ? lookup.location(stored.at) : named.location;
    // How the program imports the library is only looked into when a wiring needs it.
    const get = (): Reference => {
      if (!stored)
        return { location, path: [name], placement: { kind: "unreachable", reason: "its library does not export it" } };
      const placement =
        stored.kind === "own"
          ? consumer.placementOf(stored)
          : stored.kind === "package"
            ? { ...stored, imported: false }
            : stored;
      return { location, path: stored.path, placement };
    };
    return Object.defineProperty(named, "reference", { get, enumerable: true }) as T & { reference: Reference };
  }

  const isOwn = ({ key }: { key: string }): boolean => key.startsWith(manifest.prefix);
  const unfilled = manifest.declarations.flatMap((stored) => {
    const { key, name, qualifiedName, kind, typeParameters = [], at } = stored;
    const known = isOwn(stored) && stored.flags?.includes("whole") ? undefined : consumer.declaration(key);
    const own = {
      key,
      name,
      qualifiedName,
      kind,
      typeParameters,
      location: lookup.location(at),
      isOutline: !stored.flags?.includes("whole"),
      ...flagged(["external", "abstract", "derived"], stored.flags),
    };
    declarations.set(key, known ?? (withReference(own, name, stored.reference) as TypeDeclaration));
    return known ? [] : [stored];
  });
  for (const { key, name, qualifiedName, erased = false, reference, at } of manifest.annotations ?? []) {
    definitions.set(
      key,
      withReference(
        { key, name, qualifiedName, erased, madeBy: undefined, location: lookup.location(at) },
        name,
        reference,
      ),
    );
  }
  for (const { key, madeBy } of manifest.annotations ?? []) {
    if (madeBy)
      Object.assign(lookup.definition(key), {
        madeBy: { key: madeBy.key, arguments: decoder.constants(madeBy.arguments) },
      });
  }
  for (const stored of unfilled) fill(lookup.declaration(stored.key), stored, decoder, lookup);

  const idOf = (file: string, name: string): string =>
    nameId(file.startsWith(".") ? resolve(folder, file) : file, name);
  const whole = manifest.declarations.filter(
    (stored) => isOwn(stored) && stored.flags?.includes("whole") && !stored.flags.includes("external"),
  );
  const bytesOf = (base64: string): Uint8Array => Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  return {
    declarations: new Map(whole.map(({ key }) => [key, lookup.declaration(key)])),
    definitions: new Map([...definitions].filter(([, definition]) => isOwn(definition))),
    typeNames: new Map(manifest.typeNames?.map(([file, name, type]) => [idOf(file, name), decoder.type(type)])),
    annotationNames: new Map(
      manifest.annotationNames?.map(([file, name, key]) => [idOf(file, name), lookup.definition(key)]),
    ),
    lookups:
      manifest.format === 1
        ? undefined
        : (manifest.lookups ?? []).map(({ method, key, type, at }) => ({
            method,
            key,
            type: decoder.type(type),
            location: lookup.location(at),
          })),
    annotatedMixins: new Set(manifest.annotatedMixins),
    resources: new Map(manifest.resources?.map(([path, base64]) => [resolve(folder, path), bytesOf(base64)])),
  };
}
