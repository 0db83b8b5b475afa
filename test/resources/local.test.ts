import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { bytesResource, fileResource, streamResource, type Resource } from "hairspring/resources";
import { createResourceLoader } from "hairspring/wiring/resources";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { GBK_NAME, folderWith, fuzzing, rejectionOf, savedForms, thrownBy } from "../config/support.js";

const loader = createResourceLoader([
  ["mail/a.txt", "own"],
  ["mail/deep/b.txt", "b"],
  ["mail/a.txt", "theirs", false, "library"],
  ["mail/c.txt", "c", false, "library"],
]);
const streamed = async (resource: Resource) => Buffer.from(await new Response(resource.stream()).arrayBuffer());
const described = async (pattern: string) => (await loader.getResources(pattern)).map((each) => each.description);

test("a file is read whole, as a stream, and by a relative path or a URL", async () => {
  const large = Buffer.alloc(200_000, "0123456789");
  const folder = folderWith({ "a b/100%.bin": large, "c.txt": "sibling" });
  const file = path.join(folder, "a b/100%.bin");
  const locations = [`file:${file}`, `file:${path.relative(".", file)}`, pathToFileURL(file).href];
  for (const resource of [...locations.map((each) => loader.getResource(each)), fileResource(pathToFileURL(file))]) {
    assert.equal([resource.filename, await resource.exists(), await resource.size()], ["100%.bin", true, 200_000]);
    assert.ok(large.equals(await resource.bytes()) && large.equals(await streamed(resource)));
    assert.equal(await resource.lastModified(), fs.statSync(file).mtime);
    assert.is(await resource.relative("../c.txt").text(), "sibling");
  }
});

test("every read of what is missing rejects with no-such-resource", async () => {
  const folder = folderWith({});
  for (const location of [`file:${folder}/none`, `file:${folder}`, "classpath:none", "classpath:../mail/a.txt"]) {
    const resource = loader.getResource(location);
    assert.is(await resource.exists(), false);
    const reads = [resource.text(), resource.bytes(), resource.size(), resource.lastModified(), streamed(resource)];
    for (const error of await Promise.all(reads.map(rejectionOf))) assert.is(error.code, "no-such-resource", location);
  }
});

test("classpath: cannot climb out of its root", async () => {
  assert.is(await loader.getResource("classpath:/mail/deep/../a.txt").text(), "own");
  for (const climb of ["../../mail/a.txt", "..\\..\\mail\\a.txt"]) {
    assert.match((await rejectionOf(loader.getResource("mail/a.txt").relative(climb).text())).message, "climbs out");
  }
  assert.equal(await described("classpath:../**"), []);
});

test("classpath: patterns see the program's files, and classpath*: those of libraries too", async () => {
  assert.equal(await described("classpath:mail/*.txt"), ["classpath:mail/a.txt"]);
  assert.equal(await described("**/?.txt"), ["classpath:mail/a.txt", "classpath:mail/deep/b.txt"]);
  assert.equal(await described("classpath*:mail/a.txt"), ["classpath:mail/a.txt", "classpath:mail/a.txt in library"]);
  assert.equal(await described("classpath:none.txt"), []);
  assert.is(await loader.getResource("classpath:mail/c.txt").relative("a.txt").text(), "theirs");
});

test("file: patterns match files alone, and end at a link that leads in a circle", async () => {
  const folder = folderWith({ "a.txt": "", "x/b.txt": "", "x/y/c.txt": "", "x/d.md": "", "e.txt/f": "" });
  fs.symlinkSync(folder, `${folder}/x/loop`, "junction");
  const found = async (pattern: string) =>
    (await described(`file:${folder}/${pattern}`)).map((each) => each.slice(`file:${folder}/`.length));
  assert.equal(await found("*.txt"), ["a.txt"]);
  assert.equal(await found("**/*.txt"), ["a.txt", "x/b.txt", "x/y/c.txt"]);
  assert.equal(await found("x/**"), ["x/b.txt", "x/d.md", "x/y/c.txt"]);
  assert.equal(await found("none/**/*"), []);
});

test("text is decoded however it was saved, and never garbled", async () => {
  for (const [form, bytes] of Object.entries(savedForms("name 名称"))) {
    assert.is(await bytesResource(bytes).text(), "name 名称", form);
  }
  assert.is(await bytesResource(GBK_NAME).text("gbk"), "名称");
  assert.match((await rejectionOf(bytesResource(GBK_NAME, "old.txt").text())).message, /old\.txt:1: .*`encoding`/);
});

test("data: locations", async () => {
  assert.is(await loader.getResource("data:,a%20b,世界 100%").text(), "a b,世界 100%");
  assert.is(await loader.getResource("data:text/plain;charset=gbk;base64,w/uzxg==").text(), "名称");
  assert.equal([...(await loader.getResource("data:application/octet-stream,%00%ff").bytes())], [0, 255]);
  for (const location of ["data:nothing", "data:;base64,@", "ftp://a/b", "C:\\a.txt", "http://"]) {
    assert.is(thrownBy(() => loader.getResource(location)).code, "invalid-location", location);
  }
});

test("bytes are copied, and a given stream is read once", async () => {
  const bytes = Buffer.from("abc");
  const resource = bytesResource(bytes);
  bytes.fill(0);
  (await resource.bytes()).fill(0);
  assert.is(await resource.text(), "abc");
  const [once, often] = [streamResource(resource.stream()), streamResource(() => resource.stream())];
  assert.equal([await once.text(), await often.text(), await often.size()], ["abc", "abc", 3]);
  assert.is((await rejectionOf(once.text())).code, "resource-unreadable");
});

test("fuzz: a pattern matches what the equivalent regular expression matches", async () => {
  const pathOf = (name: fc.Arbitrary<string>) => fc.array(name, { minLength: 1, maxLength: 4 });
  const names = pathOf(fc.constantFrom("a", "b", "ab", "aab", "ba"));
  const parts = pathOf(fc.constantFrom("a", "*", "**", "a*", "*b", "?b", "*a*"));
  const property = fc.asyncProperty(names, parts, async (file, pattern) => {
    const source = pattern.map((part) =>
      part === "**" ? "(/[^/]+)*" : `/${part.replaceAll("*", "[^/]*").replaceAll("?", "[^/]")}`,
    );
    const found = await createResourceLoader([[file.join("/"), ""]]).getResources(pattern.join("/"));
    return (found.length === 1) === new RegExp(`^${source.join("")}$`).test(`/${file.join("/")}`);
  });
  await fc.assert(property, fuzzing);
});

test.run();
