// `jest.mock` must run before the imports above it. Jest leaves that to transforms, and ships one that does it.
import { createRequire } from "node:module";
import { dirname } from "pathe";
import { findPackage } from "../compilers/load.js";
import { withInlineMap, type Code } from "../modules/module.js";
import { SetupError } from "../setup-error.js";

interface BabelJest {
  createTransformer(options: object): { process(text: string, file: string, request: object): Code };
}

const HOISTED = /\bjest\s*\.\s*(mock|unmock|deepUnmock|enableAutomock|disableAutomock)\b/;
const IMPORTED = /^const (\w+) = (?:__importStar\()?require\("@jest\/globals"\)/gm;

function loadBabelJest(root: string): BabelJest {
  // Step by step, as a package manager may show each package only its own dependencies.
  let folder = root;
  for (const name of ["jest", "@jest/core", "jest-config", "babel-jest"]) {
    const found = findPackage(folder, name);
    if (found && name === "babel-jest") return createRequire(found.manifest)("babel-jest") as BabelJest;
    if (found) folder = dirname(found.manifest);
  }
  throw new SetupError("jest.mock needs babel-jest, which is not installed. Run: npm install -D babel-jest");
}

/** `compiled` is CommonJS. */
export function hoistMocks(compiled: Code, file: string, request: { config: { rootDir: string } }): Code {
  if (!HOISTED.test(compiled.code)) return compiled;
  // Babel does not know TypeScript's spelling of an imported `jest`. Every module has the same object in scope.
  const imported = new Set([...compiled.code.matchAll(IMPORTED)].map(([, name]) => name));
  const code = compiled.code.replace(/\b(\w+)\.(?=jest\.)/g, (text, name: string) =>
    imported.has(name) ? " ".repeat(text.length) : text,
  );
  return loadBabelJest(request.config.rootDir)
    .createTransformer({ babelrc: false, configFile: false })
    .process(withInlineMap({ ...compiled, code }, file), file, { ...request, instrument: false });
}
