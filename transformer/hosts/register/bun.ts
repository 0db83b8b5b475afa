// `bun --preload hairspring/register src/main.ts`
import fs from "node:fs";
import { keepingLines } from "../modules/kept-lines.js";
import { chooseConfig } from "./config.js";
import { Sources } from "./sources.js";

interface Builder {
  onLoad(options: { filter: RegExp }, load: (file: { path: string }) => { contents: string; loader: string }): void;
}

declare const Bun: { plugin(plugin: { name: string; setup(builder: Builder): void }): void };

const sources = new Sources(chooseConfig(), {
  amendments: [keepingLines],
  reloads: process.execArgv.includes("--hot"),
});

Bun.plugin({
  name: "hairspring",
  setup(builder) {
    // At run time a plugin must answer for every file that its filter takes.
    builder.onLoad({ filter: /^(?!.*[\\/]node_modules[\\/]).*\.([cm]?ts|tsx)$/ }, ({ path }) => ({
      contents: sources.typeScript(path) ?? fs.readFileSync(path, "utf8"),
      loader: path.endsWith("x") ? "tsx" : "ts",
    }));
  },
});
