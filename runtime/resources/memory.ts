import { HairspringError } from "../core/error.js";
import { BaseResource, fromBase64, pulledStream } from "./base.js";
import type { Resource } from "./resource.js";

class BytesResource extends BaseResource {
  readonly #bytes: Uint8Array;
  readonly #charset: string | undefined;

  constructor(description: string, filename: string | undefined, bytes: Uint8Array, charset?: string) {
    super(description, filename);
    this.#bytes = bytes;
    this.#charset = charset;
  }

  async bytes(): Promise<Uint8Array> {
    return this.#bytes.slice();
  }

  override text(encoding = this.#charset): Promise<string> {
    return super.text(encoding);
  }
}

/** A resource that holds a copy of some bytes, or a text as UTF-8. */
export function bytesResource(content: Uint8Array | string, filename?: string): Resource {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : new Uint8Array(content);
  return new BytesResource(filename ?? "bytes in memory", filename, bytes);
}

export function charsetOf(mediaType: string | null): string | undefined {
  return /;\s*charset="?([^";\s]+)/i.exec(mediaType ?? "")?.[1];
}

function percentDecoded(text: string): Uint8Array {
  const encoder = new TextEncoder();
  const pieces = text.split(/%([\da-f]{2})/i);
  return Uint8Array.from(
    pieces.flatMap((piece, index) => (index % 2 ? parseInt(piece, 16) : [...encoder.encode(piece)])),
  );
}

export function dataResource(location: string): Resource {
  const comma = location.indexOf(",");
  const [head, body] = [location.slice(0, comma), location.slice(comma + 1)];
  try {
    if (comma >= 0) {
      const bytes = /;\s*base64\s*$/i.test(head) ? fromBase64(decodeURIComponent(body)) : percentDecoded(body);
      const resource = new BytesResource(head, undefined, bytes, charsetOf(head));
      return Object.defineProperty(resource, "url", { get: () => new URL(location) });
    }
  } catch {
    // Reported below, without the content.
  }
  throw new HairspringError("invalid-location", "A data: location has no comma, or holds malformed base64.");
}

type ByteStream = ReadableStream<Uint8Array>;

/** The resources whose only stream was handed out. */
export const spent = /* @__PURE__ */ new WeakSet<Resource>();

class StreamResource extends BaseResource {
  readonly #open: () => ByteStream;

  constructor(open: () => ByteStream, filename: string | undefined) {
    super(filename ?? "a stream", filename);
    this.#open = open;
  }

  async bytes(): Promise<Uint8Array> {
    return new Uint8Array(await new Response(this.stream()).arrayBuffer());
  }

  override stream(): ByteStream {
    try {
      return this.#open();
    } catch (error) {
      return pulledStream(() => Promise.reject(error));
    }
  }
}

/**
 * A resource that reads a stream. Given a function, it opens a new stream for each read; given a stream, it can be
 * read once, and then rejects with code "resource-unreadable".
 */
export function streamResource(source: ByteStream | (() => ByteStream), filename?: string): Resource {
  if (typeof source === "function") return new StreamResource(source, filename);
  const resource: Resource = new StreamResource(() => {
    if (spent.has(resource))
      throw new HairspringError("resource-unreadable", `${filename ?? "The stream"} was read already.`);
    spent.add(resource);
    return source;
  }, filename);
  return resource;
}
