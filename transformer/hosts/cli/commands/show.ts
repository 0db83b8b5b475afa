import { resolve } from "pathe";
import { realPath } from "../../config.js";
import { Workspace } from "../../modules/workspace.js";
import { isError, problemOf } from "../../problems.js";
import { SetupError } from "../../setup-error.js";
import { EXIT, type Run } from "../command.js";
import { configForFile } from "../file-project.js";
import { Reporter } from "../reporter.js";

export const run: Run = ({ options, operands: [file] }) => {
  const workspace = new Workspace({ tsconfig: configForFile(file!, options.project) });
  const real = realPath(resolve(file!));
  const owner = workspace.ownerOf(real, () => false) ?? (workspace.family(), workspace.holdersOf(real)[0]);
  if (!owner) {
    throw new SetupError(
      `${file} is not part of the project ${workspace.configPath}. Add it to "include" or "files" there.`,
    );
  }
  const { session, path } = owner;
  const { rewritten, diagnostics } = session.compilation();
  process.stdout.write((rewritten.get(path) ?? session.program().sourceFile(path)!).text);
  if (!rewritten.has(path)) console.error(`hairspring: ${file} is not rewritten.`);
  new Reporter({ stream: process.stderr }).report(diagnostics.map((each) => problemOf(each, session.directory)));
  return diagnostics.some(isError) ? EXIT.errors : EXIT.ok;
};
