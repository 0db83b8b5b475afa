import type { Compilation } from "../../compilation.js";
import type { Graph } from "../../graph/data.js";
import { describeGraph } from "../../graph/describe/graph.js";
import { openSession } from "../session.js";
import { SetupError } from "../setup-error.js";

/** The graph of a project, whatever errors it has. Throws a `SetupError` where there is nothing to show. */
export function projectGraph(tsconfig: string | undefined): { graph: Graph; compilation: Compilation; folder: string } {
  const session = openSession({ tsconfig });
  const compilation = session.compilation();
  const graph = describeGraph(compilation, session.directory);
  if (graph.contexts.length === 0 && graph.problems.length === 0) {
    throw new SetupError(`Nothing in ${session.configPath} calls createContext. Name another project with --project.`);
  }
  return { graph, compilation, folder: session.directory };
}
