// Turns the text of pointcuts into tests of methods.
import type { Note, Report } from "../../../diagnostics/diagnostic.js";
import { didYouMean } from "../../../diagnostics/near.js";
import type { BeanDefinition } from "../../../model/beans.js";
import type { TypeDeclaration } from "../../../model/declarations.js";
import { memoize } from "../../../model/once.js";
import type { Project } from "../../../model/project.js";
import { methodLabel, whyNotWeavable } from "../../../resolve/weave/targets.js";
import type { PointcutSource } from "../model.js";
import { executionOf } from "./match-method.js";
import { annotationFinder, typeTest } from "./match-type.js";
import { annotatedArgsOf, annotatedTargetOf, argsOf, targetOf } from "./match-value.js";
import { createNames } from "./names.js";
import { parsePointcut } from "./parse.js";
import { classWide, combined, inEitherView, negated, pointcutOf, shared, type Pointcut } from "./pointcut.js";
import { tooDeep } from "./scanner.js";
import { declaringTypeOf } from "./signatures.js";
import { namedPointcutsOf } from "./sources.js";
import { MAX_NESTING, PointcutError, textOfName, type NamePattern, type PointcutSyntax } from "./syntax.js";
import { globMatcher } from "./wildcards.js";

export interface PointcutCompiler {
  /** `undefined` after reporting `[bad-pointcut]`. */
  compile(source: PointcutSource): Pointcut | undefined;
  namedIn(owner: TypeDeclaration): ReadonlyMap<string, PointcutSource>;
}

const EXCERPT_MARGIN = 50;

/** Stops the pointcuts that use one whose error is already reported. */
class BrokenReference extends Error {}

/** The text around an error with a caret below, for a pointcut that is not written in one piece. */
function excerpt(text: string, offset: number): Note[] {
  const start = Math.max(0, offset - EXCERPT_MARGIN);
  return [
    { label: "in", text: text.slice(start, offset + EXCERPT_MARGIN).replace(/[\s\p{Cc}]/gu, " ") },
    { label: "", text: `${" ".repeat(offset - start)}^` },
  ];
}

function reportError(error: unknown, source: PointcutSource, report: Report): void {
  if (!(error instanceof PointcutError)) throw error;
  const { span, message, remedy } = error;
  const notes = excerpt(source.text, span.start);
  report("bad-pointcut", source.locate(span.start, span.end), message, { notes, remedy });
}

/** All that can be told without a context, whose beans give some names their meaning. */
export function checkSyntax(source: PointcutSource, report: Report): void {
  try {
    parsePointcut(source.text);
  } catch (error) {
    reportError(error, source, report);
  }
}

/** Reports the first method of which only some calls may match. */
function refusingOpen(pointcut: Pointcut, source: PointcutSource, report: Report): Pointcut {
  let isReported = false;
  const matches: Pointcut["matches"] = (target) => {
    if (pointcut.matches(target)) return true;
    const subject = pointcut.dependsOn(target);
    if (!subject || whyNotWeavable(target)) return false;
    const { bean, member } = target;
    // Nothing is woven into a bean that is supplied or left out.
    if (isReported || bean.role !== "declared" || bean.creation.kind === "scope-supplied") return true;
    isReported = true;
    const message = `Whether this pointcut matches depends on ${subject}.`;
    report("undecided-pointcut", source.locate(0, source.text.length), message, {
      notes: [{ label: "may match", text: methodLabel(member), location: member.location }],
    });
    return true;
  };
  return { ...pointcut, matches };
}

export function createPointcutCompiler(
  project: Project,
  beans: readonly BeanDefinition[],
  report: Report,
): PointcutCompiler {
  const names = createNames(project, beans);
  const namedIn = memoize((owner: TypeDeclaration) => namedPointcutsOf(project, owner));
  const compiled = new Map<PointcutSource, Pointcut | undefined>();
  /** The named pointcuts that are being compiled, outermost first. */
  const open = new Map<PointcutSource, string>();

  function compile(source: PointcutSource, level = 0): Pointcut | undefined {
    if (compiled.has(source)) return compiled.get(source);
    let pointcut: Pointcut | undefined;
    try {
      pointcut = shared(build(parsePointcut(source.text), source, level));
    } catch (error) {
      if (!(error instanceof BrokenReference)) reportError(error, source, report);
    }
    compiled.set(source, pointcut);
    return pointcut;
  }

  function build(syntax: PointcutSyntax, source: PointcutSource, level: number): Pointcut {
    const scope = { names, file: source.file, bound: source.bound };
    switch (syntax.kind) {
      case "execution": {
        const pointcut = executionOf(syntax.method, scope);
        const name = syntax.method.annotations.find(({ negated }) => !negated)?.value;
        if (!name) return pointcut;
        return { ...pointcut, markerOn: build({ kind: "@annotation", annotation: name }, source, level).markerOn };
      }
      case "within": {
        const fits = typeTest(syntax.type, scope);
        return classWide((target) => fits(declaringTypeOf(target)));
      }
      case "@annotation":
      case "@within": {
        const find = annotationFinder(syntax.annotation, scope);
        const on = syntax.kind === "@within" ? "class" : "method";
        const markerOn: Pointcut["markerOn"] = ({ member }) => {
          const annotation = find(on === "class" ? member.owner : member);
          return annotation && { annotation, on };
        };
        return (on === "class" ? classWide : pointcutOf)((target) => markerOn(target) !== undefined, { markerOn });
      }
      case "bean": {
        const fits = globMatcher(syntax.name);
        return classWide(({ bean }) => fits(bean.name) || bean.aliases.some(fits));
      }
      case "args":
        return argsOf(syntax.types, scope);
      case "@args":
        return annotatedArgsOf(syntax.annotations, scope);
      case "this":
      case "target":
        return targetOf(syntax.type, scope);
      case "@target":
        return annotatedTargetOf(syntax.annotation, scope);
      case "named": {
        const isDeclared = source.named?.has("args") || (source.owner && namedIn(source.owner).has("args"));
        if (textOfName(syntax.name) === "args" && !isDeclared) return argsOf([], scope);
        return reference(syntax.name, source, level + 1);
      }
      case "not":
        return negated(build(syntax.operand, source, level + 1));
      default:
        return combined(
          syntax.kind,
          syntax.operands.map((operand) => build(operand, source, level + 1)),
        );
    }
  }

  function reference(name: NamePattern, from: PointcutSource, level: number): Pointcut {
    const source = lookUp(name, from);
    const text = `${textOfName(name)}()`;
    if (open.has(source)) {
      const loop = [...open.values()].slice([...open.keys()].indexOf(source));
      const message = `Named pointcuts refer to each other in a loop: ${[...loop, text].join(" -> ")}.`;
      throw new PointcutError(name, message, "Write one of them without the reference.");
    }
    if (level > MAX_NESTING) throw tooDeep(name.start, name.end);
    open.set(source, text);
    const pointcut = compile(source, level);
    open.delete(source);
    if (!pointcut) throw new BrokenReference();
    if (level + pointcut.depth > MAX_NESTING) throw tooDeep(name.start, name.end);
    return { ...pointcut, depth: pointcut.depth + 1 };
  }

  function lookUp(name: NamePattern, from: PointcutSource): PointcutSource {
    const given = from.named?.get(textOfName(name));
    if (given) return given;
    const last = name.segments.at(-1)!;
    const className = { ...name, segments: name.segments.slice(0, -1), end: name.end - last.length - 1 };
    const isQualified = className.segments.length > 0;
    const owners = isQualified
      ? names.types(className, from.file).flatMap((type) => (type.kind === "named" ? type.declaration : []))
      : from.owner
        ? [from.owner]
        : [];
    const known = new Map([
      ...(isQualified ? [] : (from.named ?? [])),
      ...owners.flatMap((owner) => [...namedIn(owner)]),
    ]);
    const found = known.get(last);
    if (found) return found;
    const remedy =
      didYouMean(last, known.keys()) ?? "Declare it with `@Pointcut`; name another class's as `Other.name()`.";
    const span = { start: name.end - last.length, end: name.end };
    throw new PointcutError(span, `There is no pointcut named ${textOfName(name)}.`, remedy);
  }

  function compileWhole(source: PointcutSource): Pointcut | undefined {
    const pointcut = compile(source);
    return pointcut && refusingOpen(inEitherView(pointcut), source, report);
  }

  return { compile: compileWhole, namedIn };
}
