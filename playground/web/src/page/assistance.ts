// Completion and hover text, from the TypeScript language service in the worker.
import { autocompletion, type CompletionSource } from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { hoverTooltip, type HoverTooltipSource } from "@codemirror/view";
import { html } from "../../../../transformer/graph/viewer/dom.js";
import type { CompilerClient } from "../compiler/client.js";
import type { Cursor } from "../compiler/protocol.js";

/** A failure of the worker is left for the next compilation to report. */
export function assistance(compiler: CompilerClient, cursorAt: (offset: number) => Cursor): Extension {
  const complete: CompletionSource = async (context) => {
    const word = context.matchBefore(/[\w$]+/);
    if (!word && !context.explicit && !context.matchBefore(/[.@]/)) return null;
    const options = await compiler.ask("complete", cursorAt(context.pos)).catch(() => []);
    return { from: word?.from ?? context.pos, options, validFor: /^[\w$]*$/ };
  };
  const explain: HoverTooltipSource = async (_view, offset) => {
    const found = await compiler.ask("explain", cursorAt(offset)).catch(() => undefined);
    if (!found) return null;
    const dom = html("div", { class: "explanation" }, html("code", {}, found.signature), found.documentation);
    return { pos: found.start, create: () => ({ dom }) };
  };
  return [autocompletion({ override: [complete], icons: false, activateOnTypingDelay: 200 }), hoverTooltip(explain)];
}
