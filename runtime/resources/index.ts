import { inertFactory, type ClassMarker } from "../core/markers.js";

export { fileResource } from "./file.js";
export { httpResource } from "./http.js";
export { bytesResource, streamResource } from "./memory.js";
export { isReadable } from "./readable.js";
export type { Resource, ResourceLoader, ResourceLoaderAware, ResourceOptions } from "./resource.js";

/**
 * Embeds the files that match, such as `"classpath:mail/*.html"`, for locations that are only known at run time.
 * A literal location is embedded without it.
 */
export const EmbedResources: (...patterns: string[]) => ClassMarker = inertFactory;
