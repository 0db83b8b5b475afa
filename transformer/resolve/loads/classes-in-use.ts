// Which classes each context has a use for, and which files take part in it.
import { lineageOf, supertypesOf } from "../../model/classes.js";
import type { TypeDeclaration } from "../../model/declarations.js";
import type { Location } from "../../model/location.js";
import { once } from "../../model/once.js";
import type { PlannedContext } from "../../model/plan.js";
import { withoutNullish } from "../../model/types.js";

export interface ContextUse {
  /** The file that starts it. */
  readonly starter: string;
  /** That file, and those of its classes, active or not. */
  readonly files: ReadonlySet<string>;
  /** Whether, under some choice of profiles, its wiring names the class or makes a bean of it. */
  uses(declaration: TypeDeclaration): boolean;
}

function idOf({ file, start }: Location): string {
  return `${start} ${file}`;
}

export function useOf({ request, variants }: PlannedContext): ContextUse {
  const starter = request.call.location.file;
  const files = once(() => {
    const types = variants.flatMap(({ beans, inactive }) => [
      ...beans.filter(({ creation }) => creation.kind === "constructor"),
      ...inactive,
    ]);
    return new Set([
      starter,
      ...types.flatMap(({ type }) => lineageOf(type)).map(({ declaration }) => declaration.location.file),
    ]);
  });
  const named = once(
    () => new Set(variants.flatMap(({ references }) => references.map(({ location }) => idOf(location)))),
  );
  const made = once(() => {
    const beans = variants.flatMap(({ live }) => [...live.keys()]).filter(({ role }) => role === "declared");
    return new Set(
      beans.flatMap(({ type }) => supertypesOf(withoutNullish(type))).map(({ declaration }) => declaration.key),
    );
  });
  return {
    starter,
    get files() {
      return files();
    },
    uses: ({ key, reference }) => named().has(idOf(reference.location)) || made().has(key),
  };
}
