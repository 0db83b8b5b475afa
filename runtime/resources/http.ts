import { HairspringError } from "../core/error.js";
import { BaseResource, pulledStream } from "./base.js";
import { charsetOf } from "./memory.js";
import { filenameOf } from "./paths.js";
import type { Resource, ResourceOptions } from "./resource.js";

const DEFAULT_TIMEOUT_SECONDS = 30;
/** A longer delay makes `setTimeout` fire at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

class HttpResource extends BaseResource {
  readonly #url: URL;
  readonly #seconds: number;

  constructor(url: URL, seconds: number) {
    const filename = filenameOf(url.pathname);
    super(url.origin + url.pathname, filename && decoded(filename));
    this.#url = url;
    this.#seconds = seconds;
  }

  get url(): URL {
    return new URL(this.#url);
  }

  override async exists(): Promise<boolean> {
    try {
      await this.#headers();
      return true;
    } catch (error) {
      if ((error as HairspringError).code === "no-such-resource") return false;
      throw error;
    }
  }

  async bytes(): Promise<Uint8Array> {
    return (await this.#content()).bytes;
  }

  override async text(encoding?: string): Promise<string> {
    const { bytes, charset } = await this.#content();
    return this.decode(bytes, encoding ?? charset);
  }

  override stream(): ReadableStream<Uint8Array> {
    const abort = new AbortController();
    let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
    return pulledStream(
      async (controller) => {
        const chunk = await this.#timed(async (signal) => {
          reader ??= this.#accepted(await this.#fetch("GET", signal)).body?.getReader();
          return (await reader?.read())?.value;
        }, abort);
        if (chunk) controller.enqueue(chunk);
        else controller.close();
      },
      () => abort.abort(),
    );
  }

  override async size(): Promise<number> {
    const headers = await this.#headers();
    const length = headers.get("content-length");
    // The length of a compressed body is not that of the content.
    return length && !headers.has("content-encoding") ? Number(length) : super.size();
  }

  override async lastModified(): Promise<Date | undefined> {
    const date = new Date((await this.#headers()).get("last-modified") ?? NaN);
    return isNaN(date.getTime()) ? undefined : date;
  }

  override relative(path: string): Resource {
    // The dot keeps a path such as `//other.host/` on this server, which may have been given credentials.
    return new HttpResource(new URL(`./${path.replace(/^\/+/, "")}`, this.#url), this.#seconds);
  }

  #content(): Promise<{ bytes: Uint8Array; charset: string | undefined }> {
    return this.#timed(async (signal) => {
      const response = this.#accepted(await this.#fetch("GET", signal));
      const charset = charsetOf(response.headers.get("content-type"));
      return { bytes: new Uint8Array(await response.arrayBuffer()), charset };
    });
  }

  #headers(): Promise<Headers> {
    return this.#timed(async (signal) => {
      let response = await this.#fetch("HEAD", signal);
      // Some servers lack HEAD, and a signed URL is good for GET alone.
      if ([403, 405, 501].includes(response.status)) response = await this.#fetch("GET", signal);
      await response.body?.cancel();
      return this.#accepted(response).headers;
    });
  }

  #fetch(method: string, signal: AbortSignal): Promise<Response> {
    const url = new URL(this.#url);
    const headers: Record<string, string> = {};
    // `fetch` refuses credentials in a URL, with a message that shows them.
    if (url.username || url.password) {
      const credentials = new TextEncoder().encode(decoded(`${url.username}:${url.password}`));
      headers["authorization"] = `Basic ${btoa(String.fromCharCode(...credentials))}`;
      url.username = url.password = "";
    }
    return fetch(url, { method, headers, signal });
  }

  #accepted(response: Response): Response {
    if (response.ok) return response;
    const code = [404, 410].includes(response.status) ? "no-such-resource" : "resource-unreadable";
    throw new HairspringError(code, `${this.description} answered with status ${response.status}.`);
  }

  async #timed<T>(work: (signal: AbortSignal) => Promise<T>, abort = new AbortController()): Promise<T> {
    const timer = setTimeout(() => abort.abort(), Math.min(this.#seconds * 1000, LONGEST_DELAY));
    try {
      return await work(abort.signal);
    } catch (cause) {
      const late = abort.signal.aborted;
      // Frees the connection of a body that will not be read.
      abort.abort();
      if (cause instanceof HairspringError) throw cause;
      throw late
        ? new HairspringError("resource-timeout", `${this.description} took longer than ${this.#seconds} s.`)
        : new HairspringError("resource-unreadable", `${this.description} cannot be fetched.`, { cause });
    } finally {
      clearTimeout(timer);
    }
  }
}

/** The resource at an `http:` or `https:` URL. An error status is an error, and so is a read that takes too long. */
export function httpResource(url: string | URL, options?: ResourceOptions): Resource {
  const seconds = options?.timeoutSeconds ?? DEFAULT_TIMEOUT_SECONDS;
  if (!(seconds > 0)) throw new RangeError("timeoutSeconds must be above 0.");
  try {
    const parsed = new URL(url);
    if (/^https?:$/.test(parsed.protocol)) return new HttpResource(parsed, seconds);
  } catch {
    // Reported below, without the URL, which may hold a password.
  }
  throw new HairspringError("invalid-location", "The location is not a well-formed http: or https: URL.");
}
