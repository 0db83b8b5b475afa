import { digest, fingerprintOf } from "../changes/fingerprint.js";
import type { Watched } from "../changes/watcher.js";
import type { Compiler, Config } from "../compilers/compiler.js";
import { isError, problemOf, type Problem } from "../problems.js";
import type { Projects } from "../monorepo/projects.js";
import { Session } from "../session.js";
import { affectedSince, signaturesIn, signaturesOf, type Affected } from "./affected.js";
import { relocatedOutputs, relocatingSession } from "./out-dir.js";
import { emptyRecord, isUpToDate, layoutFingerprint, loadRecord, saveRecord, type BuildRecord } from "./record.js";
import { removeObsolete, writeIfChanged } from "./write.js";

export interface BuildOptions {
  /** Whether to write anything. */
  readonly emit: boolean;
  readonly watch: boolean;
  /** Takes no account of earlier builds. */
  readonly force: boolean;
  /** Where to write, whatever the tsconfig says of that, and of whether to. */
  readonly outDir?: string | undefined;
  readonly onStep: (step: string, files: number) => void;
}

type Written = Pick<BuildRecord, "outputs" | "owners" | "rewritten">;

/** Builds one project, as often as asked, doing no more than the changes call for. */
export class ProjectBuild {
  problems: readonly Problem[] = [];
  readonly #compiler: Compiler;
  readonly #config: Config;
  readonly #options: BuildOptions;
  readonly #libraries: Projects<Session>;
  #session: Session | undefined;
  #record: BuildRecord;
  /** Whether the record describes the session's program. */
  #isRecorded = false;
  #isBuilt = false;

  constructor(compiler: Compiler, config: Config, options: BuildOptions, libraries: Projects<Session>) {
    this.#compiler = compiler;
    this.#config = config;
    this.#options = options;
    this.#libraries = libraries;
    const path = options.force ? undefined : this.#recordPath(config);
    this.#record = path ? loadRecord(path, compiler) : emptyRecord();
  }

  /** Says whether there was anything to do. */
  run(): boolean {
    if (this.#session) {
      if (!this.#refresh(this.#session) && this.#isBuilt) return false;
    } else {
      if (!this.#options.watch && isUpToDate(this.#record, this.#config)) return false;
      this.#options.onStep("Reading", this.#config.fileNames.length);
      this.#session = this.#open();
    }
    this.#isBuilt = this.#isRecorded = false;
    this.#build(this.#session);
    this.#isBuilt = true;
    return true;
  }

  /** Makes the next run open the project afresh. */
  close(): void {
    this.#session?.close();
    this.#session = undefined;
  }

  watched(): Watched {
    return this.#session?.watched() ?? { files: [], folders: [] };
  }

  /** The record of the usual build says nothing of another folder. */
  #recordPath(config: Config): string | undefined {
    return this.#options.emit && this.#options.outDir === undefined ? config.buildInfoPath : undefined;
  }

  #open(): Session {
    const { emit, outDir } = this.#options;
    const projects = this.#libraries;
    if (outDir !== undefined) return relocatingSession(this.#config.path, this.#compiler, outDir, projects);
    const referencesAreBuilt = emit && !this.#config.options.noEmit;
    return new Session(this.#config.path, this.#compiler, {
      emits: emit ? "alone" : undefined,
      referencesAreBuilt,
      projects,
    });
  }

  #refresh(session: Session): boolean {
    const { signatures } = this.#record;
    // The last chance to learn what an edited file declared before the edit.
    const unknown = this.#isRecorded ? session.inputs.editedFiles().filter((path) => !signatures.has(path)) : [];
    for (const [path, signature] of signaturesOf(session, unknown)) signatures.set(path, signature);
    return session.refresh();
  }

  #build(session: Session): void {
    const { onStep, outDir } = this.#options;
    onStep("Wiring", session.sources.length);
    const ours = session.compilation().diagnostics.map((diagnostic) => problemOf(diagnostic, session.directory));
    const { config, sources, inputs } = session;
    const earlier = this.#record;
    const affected = affectedSince(earlier, session);
    onStep("Checking", sources.length);
    const typeErrors = session.typeErrors(affected.only);
    this.problems = [...typeErrors, ...ours];

    const emits = this.#options.emit && (outDir !== undefined || !config.options.noEmit);
    const isHeldBack = emits && config.options.noEmitOnError === true && this.problems.some(isError);
    if (emits && !isHeldBack) onStep("Writing", sources.length);
    const written = emits && !isHeldBack ? this.#write(session, affected) : undefined;
    if (written) removeObsolete([...earlier.outputs, ...earlier.strays], written.outputs);

    this.#isRecorded = typeErrors.length === 0 && !isHeldBack;
    this.#record = this.#isRecorded
      ? {
          ...emptyRecord(),
          ...written,
          files: new Map(inputs.files),
          settings: new Map(inputs.settings),
          folders: inputs.folders,
          layout: layoutFingerprint(config, inputs.importable),
          embedded: session.embedded.files,
          listings: session.embedded.folders,
          signatures: affected.signatures,
          quiet: ours.length === 0,
        }
      : { ...earlier, quiet: false, strays: written?.outputs ?? earlier.strays };
    const recordPath = this.#recordPath(config);
    if (recordPath) saveRecord(recordPath, this.#record, this.#compiler);
  }

  #write(session: Session, { only: edited, signatures }: Affected): Written {
    const { outDir } = this.#options;
    // Where an import leads depends on other files.
    const only = outDir === undefined ? edited : undefined;
    const earlier = this.#record;
    const compilation = session.compilation();
    const rewritten = new Map([...compilation.rewritten].map(([path, file]) => [path, digest(file.text)]));
    const stale = new Set(only ?? session.sources);
    for (const path of session.sources) if (rewritten.get(path) !== earlier.rewritten.get(path)) stale.add(path);
    for (const [path, source] of only ? earlier.owners : []) {
      if (fingerprintOf(path) !== earlier.outputs.get(path)) stale.add(source);
    }

    const owners = new Map(only ? [...earlier.owners].filter(([, source]) => !stale.has(source)) : []);
    const outputs = new Map([...owners.keys()].map((path) => [path, earlier.outputs.get(path)!]));
    const emitted =
      outDir === undefined
        ? session.emit(session.sources.filter((path) => stale.has(path)))
        : relocatedOutputs(session, this.#compiler, outDir);
    for (const { path, text, source } of emitted) {
      // TypeScript reports an output that would overwrite an input; it must also not happen.
      if (session.inputs.files.has(path)) continue;
      const needsBom = session.config.options.emitBOM && !path.endsWith(".map") && !text.startsWith("\uFEFF");
      outputs.set(path, writeIfChanged(path, needsBom ? `\uFEFF${text}` : text));
      owners.set(path, source);
    }
    for (const [path, text] of compilation.outputs) outputs.set(path, writeIfChanged(path, text));
    for (const [path, signature] of signaturesIn(session, emitted)) signatures.set(path, signature);
    return { outputs, owners, rewritten };
  }
}
