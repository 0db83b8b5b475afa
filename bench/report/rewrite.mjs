// Writes the page again from the last run's results, without measuring.
import fs from "node:fs";
import { docs, refuse } from "../lib/settings.mjs";
import { PAGE, RUN_FILE, writePage } from "./page.mjs";

if (!fs.existsSync(RUN_FILE)) refuse("There are no results yet: run the benchmark first.");
await writePage(JSON.parse(fs.readFileSync(RUN_FILE, "utf8")), docs ?? PAGE);
