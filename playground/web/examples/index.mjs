// The examples, each in the folder named by its id. Links hold the ids, so an id is never changed or removed.
import fs from "node:fs";
import path from "node:path";

const list = [
  {
    id: "interfaces",
    title: "Interfaces and generics",
    hint: "Types are the only tokens. Edit on the left; the wiring follows.",
    result: "generated",
    files: ["main.ts", "ports.ts", "adapters.ts"],
  },
  {
    id: "aspect",
    title: "An aspect",
    hint: "Advice is woven into a subclass, so calls on this are advised too.",
    result: "generated",
    files: ["aspects.ts", "shop.ts", "main.ts"],
  },
  {
    id: "scopes",
    title: "Scopes",
    hint: "A singleton reaches shorter-lived beans through a Provider.",
    result: "graph",
    files: ["beans.ts", "main.ts"],
  },
  {
    id: "transaction",
    title: "A transaction on SQLite",
    hint: "The database runs in this page. Remove @Transactional and the second transfer goes wrong.",
    result: "graph",
    files: ["bank.ts", "database.ts", "main.ts"],
  },
  {
    id: "xml",
    title: "Bean XML",
    hint: "Spring's XML compiles to the same plain code. Misspell a ref to see it checked.",
    result: "generated",
    files: ["beans.xml", "school/model.ts", "main.ts"],
  },
  {
    id: "mistake",
    title: "A wiring mistake",
    hint: "The mistake is found before anything runs. The message says how to mend it.",
    result: "graph",
    files: ["main.ts"],
  },
];

export const examples = list.map((example) => {
  const read = (name) =>
    fs.readFileSync(
      path.join(import.meta.dirname, example.id, name),
      "utf8",
    );
  return {
    ...example,
    files: example.files.map((name) => [name, read(name)]),
  };
});
