// What the editor and the view of generated code share.
import { typescriptLanguage } from "@codemirror/lang-javascript";
import { xml } from "@codemirror/lang-xml";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, lineNumbers } from "@codemirror/view";
import { styleTags, tags } from "@lezer/highlight";
import { isTypeScript } from "../program.js";

const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.modifier], color: "var(--violet)" },
  { tag: [tags.string, tags.regexp, tags.attributeValue], color: "var(--green)" },
  { tag: [tags.number, tags.bool, tags.null, tags.attributeName], color: "var(--amber)" },
  { tag: [tags.typeName, tags.className, tags.tagName], color: "var(--teal)" },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], color: "var(--blue)" },
  { tag: tags.comment, color: "var(--muted)", fontStyle: "italic" },
  { tag: tags.meta, color: "var(--amber)" },
]);

const typescript = typescriptLanguage.configure({
  props: [styleTags({ "Decorator/VariableName Decorator/CallExpression/VariableName": tags.meta })],
});

export function codeView(name: string, label: string): Extension {
  return [
    lineNumbers(),
    highlightSpecialChars(),
    syntaxHighlighting(colours),
    EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
    isTypeScript(name) ? typescript : name.endsWith(".xml") ? xml() : [],
  ];
}
