import { createHash } from "node:crypto";
import type { Graph } from "./data.js";
import { visible } from "./wording.js";

/** The bundle that the build makes of viewer/. */
export interface Viewer {
  readonly script: string;
  readonly style: string;
}

function allowed(text: string): string {
  return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
}

/** One file that loads nothing. Its policy lets no script run but the viewer. */
export function htmlPage(graph: Graph, title: string, { script, style }: Viewer): string {
  const heading = visible(title).replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  const data = JSON.stringify(graph).replaceAll("<", "\\u003c");
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; script-src ${allowed(script)}; style-src ${allowed(style)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Beans of ${heading}</title>
<link rel="icon" href="data:,">
<style>${style}</style>
<main></main>
<noscript>This page draws the graph with JavaScript.</noscript>
<script type="application/json" id="graph">${data}</script>
<script>${script}</script>
</html>
`;
}
