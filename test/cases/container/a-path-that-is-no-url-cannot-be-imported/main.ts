import { createContextSync } from "hairspring";

createContextSync();
