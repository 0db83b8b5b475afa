import { joinBeanFiles } from "../resolve/xml/feature.js";
import type { PluginFactory } from "./plugin.js";

export const beanXml: PluginFactory = () => ({ join: joinBeanFiles });
