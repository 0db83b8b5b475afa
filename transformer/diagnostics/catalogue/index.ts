import type { CatalogueEntry } from "../entry.js";
import { accounting } from "./accounting.js";
import { container } from "./container.js";
import { matching } from "./matching.js";
import { toolchain } from "./toolchain.js";
import { weave } from "./weave.js";

export const coreCatalogue = { ...container, ...matching, ...accounting, ...toolchain, ...weave };

/** Every diagnostic, by the name that appears in its message. features/catalogue.ts adds those of the features. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Catalogue extends Record<keyof typeof coreCatalogue, CatalogueEntry> {}

export type DiagnosticName = keyof Catalogue;
