// The files of the program: their tabs, and one CodeMirror state for each.
import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, indentOnInput } from "@codemirror/language";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState } from "@codemirror/state";
import { EditorView, highlightActiveLineGutter, keymap } from "@codemirror/view";
import type { Place } from "../../../../transformer/graph/data.js";
import type { CompilerClient } from "../compiler/client.js";
import type { Finding } from "../compiler/protocol.js";
import { ENTRY, isTypeScript, type Files } from "../program.js";
import { assistance } from "./assistance.js";
import { codeView } from "./code-view.js";
import { byId } from "./elements.js";
import { askForName } from "./file-dialog.js";
import { drawTabs } from "./tabs.js";

export class Editor {
  readonly #view = new EditorView({ parent: byId("editor") });
  #states = new Map<string, EditorState>();
  #current = ENTRY;
  #findings: readonly Finding[] = [];

  constructor(
    private readonly compiler: CompilerClient,
    private readonly changed: () => void,
  ) {
    byId("add-file").addEventListener("click", () => this.#rename(undefined));
    byId("change-file").addEventListener("click", () => this.#rename(this.#current));
  }

  get files(): Files {
    return new Map([...this.#states].map(([name, { doc }]) => [name, doc.toString()]));
  }

  /** Replaces the program, and opens its first file. */
  load(files: Files): void {
    this.#states = new Map([...files].map(([name, text]) => [name, this.#stateOf(name, text)]));
    this.#findings = [];
    this.#open([...files.keys()][0]!);
  }

  /** The findings must be those of the present text. */
  underline(findings: readonly Finding[]): void {
    this.#findings = findings;
    for (const [name, state] of this.#states) {
      const marks = findings.flatMap(({ at, severity, message }) => {
        const clamped = (offset: number): number => Math.min(offset, state.doc.length);
        return at?.file === name ? [{ from: clamped(at.start), to: clamped(at.end), severity, message }] : [];
      });
      if (name === this.#current) this.#view.dispatch(setDiagnostics(this.#view.state, marks));
      else this.#states.set(name, state.update(setDiagnostics(state, marks)).state);
    }
    this.#drawTabs();
  }

  goTo({ file, line, column }: Place): void {
    if (!this.#states.has(file)) return;
    this.#open(file);
    const { doc } = this.#view.state;
    const { from, to } = doc.line(Math.min(line, doc.lines));
    const anchor = Math.min(from + column - 1, to);
    this.#view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: "center" }) });
    this.#view.focus();
  }

  #stateOf(file: string, doc: string): EditorState {
    const extensions = [
      codeView(file, `Source of ${file}`),
      [history(), indentOnInput(), bracketMatching(), closeBrackets(), highlightActiveLineGutter()],
      // Tab is left unbound, so that the keyboard can leave the editor.
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
      isTypeScript(file) ? assistance(this.compiler, (offset) => ({ files: this.files, file, offset })) : [],
      EditorView.updateListener.of(({ state, docChanged }) => {
        this.#states.set(file, state);
        if (docChanged) this.changed();
      }),
    ];
    return EditorState.create({ doc, extensions });
  }

  #open(name: string): void {
    this.#current = name;
    this.#view.setState(this.#states.get(name)!);
    byId<HTMLButtonElement>("change-file").disabled = name === ENTRY;
    this.#drawTabs();
  }

  #drawTabs(): void {
    const faulty = new Set(this.#findings.filter(({ severity }) => severity === "error").map(({ at }) => at?.file));
    const tabs = [...this.#states.keys()].map((key) => ({ key, label: key, hasErrors: faulty.has(key) }));
    drawTabs(byId("files"), tabs, this.#current, (name) => this.#open(name));
  }

  /** Without an old name it adds a file, and without a new one it deletes. */
  #rename(old: string | undefined): void {
    askForName(old, this.files, (name) => {
      const states = [...this.#states];
      const index = old ? states.findIndex(([each]) => each === old) : states.length;
      const [removed] = states.splice(index, 1);
      if (name) states.splice(index, 0, [name, this.#stateOf(name, removed?.[1].doc.toString() ?? "")]);
      this.#states = new Map(states);
      this.#open(name ?? ENTRY);
      this.#view.focus();
      this.changed();
    });
  }
}
