// An edit that leaves a file's declarations as they were cannot change the types, or the output, of any other file.
import { digest } from "../changes/fingerprint.js";
import type { EmittedFile } from "../compilers/compiler.js";
import type { Session } from "../session.js";
import { layoutFingerprint, type BuildRecord } from "./record.js";

/** With more edits than this, finding out what they affect costs about as much as building everything. */
const MOST_EDITS = 50;

export interface Affected {
  /** The only files to check and emit, or `undefined` for all. */
  readonly only: readonly string[] | undefined;
  /** The signatures that are known for the program as it is now. */
  readonly signatures: Map<string, string>;
}

export function signaturesIn(session: Session, emitted: readonly EmittedFile[]): [string, string][] {
  const hidesMembers = (path: string): boolean =>
    session.config.options["stripInternal"] === true && session.program().sourceFile(path)!.text.includes("@internal");
  return emitted
    .filter(({ path, source }) => /\.d\.[cm]?ts$/.test(path) && !hidesMembers(source))
    .map(({ source, text }) => [source, digest(text)]);
}

export function signaturesOf(session: Session, paths: readonly string[]): [string, string][] {
  if (paths.length > MOST_EDITS) return [];
  const sources = paths.filter((path) => session.sources.includes(path));
  return signaturesIn(session, session.emitDeclarations(sources) ?? []);
}

export function affectedSince(record: BuildRecord, session: Session): Affected {
  const { files, settings, importable } = session.inputs;
  // The order of files decides the order in which global declarations merge.
  const isSameProgram =
    [...files.keys()].join("\n") === [...record.files.keys()].join("\n") &&
    [...settings].every(([path, fingerprint]) => record.settings.get(path) === fingerprint) &&
    layoutFingerprint(session.config, importable) === record.layout;
  if (!isSameProgram) return { only: undefined, signatures: new Map() };
  const edited = [...files.keys()].filter((path) => files.get(path) !== record.files.get(path));
  const signatures = new Map(signaturesOf(session, edited));
  const isLocal = edited.every((path) => signatures.has(path) && signatures.get(path) === record.signatures.get(path));
  return isLocal ? { only: edited, signatures: record.signatures } : { only: undefined, signatures };
}
