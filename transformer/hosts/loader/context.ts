// As much of the loader API of webpack, Rspack and Turbopack as is used, so that building needs none of them.

export interface LoaderCompiler {
  readonly watchMode?: boolean;
  readonly hooks: Record<"watchClose" | "shutdown" | "done", { tap(name: string, listener: () => void): void }>;
}

export interface LoaderContext {
  readonly rootContext: string;
  readonly resourcePath: string;
  readonly resourceQuery?: string;
  readonly mode?: string;
  readonly sourceMap?: boolean;
  /** Whether hot module replacement is on. */
  readonly hot?: boolean;
  /** They run from last to first. */
  readonly loaders: readonly { readonly path: string }[];
  readonly loaderIndex: number;
  /** Turbopack has none of these three. */
  readonly _compiler?: LoaderCompiler;
  readonly _compilation?: object;
  readonly _module?: { readonly layer?: string | null };
  getOptions(): object;
  cacheable(isCacheable: boolean): void;
  addDependency(file: string): void;
  addContextDependency(folder: string): void;
  emitError(error: Error): void;
  emitWarning(warning: Error): void;
  callback(error: Error | null, code?: string, map?: object): void;
}
