import { ON_CLASS } from "../../resolve/places.js";
import type { PluginFactory } from "../plugin.js";
import { joinBeanFiles } from "./resolve/bean-files.js";

export const beanXml: PluginFactory = () => ({
  placement: [{ annotations: ["ImportResource"], ...ON_CLASS }],
  join: joinBeanFiles,
});
