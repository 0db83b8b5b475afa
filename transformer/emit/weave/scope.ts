// Names within one bean's weave. They are the user's own where they can be, and hide nothing that a layer needs.
import type { Expression } from "../../model/beans.js";
import type { Method } from "../../model/declarations.js";
import { memoize } from "../../model/once.js";
import { mapLayer, type WovenMethod } from "../../model/weave.js";
import { NamePool } from "../names.js";
import { isIdentifier } from "../syntax.js";
import { HELPERS, type WeavePrinter } from "./printer.js";

/** In generated code: a string, a property, a key, or else a variable, which is captured. */
const TOKEN = /"(?:[^"\\]|\\.)*"|(?<!\.)\.[\w$]+|(?<=[{,]\s+)[\w$]+:|([A-Za-z_$][\w$]*)/g;

export class WeaveScope {
  /** Prints each of the layers' expressions once. */
  readonly printer: WeavePrinter;
  /** What the wiring's code in the layers names. */
  readonly #needed = new Set<string>(["Symbol"]);
  readonly #inner = new Set<string>();
  readonly #outer = new NamePool((name) => this.#needed.has(name) || this.#inner.has(name));
  readonly #pools = new Map<Method, NamePool>();
  readonly #parameters = new Map<Method, readonly string[]>();

  /** `others` is further code that will stand within the scope. */
  constructor(methods: readonly WovenMethod[], wiring: WeavePrinter, others: readonly string[] = []) {
    const expression = memoize((value: Expression) => this.#note(wiring.expression(value)));
    const aspect = memoize((value: Expression) => wiring.aspect(value));
    this.printer = { expression, aspect };
    for (const code of others) this.#note(code);
    for (const layer of methods.flatMap(({ layers }) => layers)) {
      if ("aspect" in layer) {
        this.#note(aspect(layer.aspect).code);
        for (const value of [layer.annotation ?? [], layer.errorClasses].flat()) expression(value);
      } else mapLayer(layer, (value) => (expression(value), value));
    }
    // Parameters are named first, since they are the names that a user looks for.
    for (const { method } of methods) {
      const fixed = method.parameters.filter(({ rest }) => !rest);
      const names = fixed.map(({ name }) => this.inner(method, isIdentifier(name) ? name : "argument"));
      this.#parameters.set(method, names);
    }
  }

  parametersOf(method: Method): readonly string[] {
    return this.#parameters.get(method)!;
  }

  /** A name that every method can see. */
  outer(hint: string): string {
    return this.#outer.take(besideHelpers(hint));
  }

  /** A name within the functions of one method. */
  inner(method: Method, hint: string): string {
    if (!this.#pools.has(method))
      this.#pools.set(method, new NamePool((name) => this.#needed.has(name) || this.#outer.has(name)));
    const name = this.#pools.get(method)!.take(besideHelpers(hint));
    this.#inner.add(name);
    return name;
  }

  #note(code: string): string {
    for (const [, name] of code.matchAll(TOKEN)) if (name) this.#needed.add(name);
    return code;
  }
}

/** A helper is imported on first use, under its name or that name with a suffix. */
function besideHelpers(hint: string): string {
  return (HELPERS as readonly string[]).includes(hint.replace(/\$\d*$/, "")) ? `${hint} value` : hint;
}
