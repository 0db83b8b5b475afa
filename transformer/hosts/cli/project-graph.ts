import { dirname } from "pathe";
import type { Compilation } from "../../compilation.js";
import type { Graph, GraphContext } from "../../graph/data.js";
import { describeGraph } from "../../graph/describe/graph.js";
import { plainMethods } from "../../graph/describe/plain-methods.js";
import type { PlainMethod } from "../../graph/why.js";
import { counted, placeText } from "../../graph/wording.js";
import { isTestFile } from "../../model/location.js";
import { Workspace } from "../modules/workspace.js";
import { SetupError } from "../setup-error.js";
import type { Invocation } from "./command.js";

/** Each test may start a context, and these would bury the application's. */
function withoutTests(contexts: readonly GraphContext[]): readonly GraphContext[] {
  const others = contexts.filter(({ place }) => !isTestFile(place.file));
  if (others.length === 0 || others.length === contexts.length) return contexts;
  const tests = counted(contexts.length - others.length, "context");
  console.error(`hairspring: Not shown: ${tests} of tests. Name a file with --context.`);
  return others;
}

function startedAt(contexts: readonly GraphContext[], wanted: string): readonly GraphContext[] {
  const found = contexts.filter(({ place }) => place.file.includes(wanted) || placeText(place).endsWith(wanted));
  if (found.length > 0) return found;
  const places = [...new Set(contexts.map(({ place }) => placeText(place)))].join(", ");
  throw new SetupError(`No context is started in "${wanted}". They are started at: ${places}.`);
}

/** The project's own contexts or, where it starts none, those of all that it references. */
function compilationOf(workspace: Workspace): Compilation | undefined {
  const sessions = workspace.family();
  const own = sessions.find(({ configPath }) => configPath === workspace.configPath)?.compilation();
  if (own?.contexts.length) return own;
  const all = sessions.map((session) => session.compilation());
  const contexts = all.flatMap((each) => each.contexts);
  return all[0] && { ...all[0], contexts, diagnostics: all.flatMap((each) => each.diagnostics) };
}

/** The graph of a project, whatever errors it has. Throws a `SetupError` where there is nothing to show. */
export function projectGraph(options: Invocation["options"]): {
  graph: Graph;
  plainMethod: PlainMethod;
  folder: string;
} {
  const workspace = new Workspace({ tsconfig: options.project });
  const folder = dirname(workspace.configPath);
  const compilation = compilationOf(workspace);
  const whole = compilation && describeGraph(compilation, folder);
  if (!compilation || !whole || (whole.contexts.length === 0 && whole.problems.length === 0)) {
    throw new SetupError(
      `Nothing in ${workspace.configPath} calls createContext. Name another project with --project.`,
    );
  }
  const wanted = options["context"];
  const contexts = typeof wanted === "string" ? startedAt(whole.contexts, wanted) : withoutTests(whole.contexts);
  return { graph: { ...whole, contexts }, plainMethod: plainMethods(compilation, whole), folder };
}
