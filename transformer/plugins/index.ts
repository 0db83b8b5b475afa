// The features beyond the container. At each stage they run in this order.
import { aspects } from "./aspects.js";
import { http } from "./http.js";
import type { PluginFactory } from "./plugin.js";
import { testing } from "./testing.js";
import { transactions } from "./transactions.js";
import { beanXml } from "./xml.js";

export const PLUGINS: readonly PluginFactory[] = [
  // Bean XML comes first, since it declares beans that the others read.
  beanXml,
  // Properties, resources and messages.
  // Validation.
  aspects,
  transactions,
  http,
  testing,
  // Libraries.
];
