// Gives the exact names in a pointcut their meaning.
import { didYouMean, nearNames } from "../../../diagnostics/near.js";
import type { BeanDefinition } from "../../../model/beans.js";
import { methodsOf, supertypesOf } from "../../../model/classes.js";
import type { AnnotationDefinition, Named, PrimitiveName, Type, TypeDeclaration } from "../../../model/declarations.js";
import { once } from "../../../model/once.js";
import { typesOf } from "../../../model/products.js";
import type { Project } from "../../../model/project.js";
import { rawType } from "../../../model/types.js";
import { PointcutError, textOfName, type NamePattern } from "./syntax.js";

const PRIMITIVES = "string number boolean bigint symbol void undefined null never object".split(" ") as PrimitiveName[];
const KEYWORDS = new Map<string, Type>([
  ...PRIMITIVES.map((name): [string, Type] => [name, { kind: "primitive", name }]),
  ["any", { kind: "any" }],
  ["unknown", { kind: "unknown" }],
]);
/** Java's names, which tutorials use, with or without `java.lang.`. */
const JAVA_TYPES = new Map(
  Object.entries({
    number: "int long double float short byte Integer Long Double Float Short Byte Number",
    string: "String char Character",
    boolean: "Boolean",
  }).flatMap(([keyword, names]) => names.split(" ").map((name) => [name, KEYWORDS.get(keyword)!] as const)),
);

const NO_BINDING =
  "Name a type or an annotation. Only `args`, `this` and `target` take a parameter of the advice, in its own pointcut and outside `||` and `!`.";

/** `file` is the one whose imports and declarations may be named bare. An unknown name is a `PointcutError`. */
export interface Names {
  /** Several, where files of one folder declare the same name. */
  types(name: NamePattern, file: string | undefined): readonly Type[];
  annotations(name: NamePattern, file: string | undefined): readonly AnnotationDefinition[];
  /** Every class of the program, and those of packages that its beans have. */
  classes(): readonly Type[];
  readonly markersRead: Project["markersRead"];
}

function unknownName(what: string, name: NamePattern, known: readonly string[]): PointcutError {
  const text = textOfName(name);
  const lastOf = (qualified: string): string => qualified.slice(qualified.lastIndexOf(".") + 1);
  const nearLast = [lastOf(text), ...nearNames(lastOf(text), known.map(lastOf))];
  const elsewhere = nearLast.flatMap((last) => known.filter((qualified) => lastOf(qualified) === last)).slice(0, 3);
  const remedy =
    (elsewhere.length > 0 ? `Did you mean ${elsewhere.map((each) => `"${each}"`).join(" or ")}?` : undefined) ??
    didYouMean(text, known) ??
    (/^\p{Ll}[^.]*$/u.test(text) ? NO_BINDING : undefined) ??
    "Import it into the aspect's file, or put its folders before it: src/shop/orders.ts declares shop.OrderService.";
  return new PointcutError(name, `There is no ${what} named ${text}.`, remedy);
}

function called<T extends Named>(qualifiedName: string, all: readonly T[]): T[] {
  return all.filter((each) => each.qualifiedName === qualifiedName);
}

export function createNames(project: Project, beans: readonly BeanDefinition[]): Names {
  // What packages declare has no index, but only that which the beans use can match.
  const beanTypes = once((): TypeDeclaration[] => [
    ...new Set(
      beans.flatMap((bean) => [bean.type, ...typesOf(bean)].flatMap(supertypesOf).map((type) => type.declaration)),
    ),
  ]);
  const beanAnnotations = once(() => {
    const members = beans.flatMap((bean) =>
      typesOf(bean)
        .flatMap(methodsOf)
        .map(({ member }) => member),
    );
    const used = [...beanTypes(), ...members].flatMap((subject) => subject.annotations);
    return [...new Set(used.map((annotation) => annotation.definition))];
  });

  return {
    types(name, file) {
      const text = textOfName(name).replace(/^java\.util\.(?=(Map|Set|Date)$)/, "");
      const bare = KEYWORDS.get(text) ?? (file === undefined ? undefined : project.typeInScope(text, file));
      // A class in the source root is meant before a global of the same name, such as the DOM's Text or Cache.
      const isGlobal = bare?.kind === "named" && bare.declaration.key === text;
      const java = JAVA_TYPES.get(text.replace(/^java\.lang\./, ""));
      // The global `String` is no reason to pass over `string`.
      if (bare && !(isGlobal && project.typesByName.has(text))) return isGlobal && java ? [java, bare] : [bare];
      const declarations = project.typesByName.get(text) ?? called(text, beanTypes());
      if (declarations.length > 0) return declarations.map(rawType);
      if (java) return [java];
      const known = [...project.typesByName.keys(), ...beanTypes().map((type) => type.qualifiedName)];
      throw unknownName("type", name, [...new Set([...known, ...KEYWORDS.keys(), "Promise"])]);
    },
    classes: once(() => {
      const all = new Set([
        ...project.modules.flatMap(({ classes }) => classes),
        ...[...project.typesByName.values()].flat(),
        ...beanTypes(),
      ]);
      return [...all].filter(({ kind }) => kind === "class").map(rawType);
    }),
    markersRead: project.markersRead,
    annotations(name, file) {
      const text = textOfName(name);
      const bare = file === undefined ? undefined : project.annotationInScope(text, file);
      const isGlobal = bare?.key === text;
      if (bare && !isGlobal) return [bare];
      const definitions = project.annotationsByName.get(text) ?? (bare ? [bare] : called(text, beanAnnotations()));
      if (definitions.length > 0) return definitions;
      const known = [...project.annotationsByName.keys(), ...beanAnnotations().map((each) => each.qualifiedName)];
      throw unknownName("annotation", name, [...new Set(known)]);
    },
  };
}
