// One rewritten file at a time, with the compiler's own lines marked.
import { Compartment, EditorState, Text, type Extension } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";
import { html } from "../../../../transformer/graph/viewer/dom.js";
import type { Generated, Result } from "../compiler/protocol.js";
import { codeView } from "./code-view.js";
import { byId } from "./elements.js";

const NOTHING: Generated = { text: "// No file uses Hairspring, so none is rewritten.", written: [] };
const WRITTEN = Decoration.line({ class: "written" });

function marksOf(doc: Text, { written }: Generated): Extension {
  const lines = written.flatMap(({ line, count }) => Array.from({ length: count }, (_, index) => line + index));
  return EditorView.decorations.of(Decoration.set(lines.map((line) => WRITTEN.range(doc.line(line).from))));
}

export class GeneratedCode {
  readonly #view = new EditorView({ parent: byId("generated") });
  readonly #marks = new Compartment();
  readonly #picker = byId<HTMLSelectElement>("generated-file");
  #files: Result["generated"] | undefined;
  #picked: string | undefined;
  #shown: string | undefined;

  constructor() {
    this.#picker.addEventListener("change", () => this.#draw((this.#picked = this.#picker.value)));
  }

  /** For another program. */
  reset(): void {
    this.#files = this.#picked = this.#shown = undefined;
  }

  show(files: Result["generated"]): void {
    if (files === this.#files) return;
    this.#files = files;
    const names = [...files.keys()];
    const name = names.find((each) => each === this.#picked) ?? names[0] ?? "none.ts";
    this.#picker.replaceChildren(...names.map((value) => html("option", { value }, value)));
    this.#picker.value = name;
    this.#picker.hidden = names.length === 0;
    this.#draw(name);
  }

  #draw(name: string): void {
    const file = this.#files?.get(name) ?? NOTHING;
    const doc = Text.of(file.text.split("\n"));
    const view = this.#view;
    if (name === this.#shown) {
      const { scrollTop } = view.scrollDOM;
      const changes = { from: 0, to: view.state.doc.length, insert: doc };
      view.dispatch({ changes, effects: this.#marks.reconfigure(marksOf(doc, file)) });
      view.scrollDOM.scrollTop = scrollTop;
      return;
    }
    this.#shown = name;
    const fixed = [codeView(name, `Generated code of ${name}`), EditorState.readOnly.of(true)];
    view.setState(EditorState.create({ doc, extensions: [fixed, this.#marks.of(marksOf(doc, file))] }));
    // The longest run is the wiring, which is what the user came to see.
    const [longest] = file.written.toSorted((a, b) => b.count - a.count);
    view.dispatch({ effects: EditorView.scrollIntoView(doc.line(longest?.line ?? 1).from, { y: "start" }) });
  }
}
