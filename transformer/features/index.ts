// The features beyond the container. At each stage they run in this order.
import { annotatedMethods } from "./annotated-methods/index.js";
import { aspects } from "./aspects/index.js";
import { background } from "./background/index.js";
import { cache } from "./cache/index.js";
import { conditions } from "./conditions/index.js";
import { http } from "./http/index.js";
import { libraries } from "./libraries/index.js";
import { lifecycle } from "./lifecycle/index.js";
import { messages } from "./messages/index.js";
import type { PluginFactory } from "./plugin.js";
import { properties } from "./properties/index.js";
import { resilience } from "./resilience/index.js";
import { resources } from "./resources/index.js";
import { testing } from "./testing/index.js";
import { transactions } from "./transactions/index.js";
import { validation } from "./validation/index.js";
import { beanXml } from "./xml/index.js";

const FEATURES: readonly PluginFactory[] = [
  // Bean XML comes first, since it declares beans that the others read.
  beanXml,
  // Ahead of whatever reads a property for a bean, which one that is left out must not need.
  conditions,
  properties,
  // After properties, whose values may name files to embed.
  resources,
  messages,
  // After properties, since it checks what they bind.
  validation,
  aspects,
  transactions,
  background,
  annotatedMethods,
  // After transactions, since a retry looks at its method's.
  resilience,
  cache,
  http,
  testing,
  // Last, since the others may add beans to its phases.
  lifecycle,
];

export const PLUGINS: readonly PluginFactory[] = [...FEATURES, libraries(FEATURES)];
