import { dirname, normalize } from "pathe";
import type { ProjectSettings } from "../model/project.js";

/** The compiler options that every supported compiler spells alike. */
export interface CommonOptions {
  readonly rootDir?: string | undefined;
  readonly outDir?: string | undefined;
  readonly declarationDir?: string | undefined;
  readonly experimentalDecorators?: boolean | undefined;
  readonly emitDecoratorMetadata?: boolean | undefined;
  readonly verbatimModuleSyntax?: boolean | undefined;
  readonly declaration?: boolean | undefined;
  readonly composite?: boolean | undefined;
}

export function commonFolder(paths: readonly string[]): string | undefined {
  let folder = paths[0] && dirname(paths[0]);
  for (const path of paths) {
    while (folder && !path.startsWith(`${folder}/`) && dirname(folder) !== folder) folder = dirname(folder);
  }
  return folder;
}

export function settingsOf(
  directory: string,
  options: CommonOptions,
  projectFiles: readonly string[],
  preserveJsx: boolean,
): ProjectSettings {
  // The compilers infer `rootDir` in different ways, and a pointcut must mean the same on all of them.
  const sourceRoot = options.rootDir ?? (options.composite ? directory : (commonFolder(projectFiles) ?? directory));
  return {
    directory: normalize(directory),
    sourceRoot: normalize(sourceRoot).replace(/(?<=.)\/$/, ""),
    outDir: options.outDir && normalize(options.outDir),
    declarationDir: options.declarationDir && normalize(options.declarationDir),
    experimentalDecorators: options.experimentalDecorators === true,
    emitDecoratorMetadata: options.emitDecoratorMetadata === true,
    verbatimModuleSyntax: options.verbatimModuleSyntax === true,
    declaration: options.declaration === true || options.composite === true,
    preserveJsx,
  };
}

/** Neither a declaration file nor JSON. */
export function isSourcePath(path: string): boolean {
  return !/\.(json|d\.[cm]ts|d\.([^/]+\.)?ts)$/.test(path);
}
