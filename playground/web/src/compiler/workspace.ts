// The program and its library, as a TypeScript project in memory.
import ts from "typescript";
import { compareText } from "../../../../transformer/model/location.js";
import type { FileReader } from "../../../../transformer/model/project.js";
import { isTypeScript, type Files } from "../program.js";

export const SOURCES = "/app/src";

export const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  types: [],
  strict: true,
  isolatedModules: true,
  skipLibCheck: true,
  rootDir: SOURCES,
};

export function pathOf(name: string): string {
  return `${SOURCES}/${name}`;
}

export function nameOf(path: string): string | undefined {
  return path.startsWith(`${SOURCES}/`) ? path.slice(SOURCES.length + 1) : undefined;
}

export class Workspace {
  readonly service: ts.LanguageService;
  #own = new Map<string, string>();

  readonly reader: FileReader = {
    read: (path) => {
      const text = this.read(path);
      return text === undefined ? undefined : new TextEncoder().encode(text);
    },
    list: (folder) => [...this.#own.keys()].filter((path) => path.startsWith(`${folder}/`)).sort(compareText),
  };

  /** `library` holds declarations and stand-ins for the runtime's modules, by absolute path. */
  constructor(readonly library: ReadonlyMap<string, string>) {
    const lib = [...library.keys()].filter((path) => path.startsWith("/lib/")).map((path) => path.slice(5));
    const options = { ...OPTIONS, lib };
    this.service = ts.createLanguageService({
      getCompilationSettings: () => options,
      getCurrentDirectory: () => SOURCES,
      getDefaultLibFileName: () => "/lib/lib.es2023.d.ts",
      getScriptFileNames: () => [...this.#own.keys()].filter(isTypeScript),
      getScriptVersion: (path) => this.#own.get(path) ?? "",
      getScriptSnapshot: (path) => {
        const text = this.read(path);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
      readFile: (path) => this.read(path),
      fileExists: (path) => this.read(path) !== undefined,
      useCaseSensitiveFileNames: () => true,
    });
  }

  read(path: string): string | undefined {
    return this.#own.get(path) ?? this.library.get(path);
  }

  update(files: Files): void {
    this.#own = new Map([...files].map(([name, text]) => [pathOf(name), text]));
  }
}
