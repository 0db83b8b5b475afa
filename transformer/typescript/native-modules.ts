import type * as ast from "typescript-native/ast";
import type * as fs from "typescript-native/fs";
import type * as sync from "typescript-native/sync";

/** The entry points of the user's TypeScript 7. */
export interface NativeModules {
  readonly sync: typeof sync;
  readonly ast: typeof ast;
  readonly fs: typeof fs;
}
