import { HairspringError } from "../core/error.js";
import { pathOf } from "../text/file-system.js";
import { embeddedResource, embeddedResources, type EmbeddedFile } from "./embedded.js";
import { fileResource, fileResources } from "./file.js";
import { httpResource } from "./http.js";
import { dataResource } from "./memory.js";
import { schemeOf, withoutScheme } from "./paths.js";
import { isPattern } from "./patterns.js";
import type { Resource, ResourceLoader, ResourceOptions } from "./resource.js";

type Files = readonly EmbeddedFile[];

const SCHEMES_HINT = "A location starts with classpath:, classpath*:, file:, http:, https: or data:.";

export function resourceAt(files: Files, location: string, options?: ResourceOptions): Resource {
  const scheme = schemeOf(location) ?? "classpath";
  if (scheme === "classpath" || scheme === "classpath*") return embeddedResource(files, withoutScheme(location));
  if (scheme === "file") return fileResource(pathOf(location));
  if (scheme === "http" || scheme === "https") return httpResource(location, options);
  if (scheme === "data") return dataResource(location);
  throw new HairspringError("invalid-location", `${scheme}: is not a kind of location. ${SCHEMES_HINT}`);
}

/** What a pattern matches. As in Spring, a location without wildcards stands for itself, existing or not. */
export function resourcesAt(files: Files, pattern: string): Resource[] {
  const scheme = schemeOf(pattern) ?? "classpath";
  const path = withoutScheme(pattern);
  if (scheme === "classpath*" || (scheme === "classpath" && isPattern(path))) {
    return embeddedResources(files, path, scheme === "classpath*");
  }
  return scheme === "file" && isPattern(path) ? fileResources(pathOf(pattern)) : [resourceAt(files, pattern)];
}

export function createResourceLoader(files: Files): ResourceLoader {
  return {
    getResource: (location, options) => resourceAt(files, location, options),
    async getResources(pattern) {
      const resources = resourcesAt(files, pattern);
      return resources.length === 1 && !(await resources[0]!.exists()) ? [] : resources;
    },
  };
}
