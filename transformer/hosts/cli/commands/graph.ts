import fs from "node:fs";
import { basename, dirname, extname, join } from "pathe";
import type { Graph } from "../../../graph/data.js";
import { htmlPage } from "../../../graph/html.js";
import { mermaidText } from "../../../graph/mermaid.js";
import { narrowedTo, noSuchBean } from "../../../graph/search.js";
import { render, type Paint } from "../../../graph/terminal.js";
import { treeLines } from "../../../graph/tree.js";
import { counted, visible } from "../../../graph/wording.js";
import { ownPackage } from "../../own-package.js";
import { isError } from "../../problems.js";
import { SetupError } from "../../setup-error.js";
import { EXIT, type Run } from "../command.js";
import { paintFor } from "../pretty.js";
import { projectGraph } from "../project-graph.js";

/** What Mermaid draws unless it is configured otherwise. */
const MERMAID = { edges: 500, characters: 50_000 };

function viewerFile(name: string): string {
  return fs.readFileSync(join(ownPackage.folder, "dist/transformer/graph/viewer", name), "utf8");
}

const PRINTERS: Record<string, (graph: Graph, title: string, paint: Paint) => string> = {
  tree: (graph, _title, paint) => render(treeLines(graph), paint),
  json: (graph) => `${JSON.stringify(graph, null, 2).split("\n").map(visible).join("\n")}\n`,
  mermaid(graph) {
    const text = mermaidText(graph);
    const edges = text.match(/^ +\w+ [-=]/gm)?.length ?? 0;
    if (edges > MERMAID.edges || text.length > MERMAID.characters) {
      console.error("hairspring: Mermaid's default limits refuse a graph this large. Try --bean, or --format html.");
    }
    return text;
  },
  html: (graph, title) => htmlPage(graph, title, { script: viewerFile("page.js"), style: viewerFile("page.css") }),
};

const BY_EXTENSION: Record<string, string> = {
  ".json": "json",
  ".mmd": "mermaid",
  ".html": "html",
  ".txt": "tree",
  "": "tree",
};

export const run: Run = ({ options }) => {
  const { out, bean, format = BY_EXTENSION[extname(out ?? "")] } = options as Record<string, string>;
  if (format === undefined) {
    throw new SetupError(
      `No format goes by the name ${basename(out!)}. End it in .html, .json, .mmd or .txt, or give --format.`,
    );
  }
  if (!Object.hasOwn(PRINTERS, format)) {
    throw new SetupError(`Unknown format "${format}". The formats are: ${Object.keys(PRINTERS).join(", ")}.`);
  }
  const { graph: whole, folder } = projectGraph(options);
  const graph = bean === undefined ? whole : narrowedTo(whole, bean);
  if (bean !== undefined && graph.contexts.length === 0) throw new SetupError(noSuchBean(whole, bean));

  const text = PRINTERS[format]!(graph, basename(folder), out ? (_style, plain) => plain : paintFor(process.stdout));
  if (out) {
    fs.mkdirSync(dirname(out), { recursive: true });
    fs.writeFileSync(out, text);
  } else process.stdout.write(text);
  const errors = graph.problems.filter(isError).length;
  if (errors > 0) console.error(`hairspring: The wiring has ${counted(errors, "error")}. See: hairspring check`);
  return EXIT.ok;
};
