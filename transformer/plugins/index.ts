// The features beyond the container. At each stage they run in this order.
import { aspects } from "./aspects.js";
import { http } from "./http.js";
import { libraries } from "./libraries.js";
import { messages } from "./messages.js";
import type { PluginFactory } from "./plugin.js";
import { properties } from "./properties.js";
import { resources } from "./resources.js";
import { testing } from "./testing.js";
import { transactions } from "./transactions.js";
import { validation } from "./validation.js";
import { beanXml } from "./xml.js";

const FEATURES: readonly PluginFactory[] = [
  // Bean XML comes first, since it declares beans that the others read.
  beanXml,
  properties,
  // After properties, whose values may name files to embed.
  resources,
  messages,
  // After properties, since it checks what they bind.
  validation,
  aspects,
  transactions,
  http,
  testing,
];

export const PLUGINS: readonly PluginFactory[] = [...FEATURES, libraries(FEATURES)];
