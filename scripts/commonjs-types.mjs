// Declarations for CommonJS projects. Under "module": "node16", TypeScript refuses to import an ES module from
// CommonJS, though every supported Node can; under "commonjs", TypeScript 5 does not read `exports` at all.
import fs from "node:fs";
import path from "node:path";

const FOLDER = "dist/commonjs";

/** Where `typesVersions` looks for a subpath's declarations. Its `require` condition must name the same file. */
export function commonJsTypesOf(subpath) {
  return `./${path.posix.join(FOLDER, subpath === "." ? "index" : subpath)}.d.cts`;
}

/** Each file passes the real declarations on, so that both kinds of module see the same types. */
export function writeCommonJsTypes(root) {
  const { exports } = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8"));
  for (const [subpath, { types }] of Object.entries(exports)) {
    if (!types || !fs.existsSync(path.join(root, types))) continue;
    const file = commonJsTypesOf(subpath);
    const target = JSON.stringify(path.posix.relative(path.posix.dirname(file), types).replace(/\.d\.ts$/, ".js"));
    const hasDefault = /^export default |\bdefault\b.*} from /m.test(fs.readFileSync(path.join(root, types), "utf8"));
    const lines = [
      "// @ts-nocheck",
      `export * from ${target};`,
      ...(hasDefault ? [`export { default } from ${target};`] : []),
    ];
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), `${lines.join("\n")}\n`);
  }
}
