import { container } from "./container.js";

/** Every diagnostic, by the name that appears in its message. */
export const catalogue = {
  ...container,
};

export type DiagnosticName = keyof typeof catalogue;
