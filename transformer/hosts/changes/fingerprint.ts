import { hash } from "node:crypto";
import fs from "node:fs";
import { unlessAbsent } from "../disk-files.js";

/** The fingerprint of a file that does not exist. */
export const ABSENT = "";

/** File systems round times by up to this much, so a file this young may change again and keep its times. */
const CLOCK_GRAIN_MS = 2000;

const known = new Map<string, { readonly stamp: string; readonly fingerprint: string }>();

export function digest(content: string | Uint8Array): string {
  return hash("sha1", content, "base64url");
}

export function statOf(path: string): fs.Stats | undefined {
  return unlessAbsent(() => fs.statSync(path, { throwIfNoEntry: false }));
}

/** A digest of a file's content. The file is read again only if it may have changed. */
export function fingerprintOf(path: string, stats = statOf(path)): string {
  const stamp = stats?.isFile() && `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  const entry = known.get(path);
  if (entry && entry.stamp === stamp) return entry.fingerprint;
  known.delete(path);
  const content = stamp && unlessAbsent(() => fs.readFileSync(path));
  if (!stats || !stamp || !content) return ABSENT;
  const fingerprint = digest(content);
  if (Date.now() - stats.ctimeMs > CLOCK_GRAIN_MS) known.set(path, { stamp, fingerprint });
  return fingerprint;
}

/** For a file that something else began to read at `time`: if it was written since, a fingerprint that matches nothing. */
export function fingerprintAsOf(path: string, time: number): string {
  const stats = statOf(path);
  const isUncertain = stats && stats.ctimeMs > time + 1 && stats.ctimeMs <= Date.now() + 1;
  return isUncertain ? `uncertain ${time}` : fingerprintOf(path, stats);
}
