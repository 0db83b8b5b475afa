// Reads classes, interfaces, enums and aliases.
import type ts from "typescript";
import type { NamedType, Type, TypeDeclaration } from "../model/declarations.js";
import { once } from "../model/once.js";
import { VIEWS, unionMembers } from "../model/types.js";
import { readClassBody } from "./class-bodies.js";
import { readConstructor, readWrittenConstructor } from "./constructors.js";
import { readFields, readMethods } from "./members.js";
import { followMixins, namedParts } from "./mixins.js";
import type { Reader } from "./reader.js";
import { OWN_TYPES } from "./written-types.js";

const KINDS: Readonly<Record<string, TypeDeclaration["kind"]>> = {
  ClassDeclaration: "class",
  ClassExpression: "class",
  InterfaceDeclaration: "interface",
  EnumDeclaration: "enum",
  TypeAliasDeclaration: "alias",
};

export function createDeclarations(reader: Reader): Reader["typeDeclaration"] {
  const { program, syntax, names } = reader;
  const known = new Map<ts.Node, TypeDeclaration>();
  const writtenBases = new Map<TypeDeclaration, () => NamedType[]>();

  function heritageOf(node: ts.Node, keyword: string): NamedType[] {
    const clauses = [...((node as ts.ClassDeclaration).heritageClauses ?? [])];
    const written = clauses.flatMap((clause) => (syntax.tokenName(clause.token) === keyword ? [...clause.types] : []));
    return written.flatMap((each) => {
      const type = reader.writtenType(each);
      if (keyword === "ExtendsKeyword" && names.isProjectFile(node.getSourceFile().fileName))
        reader.libraries.checkBase(each);
      // Where nothing checks types, as under a bundler, the bean would silently drop out of collections.
      const isAnnotated = (): boolean => reader.annotationsOf(node).some(({ definition }) => definition.erased);
      if (type.kind === "unresolved" && keyword === "ImplementsKeyword" && isAnnotated()) {
        reader.report("unresolved-type", syntax.locate(each), `The interface ${type.text} cannot be resolved.`, {
          remedy: "Correct its name or its import.",
        });
      }
      return namedParts(type);
    });
  }

  /** Or is an alias of itself. That is a type error, and must not send whatever follows bases and aliases round for ever. */
  function extendsItself(declaration: TypeDeclaration): boolean {
    const bases = new Set<TypeDeclaration>();
    const addBasesOf = (each: TypeDeclaration): void =>
      writtenBases
        .get(each)?.()
        .forEach((base) => bases.add(base.declaration));
    addBasesOf(declaration);
    bases.forEach(addBasesOf);
    return bases.has(declaration);
  }

  function membersOf(node: ts.Node): ts.Node[] {
    const holder = syntax.is(node, "TypeAliasDeclaration") ? node.type : node;
    return [...((holder as ts.ClassDeclaration).members ?? [])];
  }

  /** From the syntax, since the checker names such a type by the alias alone. */
  function viewedBy(alias: ts.Node): Type | undefined {
    if (!syntax.is(alias, "TypeAliasDeclaration") || !syntax.is(alias.type, "TypeReference")) return undefined;
    const [viewed] = alias.type.typeArguments ?? [];
    const view = viewed && reader.typeDeclaration(program.declarationsOf(syntax.lastName(alias.type.typeName)));
    return view && VIEWS.includes(view.key) ? reader.writtenType(viewed) : undefined;
  }

  function omissionBy(alias: ts.Node): Type | undefined {
    if (!syntax.is(alias, "TypeAliasDeclaration") || !syntax.is(alias.type, "TypeReference")) return undefined;
    const { typeName, typeArguments = [] } = alias.type;
    const declaration = reader.typeDeclaration(program.declarationsOf(syntax.lastName(typeName)));
    if (declaration?.key !== "Omit") return undefined;
    return { kind: "named", declaration, arguments: [...typeArguments].map(reader.writtenType) };
  }

  /** Lets the checker be asked about a declaration, also about one that a manifest describes. */
  function linked(declaration: TypeDeclaration, main: ts.Node): TypeDeclaration {
    const instance = once(() => program.typeAt(main));
    // The checker's type for a class expression is that of the class as a value.
    if (syntax.is(main, "ClassExpression")) return declaration;
    reader.origins.note(declaration, instance);
    if (declaration.kind !== "class") return declaration;
    return Object.assign(declaration, {
      checkedMember(member: string) {
        const type = program.propertyTypeOf(instance(), member);
        return type && reader.checkedType(type);
      },
      checkedParameters: once(() => {
        const [signature] = program.constructSignaturesOf(program.staticTypeOf(instance()));
        return (signature?.parameters() ?? []).map(reader.checkedType);
      }),
    } satisfies Partial<TypeDeclaration>);
  }

  function read(main: ts.Node): TypeDeclaration {
    const kind = KINDS[syntax.kindOf(main)]!;
    const { name, typeParameters, heritageClauses } = main as ts.ClassDeclaration;
    // An interface may be declared in parts, and may add to a class.
    const parts = once(() => {
      const merged = name && kind !== "alias" ? program.declarationsOf(name) : [];
      return [main, ...merged.filter((node) => node !== main && KINDS[syntax.kindOf(node)])];
    });
    const members = once(() => parts().flatMap(membersOf));
    const checkedBases = once(() => (kind === "class" ? heritageOf(main, "ExtendsKeyword") : []));
    const ancestry = once(() => followMixins(reader, main, checkedBases()));
    const written = (): NamedType[] => ancestry().classes;
    const extended = once(() => (extendsItself(declaration) ? [] : written()));
    const target = once(() => (syntax.is(main, "TypeAliasDeclaration") ? reader.writtenType(main.type) : undefined));
    const aliased = once((): Type | undefined => {
      // A mapped type has no other name, so it rightly stands for itself.
      const mayLoop = syntax.is(main, "TypeAliasDeclaration") && syntax.kindOf(main.type) !== "MappedType";
      return mayLoop && extendsItself(declaration) ? { kind: "unresolved", text: declaration.name } : target();
    });
    const supertypes = once(() => {
      const meant = aliased();
      if (meant) return meant.kind === "intersection" ? namedParts(meant) : [];
      const inherited = parts().flatMap((part) =>
        part === main && kind === "class" ? [] : heritageOf(part, "ExtendsKeyword"),
      );
      return [...extended().toReversed(), ...ancestry().others, ...inherited, ...heritageOf(main, "ImplementsKeyword")];
    });
    const ownConstructor = once(
      () =>
        readConstructor(reader, declaration, members()) ??
        (ancestry().hiddenBase && readWrittenConstructor(reader, ancestry().hiddenBase!, extended())),
    );
    const bounds = once(() =>
      [...(typeParameters ?? [])].map((parameter) => reader.parameterType(parameter).bound?.()),
    );
    const methods = once(() => readMethods(reader, declaration, members()));
    const fields = once(() => readFields(reader, declaration, members()));
    const body = once(() =>
      kind === "class" && !declaration.external ? readClassBody(reader, main as ts.ClassDeclaration) : undefined,
    );
    const enumMembers = once(() => {
      const all = members().filter((member) => syntax.is(member, "EnumMember"));
      return new Map(
        all.flatMap((member) => {
          const value = program.enumValueOf(member);
          return value === undefined ? [] : [[syntax.nameOf(member), value] as const];
        }),
      );
    });
    const declaration: TypeDeclaration = {
      ...names.named(main),
      kind,
      external: !names.isProjectFile(main.getSourceFile().fileName),
      abstract: syntax.hasModifier(main, "Abstract"),
      hasExtendsClause: heritageClauses?.some(({ token }) => syntax.tokenName(token) === "ExtendsKeyword") ?? false,
      typeParameters: [...(typeParameters ?? [])].map((parameter) => parameter.name.text),
      derived: syntax.is(main, "TypeAliasDeclaration") && !OWN_TYPES.has(syntax.kindOf(main.type)),
      get bounds() {
        return bounds();
      },
      get viewed() {
        return viewedBy(main);
      },
      get omission() {
        return omissionBy(main);
      },
      get annotations() {
        return reader.annotationsOf(main);
      },
      get base() {
        return extended().at(-1);
      },
      get mixins() {
        return extended().slice(0, -1);
      },
      get supertypes() {
        return supertypes();
      },
      get ownConstructor() {
        return ownConstructor();
      },
      get methods() {
        return methods();
      },
      get fields() {
        return fields();
      },
      get body() {
        return body();
      },
      get indexes() {
        const signatures = members().filter(
          (member) => syntax.is(member, "IndexSignature") && !syntax.hasModifier(member, "Static"),
        );
        return (signatures as ts.IndexSignatureDeclaration[]).flatMap(({ parameters: [key], type }) =>
          key?.type && type ? { key: reader.writtenType(key.type), value: reader.writtenType(type) } : [],
        );
      },
      get enumMembers() {
        return enumMembers();
      },
      get aliased() {
        return aliased();
      },
      get reference() {
        return reader.references.to(main);
      },
    };
    writtenBases.set(declaration, () => (target() ? unionMembers(target()!).flatMap(namedParts) : written()));
    return declaration;
  }

  /** A manifest knows what a declaration file drops: annotations, and the signatures of private members. */
  function published(main: ts.Node): TypeDeclaration | undefined {
    const library = reader.libraries.libraryOf(main.getSourceFile().fileName);
    const stored = library?.declarations.get(names.named(main).key);
    return stored?.kind === "class" ? stored : undefined;
  }

  return (declarations) => {
    const main =
      declarations.find((node) => KINDS[syntax.kindOf(node)] === "class") ??
      declarations.find((node) => KINDS[syntax.kindOf(node)]);
    if (main && !known.has(main)) known.set(main, linked(published(main) ?? read(main), main));
    return main && known.get(main);
  };
}
