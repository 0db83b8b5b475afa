import ts from "typescript";
import { analyse } from "./analyse.js";
import type { Answer, Cursor, Question, Services } from "./protocol.js";
import { pathOf, Workspace } from "./workspace.js";

const loading = fetch("library.json")
  .then((response) => response.json() as Promise<[string, string][]>)
  .then((library) => new Workspace(new Map(library)));

async function serviceAt({ files }: Cursor): Promise<ts.LanguageService> {
  const workspace = await loading;
  workspace.update(files);
  return workspace.service;
}

const services: Services = {
  load: async () => void (await loading),
  compile: async (files) => analyse(await loading, files),
  async complete(cursor) {
    const found = (await serviceAt(cursor)).getCompletionsAtPosition(pathOf(cursor.file), cursor.offset, {});
    return (found?.entries ?? []).map(({ name, kind, sortText }) => ({
      label: name,
      type: kind,
      boost: -parseInt(sortText.replace(/^z/, "9")),
    }));
  },
  async explain(cursor) {
    const found = (await serviceAt(cursor)).getQuickInfoAtPosition(pathOf(cursor.file), cursor.offset);
    return (
      found && {
        start: found.textSpan.start,
        signature: ts.displayPartsToString(found.displayParts),
        documentation: ts.displayPartsToString(found.documentation),
      }
    );
  },
};

addEventListener("message", ({ data: { id, service, input } }: MessageEvent<Question>) => {
  services[service](input as never).then(
    (output) => postMessage({ id, output } satisfies Answer),
    (error) => postMessage({ id, failure: String(error) } satisfies Answer),
  );
});
