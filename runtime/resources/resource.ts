/** Something that can be read, wherever it lies. Reading one that does not exist rejects with code "no-such-resource". */
export interface Resource {
  /** The last part of its path, if it has one. */
  readonly filename: string | undefined;
  /** Where it is, for messages. A URL's credentials and query are left out. */
  readonly description: string;
  /** Its `file:`, `http:`, `https:` or `data:` URL, as it was given. An embedded file has none. */
  readonly url?: URL | undefined;
  /** Its absolute path, if it lies in the file system. An embedded file does not. */
  readonly filePath?: string | undefined;
  /** Whether it is there. Rejects where that cannot be told, as when a server fails. */
  exists(): Promise<boolean>;
  /** Its text. A byte-order mark decides the encoding; then `encoding`, a declared charset, UTF-8. */
  text(encoding?: string): Promise<string>;
  /** Its content, in an array that is the caller's to change. */
  bytes(): Promise<Uint8Array>;
  /** Its content, piece by piece. Errors arrive through the stream. */
  stream(): ReadableStream<Uint8Array>;
  /** Its length in bytes. */
  size(): Promise<number>;
  /** When it last changed; `undefined` where that is not known, as for an embedded file. */
  lastModified(): Promise<Date | undefined>;
  /** The resource at a path relative to this one's folder. */
  relative(path: string): Resource;
}

/** How a resource is read. */
export interface ResourceOptions {
  /** How long an HTTP read may take, or for a stream, each wait for more. The default is 30. */
  timeoutSeconds?: number;
}

/** Finds resources by location: `classpath:` (the default), `classpath*:`, `file:`, `http:`, `https:` or `data:`. */
export interface ResourceLoader {
  /** The resource at a location, whether or not it exists. */
  getResource(location: string, options?: ResourceOptions): Resource;
  /** The resources that exist and match a pattern with `*` and `**`, sorted by path. */
  getResources(pattern: string): Promise<Resource[]>;
}

/** A bean that is given the context's `ResourceLoader` before it is initialised. */
export interface ResourceLoaderAware {
  setResourceLoader(loader: ResourceLoader): void;
}
