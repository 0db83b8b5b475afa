import { createRequire } from "node:module";
import { dirname } from "pathe";

const require = createRequire(import.meta.url);
const manifest = require.resolve("hairspring/package.json");

/** The copy of Hairspring that is running. */
export const ownPackage = {
  folder: dirname(manifest),
  version: (require(manifest) as { version: string }).version,
};
