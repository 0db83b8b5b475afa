// Bean files as other editors save them, and very large ones.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build } from "../support/build.js";
import type { Files } from "../support/scratch.js";

const MAIN = `
import { Configuration, ImportResource, createContext } from "hairspring";
export class Note { text = ""; next?: Note; other?: Note; }
@Configuration @ImportResource("./*.xml") class Config {}
const context = await createContext(Config);
`;

const compile = (files: Files, rest = "") => build({ ...files, "main.ts": MAIN + rest }, { compiler: "classic" });
const repeat = (count: number, part: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => part(index)).join("\n");

function note(encoding: string, text: string) {
  const property = `<property name="text"><value>${text}</value></property>`;
  return `<?xml version="1.0" encoding="${encoding}"?>\r\n<beans>\r\n<bean class="Note">${property}</bean>\r\n</beans>`;
}

test("a byte-order mark or a declared encoding decides, and line ends become LF", async () => {
  const built = compile(
    {
      "1.xml": `\ufeff${note("UTF-8", "é😀\r\nx")}`,
      "2.xml": Buffer.from(`\ufeff${note("UTF-16", "小")}`, "utf16le"),
      "3.xml": Buffer.from(note("UTF-16BE", "端"), "utf16le").swap16(),
      "4.xml": Buffer.from(note("GBK", "\xd6\xd0\xce\xc4"), "latin1"),
      "5.xml": Buffer.from(note("ISO-8859-1", "caf\xe9"), "latin1"),
      "6.xml": note("UTF-16", "saved again as UTF-8: é"),
      "7.xml": note("UTF-8", "dtd").replace(
        "<beans>",
        '<!DOCTYPE beans PUBLIC "-//SPRING//DTD BEAN//EN" "none.dtd">$&',
      ),
    },
    "console.log(JSON.stringify(context.getAll(Note).map((note) => note.text)));",
  );
  const texts = ["é😀\nx", "小", "端", "中文", "café", "saved again as UTF-8: é", "dtd"];
  assert.equal(JSON.parse(await built.stdout()), texts);
});

test("wrong bytes and what passes a limit are errors with a position", () => {
  const entities = repeat(10, (index) => `<!ENTITY e${index + 1} "${`&e${index};`.repeat(10)}">`);
  const doubling = (index: number) =>
    `<bean id="d${index + 1}" abstract="true" class="Note">` +
    ["next", "other"].map((name) => `<property name="${name}"><bean parent="d${index}"/></property>`).join("") +
    "</bean>";
  const { errors } = compile({
    "bytes.xml": Buffer.from(note("UTF-8", "caf\xe9"), "latin1"),
    "deep.xml": `<beans>\n${"<beans>".repeat(50_000)}${"</beans>".repeat(50_000)}</beans>`,
    "label.xml": note("EBCDIC-X", ""),
    "laughs.xml": `<!DOCTYPE beans [<!ENTITY e0 "">${entities}]>\n<beans><description>&e10;</description></beans>`,
  });
  // Beans are linked only where every file was read.
  const linked = compile({
    "doubling.xml": `<beans><bean id="d0" class="Note"/><bean parent="d40"/>${repeat(40, doubling).replaceAll("\n", "")}</beans>`,
  });
  assert.equal(
    [...errors, ...linked.errors].map(
      ({ location, message }) => `${location.file.split("/").at(-1)}:${location.line} ${message}`,
    ),
    [
      "bytes.xml:3 The bytes are not UTF-8.",
      "deep.xml:2 Elements are nested too deeply: the limit is 256.",
      'label.xml:1 "EBCDIC-X" is not a known encoding.',
      "laughs.xml:11 Entities expand to over the limit of 1000000 characters.",
      "doubling.xml:1 Too many inner beans are in other inner beans: the limit is 20000.",
    ],
  );
});

test("chains of references, parents and imports may be thousands long", async () => {
  const count = 5000;
  const link = (index: number) =>
    `<bean id="n${index}" parent="n${index + 1}"><property name="next" ref="n${index + 1}"/></bean>`;
  const imports = Array.from({ length: 500 }, (_, index) => [
    `parts/${index}.xml`,
    `<beans><import resource="${index + 1}.xml"/></beans>`,
  ]);
  const built = compile(
    {
      ...Object.fromEntries(imports),
      "parts/500.xml": `<beans><bean id="n${count}" class="Note"/></beans>`,
      "beans.xml": `<beans>${repeat(count, link)}<import resource="parts/0.xml"/></beans>`,
    },
    `let length = 0;
     for (let note: Note | undefined = context.get<Note>("n0"); note; note = note.next) length++;
     console.log(length);`,
  );
  assert.is(await built.stdout(), `${count + 1}\n`);
});

test.run();
