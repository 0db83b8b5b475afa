import { Component, PostConstruct } from "hairspring";
import type { SqlTemplate } from "hairspring/sql";
import { Transactional } from "hairspring/tx";

/** Creates and fills the tables, unless an earlier run has. The same SQL suits SQLite and PostgreSQL. */
@Component
export class Schema {
  constructor(private readonly sql: SqlTemplate) {}

  @PostConstruct
  @Transactional
  create(): Promise<void> {
    return this.sql.execute(`
      CREATE TABLE IF NOT EXISTS book (
        isbn TEXT PRIMARY KEY, title TEXT NOT NULL, price INTEGER NOT NULL, stock INTEGER NOT NULL
      );
      CREATE TABLE IF NOT EXISTS account (customer TEXT PRIMARY KEY, balance INTEGER NOT NULL);
      INSERT INTO book VALUES ('1001', 'Emma', 1200, 10), ('1002', 'Ulysses', 3000, 5) ON CONFLICT DO NOTHING;
      INSERT INTO account VALUES ('alice', 5000), ('bob', 100000) ON CONFLICT DO NOTHING;
    `);
  }
}
