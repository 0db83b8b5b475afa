import { aspects } from "./aspects.js";
import { container } from "./container.js";

/** Every diagnostic, by the name that appears in its message. */
export const catalogue = {
  ...container,
  ...aspects,
};

export type DiagnosticName = keyof typeof catalogue;
