import type { Command, Option } from "./command.js";

const project: Option = {
  short: "p",
  value: "path",
  help: "A tsconfig or its folder (default: the nearest tsconfig.json)",
};
const watch: Option = { short: "w", help: "Keep running, and do it again after each change" };
const json: Option = { help: "Print diagnostics as JSON" };

const context: Option = { value: "place", help: "Only the contexts started in this file, or at file:line" };

export const commands: Readonly<Record<string, Command>> = {
  build: {
    summary: "Type-check, wire and emit the project and those that it references",
    operands: [],
    options: {
      project,
      watch,
      json,
      force: { help: "Take no account of earlier builds" },
      outDir: { value: "folder", help: "Write JavaScript here for another tool to bundle, even under noEmit" },
    },
    load: () => import("./commands/build.js"),
  },
  check: {
    summary: "Report type errors and wiring errors, and write nothing",
    operands: [],
    options: { project, watch, json },
    load: () => import("./commands/check.js"),
  },
  run: {
    summary: "Run a TypeScript file without building",
    operands: ["file"],
    passesOn: true,
    options: { project },
    load: () => import("./commands/run.js"),
  },
  show: {
    summary: "Print a file as it is rewritten",
    operands: ["file"],
    options: { project },
    load: () => import("./commands/show.js"),
  },
  graph: {
    summary: "Show the beans and what each needs",
    operands: [],
    options: {
      project,
      context,
      format: { value: "name", help: "tree, json, mermaid or html (default: by the extension of --out, else tree)" },
      out: { short: "o", value: "file", help: "Write to this file instead of standard output" },
      bean: { value: "name", help: "Only this bean and what it needs" },
    },
    load: () => import("./commands/graph.js"),
  },
  why: {
    summary: "Explain how a bean is wired, or what runs around Class.method",
    operands: ["bean"],
    options: { project, context },
    load: () => import("./commands/why.js"),
  },
  init: {
    summary: "Set up the project in this folder",
    operands: [],
    options: { project: { ...project, help: "A tsconfig or its folder (default: ./tsconfig.json)" } },
    load: () => import("./commands/init.js"),
  },
};
