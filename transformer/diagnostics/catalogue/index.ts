import { aspects } from "./aspects.js";
import { container } from "./container.js";
import { libraries } from "./libraries.js";
import { toolchain } from "./toolchain.js";
import { services } from "./services.js";
import { transactions } from "./transactions.js";
import { validation } from "./validation.js";
import { xml } from "./xml.js";

/** Every diagnostic, by the name that appears in its message. */
export const catalogue = {
  ...container,
  ...toolchain,
  ...services,
  ...aspects,
  ...transactions,
  ...validation,
  ...xml,
  ...libraries,
};

export type DiagnosticName = keyof typeof catalogue;
