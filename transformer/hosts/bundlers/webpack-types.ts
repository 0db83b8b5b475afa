// As much of webpack 5 as the plugin uses, so that building this package does not need it installed.

interface Hook<Argument = void, Result = void> {
  tap(name: string, listener: (argument: Argument) => Result): void;
}

export interface WebpackModule {
  readonly resource?: string;
  readonly buildInfo?: Record<string, unknown>;
}

export interface LoaderContext {
  readonly _module: WebpackModule;
  readonly sourceMap?: boolean;
  /** Whether hot module replacement is on. */
  readonly hot?: boolean;
  /** They run from last to first. */
  readonly loaders: readonly { readonly path: string }[];
  readonly loaderIndex: number;
}

export interface WebpackCompilation {
  readonly hooks: { readonly finishModules: Hook<Iterable<WebpackModule>> };
  readonly errors: Error[];
  readonly warnings: Error[];
}

export interface WebpackCompiler {
  readonly webpack: {
    readonly WebpackError: new (message: string) => Error;
    readonly NormalModule: {
      getCompilationHooks(compilation: WebpackCompilation): { needBuild: Hook<WebpackModule, true | undefined> };
    };
  };
  readonly options: {
    readonly context?: string;
    readonly module: { readonly rules: unknown[] };
    readonly resolve: { extensionAlias?: Record<string, unknown> };
  };
  readonly hooks: Record<"thisCompilation" | "compilation", Hook<WebpackCompilation>> &
    Record<"done" | "watchClose" | "shutdown", Hook>;
  readonly watchMode: boolean;
  readonly watching?: { invalidate(): void };
}
