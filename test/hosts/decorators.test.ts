// Vite needs the compiler's help only for a file that keeps a standard decorator.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { hasStandardDecorators } from "../../transformer/hosts/modules/decorators.js";
import { compilersInUse, withSession } from "../support/compilers.js";
import { writeProject } from "../support/scratch.js";

const folder = writeProject({
  "erased.ts": `import { Service } from "hairspring";
    // A comment may speak of @Service, or of an accessor too.
    @Service export class Erased {}`,
  "edited.ts": `import { Service, createContext } from "hairspring";
    const Starts = (_start: () => unknown) => (_class: unknown, _context: unknown) => {};
    @Service class Clock {}
    @Starts(() => createContext(Clock)) export class Edited {}`,
});

test("a decorator counts where it is kept, though the compiler edits its arguments", () => {
  const found = withSession(compilersInUse[0], folder, (session) =>
    ["erased", "edited"].map((name) => {
      const path = `${folder}/src/${name}.ts`;
      return hasStandardDecorators({ session, path }, session.compilation().rewritten.get(path));
    }),
  );
  assert.equal(found, [false, true]);
});

test.run();
