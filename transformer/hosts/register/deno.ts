// `deno run -A --preload npm:hairspring/register src/main.ts`
import Module, { type LoadFnOutput } from "node:module";
import { fileURLToPath } from "node:url";
import { importingSources } from "../modules/amendments.js";
import { chooseConfig } from "./config.js";
import { fail, Sources } from "./sources.js";

const { registerHooks } = Module as { registerHooks?: (hooks: object) => unknown };
if (!registerHooks) {
  fail("hairspring: This version of Deno has no module hooks. Upgrade it, or run what `hairspring build` writes.");
}

const sources = new Sources(chooseConfig(), { amendments: [importingSources] });

registerHooks({
  load(url: string, context: object, next: (url: string, context: object) => LoadFnOutput): LoadFnOutput {
    const source = url.startsWith("file:") ? sources.get(fileURLToPath(url), "module") : undefined;
    return source === undefined ? next(url, context) : { format: "module", source, shortCircuit: true };
  },
});
