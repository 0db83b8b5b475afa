// One program in many equivalent spellings must give one trace of injection, advice and transaction, or be refused.
// SEED and PROGRAMS make another run, or a longer one.
import path from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { SEALED, installed, publish } from "../libraries/support.js";
import { build } from "../support/build.js";
import { TRACE, choose, isRefused, spell, type Choices } from "./spellings/program.js";

const seed = Number(process.env.SEED ?? 1);
const total = Number(process.env.PROGRAMS ?? 80);
/** Programs share a project, since starting a compiler costs more than compiling one of them. */
const size = Math.min(50, Math.ceil(total / 4));

function randomFrom(state: number) {
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

const inFolder = (index: number, files) => Object.entries(files).map(([name, text]) => [`p${index}/${name}`, text]);

function project(programs: Choices[], asLibrary: boolean, compilerOptions) {
  const spelt = programs.map((choices, index) => spell(choices, asLibrary ? `@acme/billing/p${index}` : "./index.js"));
  const beans = Object.fromEntries(spelt.flatMap((each, index) => inFolder(index, each.beans)));
  const exports = Object.fromEntries(programs.map((_, index) => [`./p${index}`, `./dist/p${index}/index.js`]));
  const files = {
    ...(asLibrary ? installed(publish(beans, { ...SEALED, exports }, {}, compilerOptions)) : beans),
    ...Object.fromEntries(spelt.map(({ main }, index) => [`p${index}/main.ts`, main])),
    "main.ts": `for (let index = 0; index < ${programs.length}; index++) {
      console.log(await import(\`./p\${index}/main.js\`).then((each) => each.default()).catch((error) => JSON.stringify(String(error))));
    }`,
  };
  return build(files, { compilerOptions });
}

/** For each program, the names of its diagnostics. */
function namesByProgram({ diagnostics }, programs: Choices[]) {
  const isIn = (index: number, file: string) => path.basename(path.dirname(file)) === `p${index}`;
  return programs.map((_, index) =>
    diagnostics.filter(({ location }) => isIn(index, location.file)).map(({ name }) => name),
  );
}

const random = randomFrom(seed);
for (let batch = 0; batch * size < total; batch++) {
  const [experimentalDecorators, asLibrary] = [batch % 2 === 1, batch % 4 >= 2];
  const programs = Array.from({ length: size }, () => choose(random, experimentalDecorators));
  const title = `seed ${seed}, batch ${batch}: ${experimentalDecorators ? "legacy" : "standard"} decorators${asLibrary ? ", in a library" : ""}`;

  test(title, async () => {
    const refused = programs.filter(isRefused);
    const names = namesByProgram(project(refused, false, { experimentalDecorators }), refused);
    assert.equal(
      refused.filter((_, index) => !names[index].includes("misplaced-annotation")),
      [],
    );

    const sound = programs.filter((choices) => !isRefused(choices));
    const built = project(sound, asLibrary, { experimentalDecorators });
    const [traces, reported] = [(await built.run()).stdout.split("\n"), namesByProgram(built, sound)];
    const wrong = sound.flatMap((choices, index) =>
      traces[index] === TRACE && reported[index].length === 0
        ? []
        : `${JSON.stringify(choices)} [${reported[index]}] ${traces[index]?.slice(0, 200)}`,
    );
    assert.equal(wrong, [], built.report);
  });
}

test.run();
