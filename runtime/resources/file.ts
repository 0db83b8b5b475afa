import type { Stats } from "node:fs";
import type { FileHandle } from "node:fs/promises";
import { fileError, fileSystem, isAbsent, namesIn, noSuchFile, pathOf } from "../text/file-system.js";
import { BaseResource, pulledStream } from "./base.js";
import { filenameOf, folderOf } from "./paths.js";
import { isPattern, matchesName } from "./patterns.js";
import type { Resource } from "./resource.js";

type Files = NonNullable<ReturnType<typeof fileSystem>>["promises"];

const CHUNK_BYTES = 64 * 1024;

class FileResource extends BaseResource {
  readonly #path: string;

  constructor(path: string) {
    super(`file:${path}`, filenameOf(path));
    this.#path = path;
  }

  get filePath(): string | undefined {
    return globalThis.process?.getBuiltinModule?.("path")?.resolve(this.#path);
  }

  get url(): URL | undefined {
    return globalThis.process?.getBuiltinModule?.("url")?.pathToFileURL(this.#path);
  }

  override async exists(): Promise<boolean> {
    try {
      await this.#stats();
      return true;
    } catch (error) {
      if ((error as { code?: string }).code === "no-such-resource") return false;
      throw error;
    }
  }

  async bytes(): Promise<Uint8Array> {
    // A copy, since a `Buffer` may share its memory, and has a `slice` that does not copy.
    return new Uint8Array(await this.#access((files) => files.readFile(this.#path)));
  }

  override stream(): ReadableStream<Uint8Array> {
    let opened: Promise<FileHandle> | undefined;
    const close = async (): Promise<void> => (await opened?.catch(() => undefined))?.close();
    const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> =>
      this.#access(async (files) => {
        try {
          const handle = await (opened ??= files.open(this.#path));
          const { buffer, bytesRead } = await handle.read(new Uint8Array(CHUNK_BYTES), 0, CHUNK_BYTES);
          if (bytesRead > 0) return controller.enqueue(buffer.subarray(0, bytesRead));
          await close();
          controller.close();
        } catch (error) {
          await close();
          throw error;
        }
      });
    return pulledStream(pull, close);
  }

  override async size(): Promise<number> {
    return (await this.#stats()).size;
  }

  override async lastModified(): Promise<Date> {
    return (await this.#stats()).mtime;
  }

  override relative(path: string): Resource {
    return new FileResource(folderOf(this.#path) + path.replace(/^\/+/, ""));
  }

  async #stats(): Promise<Stats> {
    const stats = await this.#access((files) => files.stat(this.#path));
    if (stats.isDirectory()) throw noSuchFile(this.#path);
    return stats;
  }

  async #access<T>(work: (files: Files) => Promise<T>): Promise<T> {
    const files = fileSystem()?.promises;
    if (!files) throw noSuchFile(this.#path);
    return work(files).catch((error) => Promise.reject(fileError(this.#path, error)));
  }
}

/** The file at a `file:` URL or a path, which is relative to the working directory. In a browser it does not exist. */
export function fileResource(path: string | URL): Resource {
  return new FileResource(typeof path === "string" ? path : pathOf(path.href));
}

function statsOf(path: string, method: "statSync" | "lstatSync"): Stats | undefined {
  try {
    return fileSystem()?.[method](path);
  } catch (error) {
    if (isAbsent(error)) return undefined;
    throw fileError(path, error);
  }
}

/** Enters only the folders that the pattern can match. `**` follows no symbolic link, which might lead in a circle. */
export function fileResources(pattern: string): Resource[] {
  const parts = pattern.split(/[\\/]/);
  if (parts.at(-1) === "**") parts.push("*");
  let folders = [""];
  for (const part of parts) {
    const next = new Set<string>(part === "**" ? folders : []);
    // For `**` the set grows as it is walked.
    for (const folder of part === "**" ? next : folders) {
      for (const name of isPattern(part) ? namesIn(folder) : [part]) {
        const fits = part === "**" ? statsOf(folder + name, "lstatSync")?.isDirectory() : matchesName(part, name);
        if (fits) next.add(`${folder}${name}/`);
      }
    }
    folders = [...next];
  }
  const paths = folders.map((folder) => folder.slice(0, -1)).filter((path) => statsOf(path, "statSync")?.isFile());
  return paths.sort().map((path) => new FileResource(path));
}
