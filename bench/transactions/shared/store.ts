// The no-op database that every contender uses. Its counts show that they all did the same work.
export const counts = { begun: 0, committed: 0 };

export class Connection {
  async commit(): Promise<void> {
    counts.committed++;
  }

  async rollback(): Promise<void> {}
}

export async function begin(): Promise<Connection> {
  counts.begun++;
  return new Connection();
}
