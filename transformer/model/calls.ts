import type { Constant, Type } from "./declarations.js";
import type { Location } from "./location.js";

/** An argument of a call, or a part of one. */
export interface Argument {
  readonly location: Location;
  readonly constant: Constant;
  /** An array or object literal in this very place, without a spread, so it has no parts but those that are seen. */
  readonly isWrittenOut: boolean;
  /** A function's type carries its parameters as they are written, with their marks. */
  readonly type: Type;
  /** Of an object literal; for any other expression, of its type, if that lists them all. */
  readonly properties: ReadonlyMap<string, Argument> | undefined;
  /** Of an array literal without a spread, also behind a `const` that nothing changes. */
  readonly elements: readonly Argument[] | undefined;
}

/** A call of one of our functions (`hairspring#createContext`) or methods (`hairspring#BeanFactory.get`). */
export interface ApiCall {
  readonly key: string;
  readonly location: Location;
  /** The called expression, without type arguments. */
  readonly callee: Location;
  /** What a method is called on. */
  readonly receiver: Argument | undefined;
  /** The last name of the callee: `get` in `app.get`. */
  readonly name: Location;
  /** Written `callee?.(...)`. */
  readonly isOptional: boolean;
  /** The method that is called on its result at once: `exists` in `getResource("a").exists()`. */
  readonly nextCall: string | undefined;
  /** The written ones. */
  readonly typeArguments: readonly Type[];
  readonly arguments: readonly Argument[];
  readonly hasSpread: boolean;
  /** The offset just after the opening parenthesis. */
  readonly argumentsStart: number;
  /** The type of the call as a whole. */
  readonly result: Type;
  /** Outside any function, so it runs as its module loads. */
  readonly atLoad: boolean;
  /** The members that are read from its result; `undefined` where the result goes somewhere that cannot be followed. */
  readonly membersUsed: readonly string[] | undefined;
}
