import path from "node:path";

const here = (name: string): string => path.resolve(import.meta.dirname, name);
const runtime = `${here("../../../runtime")}${path.sep}`.replace(/[^\w/]/g, "\\$&");

/** Jest's settings for `preset: "hairspring"`. */
const preset: Record<string, unknown> = {
  transform: {
    "\\.([cm]?ts|tsx)$": here("transform.js"),
    [`^${runtime}`]: here("transform.js"),
    "\\.[cm]?jsx?$": "babel-jest",
  },
  transformIgnorePatterns: [`^(?!${runtime}).*/node_modules/`],
  resolver: here("resolver.js"),
};

export default preset;
