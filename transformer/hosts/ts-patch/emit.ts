import type ts from "typescript";
import { once } from "../../model/once.js";
import { rewrittenProgram } from "../compilers/classic-rewritten.js";
import { mappedToUserText } from "../source-maps.js";
import type { Build } from "./history.js";

/** TypeScript's own `EmitOnly`. */
const [JAVASCRIPT, DECLARATIONS] = [0, 1];

/** `Program.emit`, as an incremental build calls it. */
type Emit = (
  file?: ts.SourceFile,
  write?: ts.WriteFileCallback,
  token?: ts.CancellationToken,
  only?: boolean | number,
  transformers?: ts.CustomTransformers,
  forceDeclarations?: boolean,
  skipBuildInfo?: boolean,
) => ts.EmitResult;

interface Internals {
  handleNoEmitOptions(program: ts.Program, ...args: Parameters<Emit>): ts.EmitResult | undefined;
}

function merge(a: ts.EmitResult, b: ts.EmitResult): ts.EmitResult {
  return {
    emitSkipped: a.emitSkipped || b.emitSkipped,
    diagnostics: [...a.diagnostics, ...b.diagnostics],
    emittedFiles: a.emittedFiles && [...a.emittedFiles, ...(b.emittedFiles ?? [])],
  };
}

/** Makes `program` emit its JavaScript from the rewritten text. */
export function redirectEmit(compiler: typeof ts, build: Build): void {
  const { program, compilation } = build;
  const emit = program.emit as Emit;
  const options = program.getCompilerOptions();
  const defaultWrite = (program as ts.Program & { writeFile: ts.WriteFileCallback }).writeFile;
  const twin = once(() => {
    const texts = new Map([...compilation().rewritten].map(([path, file]) => [path, file.text]));
    return (build.twin = rewrittenProgram(compiler, program, texts, build.twin));
  });
  let outputsWritten = false;

  function writeOutputs(write: ts.WriteFileCallback): void {
    if (outputsWritten) return;
    outputsWritten = true;
    for (const [path, text] of compilation().outputs) write(path, text, false);
  }

  function mapping(write: ts.WriteFileCallback): ts.WriteFileCallback {
    return (path, text, bom, onError, twins, data) => {
      const sources = twins?.map((file) => program.getSourceFile(file.fileName) ?? file);
      const source = sources?.length === 1 ? sources[0] : undefined;
      const rewritten = source && compilation().rewritten.get(source.fileName);
      write(
        path,
        rewritten ? mappedToUserText(path, text, rewritten, () => source.text) : text,
        bom,
        onError,
        sources,
        data,
      );
    };
  }

  const redirected: Emit = (file, write, token, only, transformers, forceDeclarations, skipBuildInfo) => {
    const asGiven = (part = only): ts.EmitResult =>
      emit(file, write, token, part, transformers, forceDeclarations, skipBuildInfo);
    if (forceDeclarations || options.noEmit) return asGiven();
    const refusal = (compiler as unknown as Internals).handleNoEmitOptions(program, file, write, token);
    if (refusal) return refusal;
    writeOutputs(write ?? defaultWrite);
    const { rewritten } = compilation();
    if (only || options.emitDeclarationOnly || (file ? !rewritten.has(file.fileName) : rewritten.size === 0))
      return asGiven();
    const target = file && twin().getSourceFile(file.fileName);
    const result = twin().emit(target, mapping(write ?? defaultWrite), token, undefined, transformers);
    const withDeclarations = only !== JAVASCRIPT && (options.declaration || options.composite);
    return withDeclarations ? merge(result, asGiven(DECLARATIONS)) : result;
  };
  program.emit = redirected;
}
