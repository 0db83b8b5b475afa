// The parts of `pg` that are used here.

export interface PgResult {
  readonly command: string;
  readonly rowCount: number | null;
  readonly rows: Record<string, unknown>[];
}

interface Emitter {
  on(event: string, listener: (value: unknown) => void): unknown;
  removeListener(event: string, listener: (value: unknown) => void): unknown;
}

/** The socket of a client, with the messages of the protocol. `pg-native` has none. */
export interface PgWire extends Emitter {
  readonly stream: { destroy(): void };
  connect(portOrPath: number | string, host?: string): void;
  cancel(processID: number, secretKey: number): void;
  parse(statement: object): void;
  bind(portal: object): void;
  describe(portal: object): void;
  execute(portal: object): void;
  close(portal: object): void;
  flush(): void;
  sync(): void;
}

export interface PgClient extends Emitter {
  readonly host: string;
  readonly port: number;
  readonly processID: number;
  readonly secretKey: number;
  readonly connection?: PgWire;
  query(query: unknown, values?: unknown): Promise<PgResult>;
  getTransactionStatus?(): string | null;
  release(destroy?: boolean): void;
}

/** A query that writes its own messages, such as a cursor or a COPY. The client calls it with the answers. */
export interface Submittable {
  readonly text?: string;
  readonly values?: unknown;
  /** The cursor inside a `pg-query-stream`. */
  readonly cursor?: Submittable;
  callback?: unknown;
  submit(wire: object): unknown;
  handleError(error: unknown, wire?: object): void;
  handleReadyForQuery(wire: object): void;
}

export interface PgPool extends Emitter {
  readonly options: object;
  readonly totalCount: number;
  connect(): Promise<PgClient>;
}
