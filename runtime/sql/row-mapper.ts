import { badStatement } from "./errors.js";

function camelCase(column: string): string {
  const name = column === column.toUpperCase() ? column.toLowerCase() : column;
  return name.replace(/(?<=[^_])_+([^_])/gu, (_all, letter: string) => letter.toUpperCase());
}

/** A mapper for `query` and `queryOne` that makes an instance for each row: `first_name` goes to `firstName`. */
export function rowMapper<T extends object>(type: new () => T): (row: Record<string, unknown>) => T {
  const properties = new Map<string, string>();
  return (row) => {
    const instance = new type() as Record<string, unknown>;
    for (const [column, value] of Object.entries(row)) {
      let property = properties.get(column);
      if (property === undefined) {
        property = camelCase(column);
        if (property === "__proto__" || typeof instance[property] === "function") {
          throw badStatement(
            `The column ${column} would replace the built-in or method ${property}. Give it an alias.`,
          );
        }
        properties.set(column, property);
      }
      instance[property] = value;
    }
    return instance as T;
  };
}
