import { HairspringError } from "../core/error.js";
import { BaseResource, fromBase64 } from "./base.js";
import { filenameOf, folderOf, withinRoot } from "./paths.js";
import { matchesPath } from "./patterns.js";
import type { Resource } from "./resource.js";

/** A path below the root, and the content: UTF-8 as text, anything else as base64. A library's files name it. */
export type EmbeddedFile = readonly [path: string, content: string, isBase64?: boolean, library?: string];

class EmbeddedResource extends BaseResource {
  readonly #files: readonly EmbeddedFile[];
  readonly #path: string;
  readonly #file: EmbeddedFile | undefined;

  constructor(files: readonly EmbeddedFile[], path: string, file: EmbeddedFile | undefined) {
    super(`classpath:${path}${file?.[3] ? ` in ${file[3]}` : ""}`, filenameOf(path));
    this.#files = files;
    this.#path = path;
    this.#file = file;
  }

  override async exists(): Promise<boolean> {
    return this.#file !== undefined;
  }

  async bytes(): Promise<Uint8Array> {
    const [, content, isBase64] = this.#existing();
    return isBase64 ? fromBase64(content) : new TextEncoder().encode(content);
  }

  override async lastModified(): Promise<undefined> {
    this.#existing();
  }

  override relative(path: string): Resource {
    return embeddedResource(this.#files, folderOf(this.#path) + path, this.#file?.[3]);
  }

  #existing(): EmbeddedFile {
    if (this.#file) return this.#file;
    const reason =
      withinRoot(this.#path) === undefined
        ? "climbs out of the source root"
        : "does not exist, or was not embedded: a location that is not a literal needs @EmbedResources";
    throw new HairspringError("no-such-resource", `${this.description} ${reason}.`);
  }
}

/** The file at a path: that of `library` if it has one, else the program's own, else the first library's. */
export function embeddedResource(files: readonly EmbeddedFile[], written: string, library?: string): Resource {
  const path = withinRoot(written);
  const found = files.filter((file) => file[0] === path);
  return new EmbeddedResource(files, path ?? written, found.find((file) => file[3] === library) ?? found[0]);
}

export function embeddedResources(files: readonly EmbeddedFile[], written: string, libraries: boolean): Resource[] {
  const pattern = withinRoot(written);
  return files
    .filter(([path, , , library]) => pattern !== undefined && (libraries || !library) && matchesPath(pattern, path))
    .map((file) => new EmbeddedResource(files, file[0], file));
}
