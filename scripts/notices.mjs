// The licences that must travel with a bundle.
import fs from "node:fs";
import path from "node:path";

/** The licence of each package that has code in these esbuild results, which were built from `folder`. */
export function noticesOf(folder, ...results) {
  const inputs = results
    .flatMap(({ metafile }) => Object.values(metafile.outputs))
    .flatMap((output) => Object.keys(output.inputs).filter((input) => output.inputs[input].bytesInOutput > 0));
  const packages = new Set(inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  const notices = [...packages].sort().map((relative) => {
    const home = path.resolve(folder, relative);
    const read = (name) => fs.readFileSync(path.join(home, name), "utf8");
    const { name, version, license } = JSON.parse(read("package.json"));
    const file = fs.readdirSync(home).find((each) => /^licen[cs]e/i.test(each));
    return `${name} ${version}\n\n${file ? read(file).replaceAll("\r", "").trim() : license}\n`;
  });
  return notices.join("\n\n");
}
