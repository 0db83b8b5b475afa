import type { Syntax } from "../lexer.js";
import { listOfPlaceholders } from "../values.js";

export const syntax: Syntax = {
  // The server runs what is in /*! ... */, so that is no comment.
  blank: /\s+|(?:--(?=\s|$)|#)[^\n]*|\/\*(?!M?!)[^]*?\*\//y,
  quoted: /'[^'\\]*(?:\\[^][^'\\]*)*'?|"[^"\\]*(?:\\[^][^"\\]*)*"?|`[^`]*`?|\/\*M?!\d*/y,
  nestedComments: false,
  placeholder: () => "?",
  list: /* @__PURE__ */ listOfPlaceholders("SELECT NULL FROM DUAL WHERE FALSE"),
};
