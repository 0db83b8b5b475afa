// What hosts make of a file that no program holds.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { mentionsIn } from "../../transformer/hosts/modules/mentions.js";

const TYPES = 'import type { Provider } from "hairspring";';
const FILES = {
  "": [
    '// import { createContext } from "hairspring";\ncreateContext();',
    'const page = `${1}\nimport { createContext } from "hairspring";\n@Service class A {}`;',
    'import { createContext } from "react"; const name = "hairspring";',
  ],
  importsUs: [
    'export { createContext } from "hairspring"; import type { validate } from "hairspring/validation";',
    `${TYPES} /*\n@param createContext(x) */ class A {}`,
    `${TYPES} import { createContext } from "react"; createContext(); form.validate();`,
    'import { createContext } from "react"\nimport "hairspring"\ncreateContext()',
  ],
  "importsUs needsCompiling": [
    'import { Autowired } from "hairspring"; class A { @Autowired b }',
    'import { validate as check } from "hairspring/validation"; check(A, a);',
  ],
  "importsUs takesStarter needsCompiling": [
    'import * as hs from "hairspring"; hs.createContext();',
    'import { /* } */ createContext as start } from /* ours */ "hairspring";',
    '"use strict"; let { createContextSync } = require("hairspring");',
    'const tick = /`/, text = `${{ a: `}` }.a}`; require("hairspring").createContext(); `;`',
  ],
};

test("comments, strings and layout do not decide whether a file needs the compiler", () => {
  for (const [expected, texts] of Object.entries(FILES)) {
    for (const text of texts) {
      const found = Object.entries(mentionsIn(text)).flatMap(([name, holds]) => (holds ? name : []));
      assert.is(found.join(" "), expected, text);
    }
  }
});

test.run();
