import path from "node:path";
import { cliOn, tspcIn } from "../../test/support/builders.js";

const modules = path.join(import.meta.dirname, "node_modules");

export const OLD_TSPC = tspcIn("ts-patch 3 on 5.9", modules);
export const OLD_CLASSIC = cliOn("5.9", OLD_TSPC.typescript);
