import dotenv from "dotenv";
import fc from "fast-check";
import { parseProperties } from "hairspring/config";
import {
  fileSource,
  fileSources,
  propertiesDocuments,
  parseEnv,
  parseJson,
  propertySources,
} from "hairspring/wiring/config";
import { parseYaml } from "hairspring/wiring/yaml";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { GBK_NAME, folderWith, fuzzing, recordedCases, savedForms, thrownBy } from "./support.js";

const parsers = { properties: parseProperties, env: parseEnv, json: parseJson, yaml: parseYaml };

function readFile(name: string, content: string | Uint8Array, encoding?: string) {
  const location = `file:${folderWith({ [name]: content })}/${name}`;
  const source = propertySources({}, [fileSource(location, parsers, false, encoding)])[2]!;
  return Object.fromEntries([...source.keys!()].map((key) => [key, source.get(key)]));
}

const textOf = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 30 });

test("parseProperties agrees with every case recorded from the JDK", () => {
  const cases = recordedCases(new URL("fixtures/properties.jsonl", import.meta.url));
  assert.is(cases.length, 100);
  for (const { text, entries, error } of cases) {
    if (error) assert.is(thrownBy(() => parseProperties(text)).code, "malformed-file", text);
    else
      assert.equal(
        [...parseProperties(text)].sort(([a], [b]) => (a < b ? -1 : 1)),
        entries,
        text,
      );
  }
});

const SAMPLES = {
  "a.properties": "# 注释\nname=商店\nport = 80\nnote=caf\\u00e9\n",
  "a.env": '# 注释\nname=商店\nexport port = 80 # web\nnote="café"\n',
  "a.json": '{\n  "name": "商店",\n  "port": 80,\n  "note": "caf\\u00e9"\n}\n',
  "a.yaml": "# 注释\nname: 商店\nport: 80\nnote: café\n",
};

test("a file gives the same properties however it was saved", () => {
  for (const [name, text] of Object.entries(SAMPLES)) {
    for (const [form, bytes] of Object.entries(savedForms(text))) {
      assert.equal(readFile(name, bytes), { name: "商店", port: "80", note: "café" }, `${name} as ${form}`);
    }
  }
});

test("a legacy encoding is read when it is named, and refused with file, line and option when not", () => {
  const gbk = Buffer.concat([Buffer.from("a=1\nb="), GBK_NAME]);
  assert.equal(readFile("a.properties", gbk, "GBK"), { a: "1", b: "名称" });
  assert.equal(readFile("a.properties", Buffer.from([0x61, 0x3d, 0xe9, 0x80]), "latin1"), { a: "é€" });
  assert.equal(readFile("a.properties", "\ufeffa=é", "gbk"), { a: "é" });
  assert.match(thrownBy(() => readFile("a.properties", gbk)).message, /a\.properties:2: .*not UTF-8.*`encoding`/);
  assert.is(thrownBy(() => readFile("a.properties", gbk, "klingon")).code, "unknown-encoding");
  assert.match(thrownBy(() => readFile("a.env", Buffer.from([255, 254, 0, 0, 97, 0, 0, 0]))).message, "UTF-32");
});

test("a malformed file gets its name and line, and none of its text", () => {
  const files = [
    ["a.properties", "a=1\n\nb=hunter2\\u12", 3],
    ["a.env", "A=1\r\nhunter2\r\n", 2],
    ["a.env", 'A=1\nB="hunter2\nC=3', 2],
    ["a.json", '{\n"a": 1,\n"b": hunter2\n}', 3],
    ["a.json", '{\n"a": "hunter2",\n}', 3],
    ["a.json", '{"a":\n"C:\\hunter2"}', 2],
    ["a.json", '["hunter2"]', 1],
    ["a.yaml", "a: 1\nb: *hunter2", 2],
    ["a.yaml", "a: 1\nb: !hunter2 x", 2],
    ["a.yaml", "a: 1\na: hunter2", 2],
    ["a.yaml", "a:\n\tb: hunter2", 2],
    ["a.yaml", "hunter2", 1],
  ] as const;
  for (const [name, text, line] of files) {
    const error = thrownBy(() => readFile(name, text));
    assert.is(error.code, "malformed-file", text);
    assert.match(error.message, `${name}:${line}: `);
    assert.not.match(error.message, "hunter2");
  }
});

test("JSON and YAML flatten alike, and keep scalars as they are written", () => {
  const expected = {
    "db.id": "9007199254740993",
    "db.version": "1.10",
    "db.none": "",
    tags: ["a,b", "c"],
    "tags[0]": "a,b",
    "tags[1]": "c",
    "hosts[0].name": "x",
    empty: [],
  };
  const json = `{"db": {"id": 9007199254740993, "version": 1.10, "none": null}, "tags": ["a,b", "c"], "hosts": [{"name": "x"}], "empty": []}`;
  assert.equal(readFile("a.json", json), expected);
  assert.equal(readFile("a.yml", json), expected);
});

test("YAML has anchors, merges, tags and several documents, of which the last wins", () => {
  const text = "base: &base {a: !!int 010, b: no}\nnext:\n  <<: *base\n  b: 2\n---\nbase.a: 3\n---\n";
  assert.equal(readFile("a.yaml", text), { "base.a": "3", "base.b": "no", "next.a": "010", "next.b": "2" });
});

test("a reader that is not told the profiles refuses a document for one, at its line", () => {
  const files = [
    ["a.yaml", "url: a\n---\nspring:\n  config:\n    activate:\n      on-profile: prod\nurl: b", 6],
    ["a.yaml", "spring.profiles:\n  active: dev\n---\nspring:\n  profiles: [prod, eu]", 5],
    ["a.properties", "url=a\n#---\nspring.config.activate.on-profile=prod\nurl=b", 3],
  ] as const;
  for (const [name, text, line] of files) {
    assert.match(
      thrownBy(() => readFile(name, text)).message,
      `${name}:${line}: A document cannot depend on a profile`,
    );
  }
  assert.equal(readFile("a.yaml", "spring.profiles.active: dev"), { "spring.profiles.active": "dev" });
});

test("a condition that could never hold as it is meant is refused, at its line", () => {
  for (const expression of ["PROD", '"prod"', "prod.", "prod & eu | us", "${stage}"]) {
    const folder = folderWith({ "a.properties": `a=1\n#---\nspring.config.activate.on-profile=${expression}` });
    const options = { parsers: { properties: propertiesDocuments }, profiles: ["prod"] };
    const source = fileSources(`file:${folder}/a.properties`, options);
    assert.match(thrownBy(() => propertySources({}, [source])).message, "a.properties:3: The profile ");
  }
});

test("a folder is not said to be missing", () => {
  const location = `file:${folderWith({ "a.yaml/inside": "" })}/a.yaml`;
  assert.match(thrownBy(() => propertySources({}, [fileSource(location, parsers)])).message, "is a folder, not a file");
});

test("a file that expands without bound is refused", () => {
  const levels = Array.from({ length: 30 }, (_, n) => `l${n + 1}: &l${n + 1} [${`*l${n},`.repeat(9)}]`);
  for (const text of [`l0: &l0 x\n${levels.join("\n")}`, "a: &a [*a]"]) {
    assert.match(thrownBy(() => parseYaml(text)).message, "expands to more than");
  }
  assert.match(thrownBy(() => parseJson('{"a":'.repeat(100_000))).message, "levels of nesting");
});

test("fuzz: any entries survive being written as properties", () => {
  const escaped = (text: string) =>
    text.replace(/[^\w]/g, (unit) =>
      /[ =:#!\\]/.test(unit) ? `\\${unit}` : `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
  const text = fc.oneof(fc.string({ unit: "binary" }), textOf(..." =:#!\\u\n\ra"));
  const separator = fc.constantFrom("=", " : ", "\\\r\n  =");
  const property = fc.property(fc.array(fc.tuple(text, text)), separator, (entries, between) => {
    const written = entries.map(([key, value]) => escaped(key) + between + escaped(value)).join("\n");
    assert.equal([...parseProperties(written)], [...new Map(entries)]);
  });
  fc.assert(property, fuzzing);
});

test("fuzz: a .env text is read as the dotenv package reads it, or refused", () => {
  const value = textOf(..."ab #=:$'\"`\\", "\\n", "中");
  const quoted = fc
    .tuple(fc.constantFrom(..."'\"`"), textOf(..."a #\n", "\\n"))
    .map(([mark, text]) => mark + text + mark);
  const line = fc.tuple(
    fc.constantFrom("A", "export B", "  c.d-e", "# F"),
    fc.constantFrom("=", " = ", ": "),
    fc.oneof(value, quoted),
    fc.constantFrom("\n", "\r\n", " # note\n"),
  );
  let accepted = 0;
  const property = fc.property(fc.array(line, { maxLength: 3 }), (lines) => {
    const text = lines.flat().join("");
    // After an empty value, dotenv takes a quoted one from a later line, which no shell does.
    fc.pre(!/[=:]\s*\n\s*['"`]/.test(text));
    let entries;
    try {
      entries = parseEnv(text);
    } catch (error: any) {
      return assert.is(error.code, "malformed-file");
    }
    accepted++;
    assert.equal(Object.fromEntries(entries), dotenv.parse(text));
  });
  fc.assert(property, fuzzing);
  assert.ok(accepted > fuzzing.numRuns / 2);
});

test("fuzz: a JSON text is accepted exactly where JSON.parse accepts it", () => {
  const damage = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom("", ...'{}[]",:\\0-e. \n'));
  const property = fc.property(fc.json({ maxDepth: 3 }), damage, (json, [at, removed, inserted]) => {
    const cut = at % json.length;
    const text = `{"a":${json.slice(0, cut)}${inserted}${json.slice(cut + removed)}}`;
    let expected;
    try {
      expected = JSON.parse(text).a;
    } catch {
      return assert.is(thrownBy(() => parseJson(text)).code, "malformed-file");
    }
    const value = parseJson(text).get("a");
    if (typeof expected === "string") assert.is(value, expected);
    if (typeof expected === "number") assert.is(Number(value), expected);
  });
  fc.assert(property, fuzzing);
});

test("fuzz: no text makes a reader throw anything but its own error", () => {
  const property = fc.property(textOf(..."a1 \t\n\r\\u=:#!&*-?[]{},'\"|>%<", "<<", "---"), (text) => {
    for (const parse of Object.values(parsers)) {
      try {
        assert.instance(parse(text), Map);
      } catch (error: any) {
        assert.is(error.code, "malformed-file", error.stack);
      }
    }
  });
  fc.assert(property, fuzzing);
});

test.run();
