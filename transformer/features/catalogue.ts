// Adds each feature's diagnostics to those of the core.
import { coreCatalogue, type Catalogue } from "../diagnostics/catalogue/index.js";
import type { CatalogueEntry } from "../diagnostics/entry.js";
import { annotatedMethods } from "./annotated-methods/catalogue.js";
import { aspects } from "./aspects/catalogue.js";
import { background } from "./background/catalogue.js";
import { cache } from "./cache/catalogue.js";
import { conditions } from "./conditions/catalogue.js";
import { libraries } from "./libraries/catalogue.js";
import { lifecycle } from "./lifecycle/catalogue.js";
import { messages } from "./messages/catalogue.js";
import { properties } from "./properties/catalogue.js";
import { resilience } from "./resilience/catalogue.js";
import { resources } from "./resources/catalogue.js";
import { transactions } from "./transactions/catalogue.js";
import { validation } from "./validation/catalogue.js";
import { xml } from "./xml/catalogue.js";

const featureCatalogue = {
  ...annotatedMethods,
  ...aspects,
  ...background,
  ...cache,
  ...conditions,
  ...libraries,
  ...lifecycle,
  ...messages,
  ...properties,
  ...resilience,
  ...resources,
  ...transactions,
  ...validation,
  ...xml,
};

declare module "../diagnostics/catalogue/index.js" {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface Catalogue extends Record<keyof typeof featureCatalogue, CatalogueEntry> {}
}

export const catalogue: Catalogue = { ...coreCatalogue, ...featureCatalogue };
