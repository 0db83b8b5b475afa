import { isError, problemOf } from "../../problems.js";
import { openSession } from "../../session.js";
import { EXIT, type Run } from "../command.js";
import { configForFile } from "../file-project.js";
import { Reporter } from "../reporter.js";

export const run: Run = ({ options, operands: [file] }) => {
  const session = openSession({ tsconfig: configForFile(file!, options.project) });
  const path = session.requireFile(file!);
  const { rewritten, diagnostics } = session.compilation();
  process.stdout.write((rewritten.get(path) ?? session.program().sourceFile(path)!).text);
  if (!rewritten.has(path)) console.error(`hairspring: ${file} is not rewritten.`);
  new Reporter({ stream: process.stderr }).report(diagnostics.map((each) => problemOf(each, session.directory)));
  return diagnostics.some(isError) ? EXIT.errors : EXIT.ok;
};
