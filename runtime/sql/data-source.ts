/** A database. Make one with `postgres`, `mysql` or `sqlite`, from the entry point of that name. */
export interface DataSource {
  /** "postgres", "mysql" or "sqlite". */
  readonly dialect: string;
}
