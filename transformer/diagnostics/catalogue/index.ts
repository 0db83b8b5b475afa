import { aspects } from "./aspects.js";
import { container } from "./container.js";
import { services } from "./services.js";
import { validation } from "./validation.js";

/** Every diagnostic, by the name that appears in its message. */
export const catalogue = {
  ...container,
  ...services,
  ...aspects,
  ...validation,
};

export type DiagnosticName = keyof typeof catalogue;
