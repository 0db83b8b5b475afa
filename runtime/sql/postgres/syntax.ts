import type { Syntax } from "../lexer.js";

export const syntax: Syntax = {
  blank: /\s+|--[^\r\n]*/y,
  quoted:
    /[eE]'[^'\\]*(?:(?:\\[^]|'')[^'\\]*)*'?|'[^']*'?|"[^"]*"?|(\$(?:[a-zA-Z_\u0080-\uffff][\w\u0080-\uffff]*)?\$)[^]*?(?:\1|$)/y,
  nestedComments: true,
  placeholder: (position) => `$${position}`,
  // One array holds any number of items, none too. OPERATOR binds more tightly than a comparison, as IN does.
  list: (items, negated) => ({ sql: negated ? "OPERATOR(<>) ALL(?)" : "OPERATOR(=) ANY(?)", params: [items] }),
};
