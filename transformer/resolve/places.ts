// The places where annotations can stand, and the terms in which a table says where each one may.
import type { DiagnosticName } from "../diagnostics/catalogue/index.js";
import { annotationNamed } from "../model/constants.js";
import type { Annotation, Field, Method, Parameter, TypeDeclaration } from "../model/declarations.js";
import type { Location } from "../model/location.js";
import { isInjected } from "./beans/members.js";

export type Place = { readonly owner: TypeDeclaration } & (
  | { readonly kind: "class"; readonly subject: TypeDeclaration }
  | { readonly kind: "method"; readonly subject: Method }
  | { readonly kind: "field"; readonly subject: Field }
  /** `method` is `undefined` for a constructor's. */
  | { readonly kind: "parameter"; readonly subject: Parameter; readonly method: Method | undefined }
);

/** Every place in a class that can have annotations. A parameter property and a function field come once. */
export function placesOf(owner: TypeDeclaration): Place[] {
  const { methods, fields, ownConstructor } = owner;
  const isMethod = (field: Field): boolean => methods.some(({ location }) => location.start === field.location.start);
  return [
    { kind: "class", owner, subject: owner },
    ...(ownConstructor?.parameters ?? []).map((subject): Place => ({
      kind: "parameter",
      owner,
      subject,
      method: undefined,
    })),
    ...fields
      .filter((field) => field.form !== "parameter" && !isMethod(field))
      .map((subject): Place => ({ kind: "field", owner, subject })),
    ...methods.flatMap((method): Place[] => [
      { kind: "method", owner, subject: method },
      ...method.parameters.map((subject): Place => ({ kind: "parameter", owner, subject, method })),
    ]),
  ];
}

/** A diagnostic about an annotation. Unless given, its location is the annotation's. */
export interface Objection {
  readonly name: DiagnosticName;
  readonly message: string;
  readonly remedy?: string;
  readonly location?: Location;
}

/** A row of the table. Of the rows for one annotation, the first that refuses its place is reported. */
export interface PlacementRule {
  /** The names of some of our annotations, or a test that picks them. */
  readonly annotations: readonly string[] | ((annotation: Annotation) => boolean);
  readonly allows: PlaceTest;
  /** Completes "It belongs on ...". A function gives a diagnostic in other words. */
  readonly otherwise: string | ((place: Place, annotation: Annotation) => Objection);
  /** It may stand only once in a place. An object changes the diagnostic for the second. */
  readonly once?: true | Partial<Objection>;
  /**
   * What it takes to have an effect; a bean, unless given. With `weaving`, a class that is used without being a bean
   * would run on without it, so that is reported of a class with a stereotype too.
   */
  readonly needs?: "weaving" | "nothing";
  /** Its arguments may hold functions, as those of a user's own annotation always may. */
  readonly takesFunctions?: boolean;
  /** `@Order` means something beside it. */
  readonly ordered?: boolean;
}

export type PlaceTest = (place: Place) => boolean;

export function has(place: Place, name: string): boolean {
  return annotationNamed(place.subject, name) !== undefined;
}

export function takesInjections(method: Method | undefined): boolean {
  return !method || isInjected(method) || annotationNamed(method, "Bean") !== undefined;
}

export function isInstanceMethod(place: Place): place is Extract<Place, { kind: "method" }> {
  return place.kind === "method" && !place.subject.static && !place.subject.computed;
}

export const isClass: PlaceTest = (place) => place.kind === "class";

export const isBean: PlaceTest = (place) => isClass(place) || (place.kind === "method" && has(place, "Bean"));

export const isSettableField: PlaceTest = (place) =>
  place.kind === "field" && place.subject.writable && !place.subject.static && !place.subject.computed;

export const isInjectedParameter: PlaceTest = (place) => place.kind === "parameter" && takesInjections(place.method);

const isSetter: PlaceTest = (place) =>
  isInstanceMethod(place) && place.subject.parameters.length === 1 && !has(place, "Bean");

type Placement = Pick<PlacementRule, "allows" | "otherwise">;

export const ON_CLASS: Placement = { allows: isClass, otherwise: "a class" };
export const ON_BEAN: Placement = { allows: isBean, otherwise: "a class or a @Bean method" };
export const ON_INSTANCE_METHOD: Placement = { allows: isInstanceMethod, otherwise: "an instance method" };
export const ON_ONE_POINT: Placement = {
  allows: (place) => isSettableField(place) || isSetter(place) || isInjectedParameter(place),
  otherwise: "an instance field, a setter or an injected parameter",
};
