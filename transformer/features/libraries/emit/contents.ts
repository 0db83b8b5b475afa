// Collects the declarations that a library's consumers need, starting from its annotated classes.
import { relative } from "pathe";
import { lineageOf } from "../../../model/classes.js";
import { annotationNamed } from "../../../model/constants.js";
import type { AnnotationDefinition, Reference, TypeDeclaration } from "../../../model/declarations.js";
import { forwarderOf } from "../../../model/hooks.js";
import type { Location } from "../../../model/location.js";
import type { Project } from "../../../model/project.js";
import { ours, rawType } from "../../../model/types.js";
import type { Manifest, StoredDeclaration, StoredDefinition, StoredLocation, StoredReference } from "../model.js";
import { Encoder, flagsOf, type Need, type Store } from "./encoder.js";

/** Gives the way to a class or constant. `isValue`: an annotation or a wiring names it. */
export type Exporter = (reference: Reference, isValue: boolean, at: StoredLocation) => StoredReference | undefined;

function isGlobal({ key }: TypeDeclaration): boolean {
  return !key.includes("#");
}

function makesBeans(declaration: TypeDeclaration): boolean {
  const isConfiguration = lineageOf(rawType(declaration)).some((owner) =>
    annotationNamed(owner.declaration, "Configuration"),
  );
  return isConfiguration || declaration.methods.some((method) => annotationNamed(method, "Bean"));
}

export class Contents implements Store {
  readonly encoder = new Encoder(this);
  readonly #files = new Map<string, number>();
  readonly #declarations = new Map<string, StoredDeclaration>();
  readonly #definitions = new Map<string, StoredDefinition>();
  readonly #functions = new Map<string, NonNullable<Manifest["functions"]>[number]>();
  readonly #references = new Map<string, StoredReference>();
  readonly #asked = new Set<string>();
  readonly #pending: (() => void)[] = [];
  #exporter: Exporter = () => undefined;

  constructor(
    private readonly project: Project,
    readonly isHooked: Store["isHooked"],
  ) {}

  /** Stores all that has been asked for, and what that leads to. */
  settle(exporter: Exporter): void {
    this.#exporter = exporter;
    for (const work of this.#pending) work();
    this.#pending.length = 0;
    // Another entry point may have a way to what this one had none to.
    for (const id of this.#asked) if (id.startsWith("reference")) this.#asked.delete(id);
  }

  get stored(): Pick<Manifest, "files" | "declarations" | "annotations" | "functions"> {
    const withReference = <T extends { key: string }>(each: T): T => ({
      ...each,
      reference: this.#references.get(each.key),
    });
    return {
      files: [...this.#files.keys()],
      declarations: [...this.#declarations.values()].map(withReference),
      annotations: [...this.#definitions.values()].map(withReference),
      functions: [...this.#functions.values()].map(withReference),
    };
  }

  location({ file, start, end, line, column }: Location): StoredLocation {
    const isOwn = this.project.module(file) !== undefined;
    // A package's path would tell where the library was built, and the platform's files differ between compilers.
    const name = isOwn ? relative(this.project.settings.sourceRoot, file) : file.replace(/^.*\/(?=[^/]+\/[^/]+$)/, "");
    if (!isOwn && /\/lib\.[\w.]*d\.ts$/.test(file)) return [-1, 0, 0, 1, 1];
    if (!this.#files.has(name)) this.#files.set(name, this.#files.size);
    return [this.#files.get(name)!, start, end, line, column];
  }

  declaration(declaration: TypeDeclaration, need: Need, isValue = false): string {
    const { key, external } = declaration;
    const isOwn = !external && this.project.module(declaration.location.file) !== undefined;
    // The consumer has the platform's types itself, and another library's manifest speaks for its own.
    const isWhole = isOwn ? need !== "outline" : need === "whole" && external && !isGlobal(declaration);
    this.#once(`${isWhole} ${key}`, () => {
      if (isWhole || !this.#declarations.has(key)) this.#declarations.set(key, this.#encode(declaration, isWhole));
    });
    if (declaration.kind === "class" || isGlobal(declaration)) this.#refer(key, () => declaration.reference, isValue);
    return key;
  }

  definition(definition: AnnotationDefinition, isValue = false): string {
    const { key, name, qualifiedName, erased, madeBy, location } = definition;
    this.#once(`definition ${key}`, () => {
      const made = madeBy && {
        key: madeBy.key,
        arguments: madeBy.arguments.map((each) => this.encoder.constant(each)),
      };
      const at: StoredLocation = key.startsWith(ours("")) ? [-1, 0, 0, 1, 1] : this.location(location);
      this.#definitions.set(key, { key, name, qualifiedName, erased, madeBy: made, at });
    });
    // Generated checks call a custom constraint.
    if (isValue || madeBy?.key === ours("constraint")) this.#refer(key, () => definition.reference, true);
    return key;
  }

  function(reference: Reference): string {
    const [at, name] = [this.location(reference.location), reference.path.join(".")];
    const key = `function ${at[0]} ${reference.placement.kind} ${name}`;
    this.#functions.set(key, { key, name, at });
    this.#refer(key, () => reference, true);
    return key;
  }

  #refer(key: string, referenceOf: () => Reference, isValue: boolean): void {
    this.#once(`reference ${isValue} ${key}`, () => {
      const known = this.#references.get(key);
      if (known && (known.kind !== "own" || known.entry)) return;
      const reference = referenceOf();
      const stored = this.#exporter(reference, isValue, this.location(reference.location));
      if (stored) this.#references.set(key, stored);
    });
  }

  #once(id: string, work: () => void): void {
    if (!this.#asked.has(id)) this.#pending.push(work);
    this.#asked.add(id);
  }

  #encode(declaration: TypeDeclaration, whole: boolean): StoredDeclaration {
    const { encoder } = this;
    const { key, qualifiedName, kind, typeParameters, external, abstract, derived } = declaration;
    const part = encoder.part({ ...declaration, annotations: whole ? declaration.annotations : [] });
    const outline = {
      ...part,
      key,
      qualifiedName,
      kind,
      typeParameters,
      flags: flagsOf({ whole, external, abstract, derived }, ["whole", "external", "abstract", "derived"]),
    };
    if (isGlobal(declaration)) return outline;
    const inherited: Need = whole ? "whole" : "outline";
    const held: Need = whole && !external ? "own" : "outline";
    const { base, aliased, viewed } = declaration;
    const found = whole ? declaration.ownConstructor : undefined;
    const body = whole ? declaration.body : undefined;
    const withCalls = whole && !external && makesBeans(declaration);
    return {
      ...outline,
      bounds:
        whole && declaration.bounds?.some(Boolean)
          ? declaration.bounds.map((each) => (each ? encoder.type(each, held) : null))
          : [],
      viewed: viewed && encoder.type(viewed, held),
      base: base && encoder.type(base, inherited),
      mixins: declaration.mixins.map((each) => encoder.type(each, inherited)),
      supertypes: declaration.supertypes.map((each) => encoder.type(each, inherited)),
      superCalls: body?.superCalls
        .filter(({ places }) => !places[0] || this.isHooked(places[0]))
        .map((call) => ({
          name: call.name,
          from: call.from,
          overrides: call.overrides,
          forwarder: forwarderOf(declaration, call),
        })),
      earlyUses: body?.earlyUses,
      enumMembers: [...declaration.enumMembers],
      aliased: aliased && encoder.type(aliased, held),
      ownConstructor: found && {
        visibility: found.visibility,
        flags: flagsOf(found, ["signatureHidden"]),
        parameters: encoder.parameters(found.parameters, held),
        overloads: found.overloads?.map((each) => encoder.parameters(each, held)),
        selfCalls: withCalls ? encoder.selfCalls(found) : [],
        at: this.location(found.location),
      },
      // A `then` method decides whether a result is waited for.
      methods: declaration.methods
        .filter((method) => whole || method.name === "then")
        .map((method) => encoder.method(method, withCalls)),
      fields: whole ? declaration.fields.map((field) => encoder.field(field, held, withCalls)) : [],
    };
  }
}
