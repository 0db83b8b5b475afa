import { noSuchSubject } from "../../../graph/search.js";
import { render } from "../../../graph/terminal.js";
import { whyLines } from "../../../graph/why.js";
import { SetupError } from "../../setup-error.js";
import { EXIT, type Run } from "../command.js";
import { paintFor } from "../pretty.js";
import { projectGraph } from "../project-graph.js";

export const run: Run = ({ options, operands: [subject] }) => {
  const { graph, plainMethod } = projectGraph(options);
  const lines = whyLines(graph, subject!, plainMethod);
  if (lines.length === 0) throw new SetupError(noSuchSubject(graph, subject!));
  process.stdout.write(render(lines, paintFor(process.stdout)));
  return EXIT.ok;
};
