// Hairspring, hand-written wiring and the other containers: size, start, lookups, prototypes and request scope.
import { publish } from "../lib/suite.mjs";
import { contenders } from "./contenders/index.mjs";
import { measureOperations } from "./operations.mjs";
import { measureStart } from "./start.mjs";

const settings = {
  title: "How each container is used",
  method: "The generated programs are left in `bench/.tmp/containers/`.",
  columns: ["Container", "Setting"],
  textColumns: 2,
  rows: contenders.map(({ name, setting }) => [name, setting]),
};

const start = await measureStart();
const operations = await measureOperations();
publish("containers", {
  tables: [...start.tables, ...operations.tables, settings],
  verdicts: [...start.verdicts, ...operations.verdicts],
  charts: [...start.charts, ...operations.charts],
});
