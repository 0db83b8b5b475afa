import { buildScript, type Setup } from "./setup.js";

/** `script` with each plain `tsc` replaced, where `builder` takes the same arguments. */
function withBuilder(script: string, builder: string): string {
  if (builder === "tspc") return script.replace(/(?<=^|[&|;]\s*)tsc(?=\s|$)/g, builder);
  const call = /(?<=^|[&|;]\s*)tsc(?: -b| --build)?((?: (?:-p|--project) [^\s&|;]+)?)(?=\s*($|[&|;]))/g;
  return script.replace(call, `${builder}$1`);
}

/** `isBundled`: another tool makes the JavaScript, so the project needs no builder of its own. */
export function setBuildScript(setup: Setup, builder: string, project: string, isBundled: boolean): void {
  const script = buildScript(setup);
  if (script === undefined && isBundled) return;
  const command = project === "tsconfig.json" ? builder : `${builder} -p ${JSON.stringify(project)}`;
  const wanted = script === undefined ? command : withBuilder(script, builder);
  if (wanted !== script) setup.manifest.set(["scripts", "build"], wanted);
  if (isBundled || /\b(tspc|hairspring)\b/.test(wanted)) return;
  const forNest = /\bnest build\b/.test(wanted) ? " -p tsconfig.build.json" : "";
  setup.steps.push(`The "build" script was left as it is. Compile with: npx ${command}${forNest}`);
}
