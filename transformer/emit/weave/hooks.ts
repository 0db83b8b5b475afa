// Puts hooks in the project's own classes: model/hooks.ts says where, and runtime/aop/hooks.ts what they do.
import { instanceMethod, lineageOf, methodsOf } from "../../model/classes.js";
import { annotationNamed } from "../../model/constants.js";
import type { Annotated, Method, SuperCall, Type, TypeDeclaration } from "../../model/declarations.js";
import { baseMethodOf, forwarderOf, hasForeignDecorator, hookKeyOf } from "../../model/hooks.js";
import { handledTypesIn, mayHandOutFunctions, usesHook } from "../../model/hooks.js";
import type { Location } from "../../model/location.js";
import type { PlannedContext } from "../../model/plan.js";
import type { Editors, FileEditor } from "../editor.js";
import { isIdentifier, printAccess, printKey, printLiteral } from "../syntax.js";
import { keyOf } from "./printer.js";

const RUNTIME = "hairspring/wiring/aop";
const done = new WeakMap<Editors, Set<string>>();

function idOf({ file, start }: Location): string {
  return `${start} ${file}`;
}

/** The editor of a place's file, the first time that the place is asked for. */
function editorFor(editors: Editors, place: Location): FileEditor | undefined {
  const places = done.get(editors) ?? new Set();
  if (places.has(idOf(place))) return undefined;
  done.set(editors, places.add(idOf(place)));
  const editor = editors.of(place.file);
  editor.dependsOnProgram = true;
  return editor;
}

/** Whether the method at this place, or the call through `super`, has been given its hook. */
export function isHooked(editors: Editors, place: Location): boolean {
  return done.get(editors)?.has(idOf(place)) ?? false;
}

function hookField(editor: FileEditor, method: Method, key: string): void {
  for (const { start, end, isOpenEnd } of method.source!.functions) {
    const name = method.held || method.computed ? "" : `, ${printLiteral(method.name)}`;
    editor.insert(start, `${editor.importName(RUNTIME, "hookField")}(this, ${key}, `);
    // Unlike an arrow function, a call would run on into a bracket or a star on the next line.
    editor.insert(end, `${name})${isOpenEnd ? ";" : ""}`);
  }
}

function hookMethod(editor: FileEditor, method: Method, key: string, isLegacy: boolean): void {
  const { owner, source } = method;
  const decorators = method.annotations.filter(({ definition }) => !definition.erased);
  // Each decorator gets a hook, since any of them may keep what it is given.
  for (const [depth, { location }] of decorators.toReversed().entries()) {
    editor.insert(location.end, ` @${editor.importName(RUNTIME, "hook")}(${key}${depth > 0 ? `, ${depth}` : ""})`);
  }
  if (decorators.length > 0) return;
  // A standard class decorator runs before the static blocks.
  if (hasForeignDecorator(owner) && !isLegacy)
    return editor.insert(source!.start, `@${editor.importName(RUNTIME, "hook")}(${key}) `);
  // Under `experimentalDecorators`, a decorated class has no `this` there.
  const self = isLegacy && hasForeignDecorator(owner) && isIdentifier(owner.name) ? owner.name : "this";
  const call = `${editor.importName(RUNTIME, "hookMethod")}(${self}.prototype, ${keyOf(method)}, ${key})`;
  editor.insert(owner.body!.start!, ` static { ${call}; }`);
}

function hookMember(editors: Editors, method: Method): void {
  const editor = method.source && editorFor(editors, method.location);
  if (!editor) return;
  const key = printLiteral(hookKeyOf(method));
  if (method.form === "field") hookField(editor, method, key);
  else hookMethod(editor, method, key, editors.project.settings.experimentalDecorators);
}

/** The call becomes one on `this`, of a method that only forwards, and that can be wrapped like any other. */
function hookSuperCall(editors: Editors, owner: TypeDeclaration, call: SuperCall): void {
  const editor = call.places[0] && editorFor(editors, call.places[0]);
  if (!editor) return;
  const forwarder = forwarderOf(owner, call);
  const body = `return super${printAccess(call.name)}(...given);`;
  editor.insert(owner.body!.start!, ` ${printKey(forwarder)}(...given) { ${body} }`);
  for (const place of call.places) editor.replace(place, `this${printAccess(forwarder)}`);
}

export function hookWovenMethods(editors: Editors, contexts: readonly PlannedContext[]): void {
  for (const bean of contexts.flatMap(({ variants }) => variants.flatMap(({ live }) => [...live.keys()]))) {
    for (const { method } of bean.woven) {
      if (method.superCall) hookSuperCall(editors, method.superCall.caller, method.superCall.call);
      else if (usesHook(bean, method)) hookMember(editors, method);
    }
  }
}

function canHaveLayers(method: Method): boolean {
  const isNamed = !method.computed || method.name.startsWith("[Symbol.");
  return isNamed && !method.static && method.visibility !== "#private";
}

/** Any annotation may ask for a layer, but for the container's own. */
function isMarked({ annotations }: Annotated): boolean {
  return annotations.some(
    ({ definition }) => definition.erased && !definition.location.file.includes("/runtime/core/"),
  );
}

/** A library cannot know what its users will weave, so its beans get the hooks that any weave would need. */
export function hookForOtherPrograms(editors: Editors, type: Type): void {
  hookClass(editors, type, false);
  const factories = methodsOf(type).filter(({ member }) => annotationNamed(member, "Bean"));
  for (const made of factories.flatMap(({ member }) => handledTypesIn(member.returned))) hookClass(editors, made, true);
}

function hookClass(editors: Editors, type: Type, isHandled: boolean): void {
  const owners = lineageOf(type).map(({ declaration }) => declaration);
  for (const owner of owners.filter(({ location }) => editors.project.module(location.file))) {
    for (const call of owner.body?.superCalls ?? []) {
      if (baseMethodOf(type, owner, call.name)) hookSuperCall(editors, owner, call);
    }
    for (const method of owner.methods.filter(canHaveLayers)) {
      // Only where a factory makes the bean are its methods wrapped late.
      const isLate =
        isHandled ||
        owners.some(({ body }) => body?.earlyUses.includes(method.name)) ||
        ([method, ...owners].some(isMarked) && mayHandOutFunctions(type));
      const mayEscape = method.form === "field" || isLate || [method, ...owners].some(hasForeignDecorator);
      if (mayEscape && instanceMethod(type, method.name)?.owner === owner) hookMember(editors, method);
    }
  }
}
