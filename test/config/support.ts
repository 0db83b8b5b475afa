import fs from "node:fs";
import os from "node:os";
import path from "node:path";

/** Fuzzing is seeded, so a failure repeats. FUZZ_SEED and FUZZ_RUNS explore further. */
export const fuzzing = {
  seed: Number(process.env["FUZZ_SEED"] ?? 1),
  numRuns: Number(process.env["FUZZ_RUNS"] ?? 1000),
};

export function recordedCases(file: URL): any[] {
  const lines = fs.readFileSync(file, "utf8").trimEnd().split("\n");
  return lines.map((line) => JSON.parse(line));
}

/** What `work` throws. */
export function thrownBy(work: () => unknown): any {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}

export function rejectionOf(promise: Promise<unknown>): Promise<any> {
  return promise.then(
    () => Promise.reject(new Error("Nothing was rejected.")),
    (error) => error,
  );
}

let scratch: string | undefined;

/** A new folder with these files, which is removed when the process ends. */
export function folderWith(files: Record<string, string | Uint8Array>): string {
  if (!scratch) {
    scratch = fs.mkdtempSync(path.join(os.tmpdir(), "hairspring-"));
    process.on("exit", () => fs.rmSync(scratch!, { recursive: true, force: true }));
  }
  const folder = fs.mkdtempSync(path.join(scratch, "files-"));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

/** "名称" in GBK. */
export const GBK_NAME = Buffer.from([0xc3, 0xfb, 0xb3, 0xc6]);

/** One text in the ways that editors and shells save it. */
export function savedForms(text: string): Record<string, Uint8Array> {
  const windows = text.replaceAll("\n", "\r\n");
  return {
    "UTF-8": Buffer.from(text),
    "UTF-8 with a BOM": Buffer.from(`\ufeff${windows}`),
    "no final newline": Buffer.from(text.trimEnd()),
    "CR alone": Buffer.from(text.replaceAll("\n", "\r")),
    "UTF-16LE": Buffer.from(`\ufeff${windows}`, "utf16le"),
    "UTF-16BE": Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
    "UTF-16LE without a BOM": Buffer.from(text, "utf16le"),
    "UTF-16BE without a BOM": Buffer.from(text, "utf16le").swap16(),
  };
}
