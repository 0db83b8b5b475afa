import { statOf } from "../changes/fingerprint.js";

/** The TypeScript file that a path means as an import: `a.js` or `a` may be `a.ts`. Not if the path is a file itself. */
export function sourceFileFor(path: string): string | undefined {
  const isFile = (file: string): boolean => statOf(file)?.isFile() === true;
  if (isFile(path)) return undefined;
  const [, stem, format] = /^(.*)\.([cm]?)jsx?$/.exec(path) ?? [];
  const stems = stem === undefined ? [path, `${path}/index`] : [stem];
  return stems.flatMap((name) => (format ? [`${name}.${format}ts`] : [`${name}.ts`, `${name}.tsx`])).find(isFile);
}
