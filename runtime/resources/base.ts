import { HairspringError } from "../core/error.js";
import { decodeText } from "../text/decode.js";
import { inFile } from "../text/malformed.js";
import type { Resource } from "./resource.js";

/** All that follows from `bytes`; each kind of resource overrides what it can do better. */
export abstract class BaseResource implements Resource {
  constructor(
    readonly description: string,
    readonly filename: string | undefined,
  ) {}

  abstract bytes(): Promise<Uint8Array>;

  async exists(): Promise<boolean> {
    return true;
  }

  async text(encoding?: string): Promise<string> {
    return this.decode(await this.bytes(), encoding);
  }

  stream(): ReadableStream<Uint8Array> {
    return pulledStream(async (controller) => {
      controller.enqueue(await this.bytes());
      controller.close();
    });
  }

  async size(): Promise<number> {
    return (await this.bytes()).length;
  }

  async lastModified(): Promise<Date | undefined> {
    return undefined;
  }

  relative(path: string): Resource {
    throw new HairspringError("invalid-location", `${this.description} has no folder in which to find ${path}.`);
  }

  protected decode(bytes: Uint8Array, encoding: string | undefined): string {
    return inFile(this.description, () => decodeText(bytes, encoding));
  }
}

/** A stream that opens nothing until it is read. */
export function pulledStream(
  pull: (controller: ReadableStreamDefaultController<Uint8Array>) => Promise<void>,
  cancel?: () => Promise<void> | void,
): ReadableStream<Uint8Array> {
  return new ReadableStream<Uint8Array>({ pull, cancel }, { highWaterMark: 0 });
}

export function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}
