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
interface PgWire extends Emitter {
  readonly stream: { destroy(): void };
  connect(portOrPath: number | string, host?: string): void;
  cancel(processID: number, secretKey: number): void;
}

export interface PgClient extends Emitter {
  readonly host: string;
  readonly port: number;
  readonly processID: number;
  readonly secretKey: number;
  readonly connection?: PgWire;
  query(query: unknown, values?: unknown): Promise<PgResult>;
  release(destroy?: boolean): void;
}

export interface PgPool extends Emitter {
  readonly options: object;
  readonly totalCount: number;
  connect(): Promise<PgClient>;
}
