// What generated code calls for resources.
export { toResource, toResources } from "../resources/converters.js";
export { embeddedResource } from "../resources/embedded.js";
export { createResourceLoader } from "../resources/loader.js";
