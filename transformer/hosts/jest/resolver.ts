import { resolve } from "pathe";
import { sourceFileFor } from "../modules/source-file.js";

interface ResolverOptions {
  readonly basedir: string;
  defaultResolver(specifier: string, options: ResolverOptions): string;
}

/** A Jest resolver for which `./a.js` may mean `./a.ts`, as it does in TypeScript and in generated imports. */
export function sync(specifier: string, options: ResolverOptions): string {
  const source = /^\..*\.[cm]?jsx?$/.test(specifier) && sourceFileFor(resolve(options.basedir, specifier));
  return options.defaultResolver(source || specifier, options);
}
