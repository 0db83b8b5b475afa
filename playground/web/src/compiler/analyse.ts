import { diffLines } from "diff";
import ts from "typescript";
import { compile } from "../../../../transformer/compile.js";
import { describeGraph } from "../../../../transformer/graph/describe/graph.js";
import { firstFindings } from "../../../../transformer/hosts/compilers/compiler.js";
import { isError, problemOf } from "../../../../transformer/hosts/problems.js";
import { locatorOf, type Location } from "../../../../transformer/model/location.js";
import { classicProgram } from "../../../../transformer/typescript/classic.js";
import type { Files } from "../program.js";
import { bundle } from "./bundle.js";
import type { Finding, Generated, Result } from "./protocol.js";
import { nameOf, SOURCES, type Workspace } from "./workspace.js";

function within(location: Location | undefined): Finding["at"] {
  const file = location && nameOf(location.file);
  return file ? { ...location, file } : undefined;
}

function typeErrors(program: ts.Program): Finding[] {
  const sources = program.getRootFileNames().map((path) => program.getSourceFile(path));
  const diagnostics = firstFindings<ts.Diagnostic>(
    () => sources.flatMap((file) => program.getSyntacticDiagnostics(file)),
    () => sources.flatMap((file) => program.getSemanticDiagnostics(file)),
  );
  return diagnostics.map(({ file, start = 0, length = 0, code, messageText }) => ({
    severity: "error",
    message: `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
    at: within(file && locatorOf(file.fileName, file.text)(start, start + length)),
  }));
}

function compared(own: string, rewritten: string): Generated {
  const text = rewritten.trimStart();
  let next = 1;
  // Comparing is quadratic at worst, so a very large difference goes unmarked.
  const runs = diffLines(own, text, { ignoreWhitespace: true, maxEditLength: 2000 }) ?? [];
  const written = runs.flatMap(({ added, removed, count, value }) => {
    const blank = /^\n*/.exec(value)![0].length;
    const line = next + blank;
    if (!removed) next += count;
    return added && blank < count ? [{ line, count: count - blank }] : [];
  });
  return { text, written };
}

export async function analyse(workspace: Workspace, files: Files): Promise<Result> {
  workspace.update(files);
  const program = workspace.service.getProgram()!;
  const compilation = compile({ program: classicProgram(ts, program), files: workspace.reader });
  const ours = compilation.diagnostics.map((diagnostic) => problemOf(diagnostic, SOURCES));
  const findings: Finding[] = [
    ...typeErrors(program),
    ...ours.map(({ severity, message, location }) => ({ severity, message, at: within(location) })),
  ];

  const graph = describeGraph(compilation, SOURCES);
  const startsContext = (name: string): number => Number(graph.contexts.some(({ place }) => place.file === name));
  const rewritten = [...compilation.rewritten].map(([path, { text }]) => [nameOf(path)!, text] as const);
  rewritten.sort(([a], [b]) => startsContext(b) - startsContext(a));
  const generated = new Map(rewritten.map(([name, text]) => [name, compared(files.get(name)!, text)]));
  if (findings.some(isError)) return { findings, generated, graph };
  try {
    return { findings, generated, graph, bundle: await bundle(new Map([...files, ...rewritten]), workspace.library) };
  } catch (error) {
    return { findings: [...findings, { severity: "error", message: (error as Error).message }], generated, graph };
  }
}
