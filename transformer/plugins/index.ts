// The features beyond the container. At each stage they run in this order.
import type { PluginFactory } from "./plugin.js";

export const PLUGINS: readonly PluginFactory[] = [
  // Bean XML comes first, since it declares beans that the others read.
  // Properties, resources and messages.
  // Validation.
  // Aspects.
  // Transactions.
  // HTTP scopes.
  // Tests.
  // Libraries.
];
