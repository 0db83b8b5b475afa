import { loadCompiler } from "../../transformer/hosts/compilers/load.js";
import { openSession, type Session } from "../../transformer/hosts/session.js";
import { root } from "./scratch.js";

/** The first also checks types and emits, which the native compiler does in a fraction of the time. */
export const COMPILER_PACKAGES = { native: "typescript-native", classic: "typescript" };

export type CompilerName = keyof typeof COMPILER_PACKAGES;

export const compilersInUse = (Object.keys(COMPILER_PACKAGES) as CompilerName[]).filter(
  (name) => name === (process.env.COMPILER ?? name),
);
if (compilersInUse.length === 0) throw new Error('COMPILER must be "classic" or "native".');

/** Every project shares each compiler's parsed library files, and the one native process. */
export function withSession<R>(compiler: CompilerName, folder: string, work: (session: Session) => R): R {
  const session = openSession({ cwd: folder, compiler: loadCompiler(root, COMPILER_PACKAGES[compiler]) });
  try {
    return work(session);
  } finally {
    session.close();
  }
}
