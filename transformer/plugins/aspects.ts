import { aspectsFeature } from "../resolve/aspects/feature.js";
import type { PluginFactory } from "./plugin.js";

/** Aspects rewrite nothing of their own: the wiring prints the layers that they add. */
export const aspects: PluginFactory = aspectsFeature;
