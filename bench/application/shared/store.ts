/** Counters in memory, with transactions. It stands in for a database, whose time would hide the framework's. */
export class MemoryStore {
  readonly counters = new Map<string, number>();

  async add(key: string, amount: number): Promise<void> {
    increase(this.counters, key, amount);
  }

  async begin(): Promise<MemoryTransaction> {
    return new MemoryTransaction(this.counters);
  }
}

export class MemoryTransaction {
  private readonly pending: [string, number][] = [];

  constructor(private readonly counters: Map<string, number>) {}

  async add(key: string, amount: number): Promise<void> {
    this.pending.push([key, amount]);
  }

  async commit(): Promise<void> {
    for (const [key, amount] of this.pending) increase(this.counters, key, amount);
  }

  async rollback(): Promise<void> {
    this.pending.length = 0;
  }
}

export function increase(counters: Map<string, number>, key: string, amount: number): void {
  counters.set(key, (counters.get(key) ?? 0) + amount);
}
