import fs from "node:fs";
import { QUIETLY } from "./files.js";

function unlock(dir: string): void {
  fs.chmodSync(dir, 0o700);
  for (const entry of fs.readdirSync(dir, { withFileTypes: true })) {
    if (entry.isDirectory()) unlock(`${dir}/${entry.name}`);
  }
}

/** Removes a file or a tree, read-only directories too. */
export function removeTree(file: string): void {
  try {
    fs.rmSync(file, { recursive: true, force: true });
  } catch {
    unlock(file);
    fs.rmSync(file, { recursive: true, force: true });
  }
}

function isMadeNew(dir: string): boolean {
  try {
    return fs.mkdirSync(dir, { recursive: true }) !== undefined;
  } catch {
    return false;
  }
}

/** Leaves an empty directory. One that exists stays, since someone's shell may be in it. */
export function emptyDirectory(dir: string): void {
  if (isMadeNew(dir)) return;
  const stats = fs.lstatSync(dir, QUIETLY);
  if (stats?.isDirectory()) {
    if ((stats.mode & 0o700) !== 0o700) fs.chmodSync(dir, stats.mode | 0o700);
    for (const name of fs.readdirSync(dir)) removeTree(`${dir}/${name}`);
    return;
  }
  if (stats) fs.unlinkSync(dir);
  fs.mkdirSync(dir, { recursive: true });
}
