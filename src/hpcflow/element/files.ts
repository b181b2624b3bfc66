import fs from "node:fs";
import path from "node:path";
import { statOf } from "../../core/files.js";
import { type Location, userError } from "../../core/problem.js";
import { OWN_FOLDER, SAVED } from "../layout.js";
import type { CommandFile } from "../template/command-files.js";
import type { State } from "./state.js";

/** The files below a directory, relative to it and sorted. Links to directories are not followed. */
export function filesBelow(dir: string, below = ""): string[] {
  return fs
    .readdirSync(path.join(dir, below), { withFileTypes: true })
    .flatMap((entry) => {
      const name = path.join(below, entry.name);
      return name === OWN_FOLDER ? [] : entry.isDirectory() ? filesBelow(dir, name) : name;
    })
    .sort();
}

function namesOf({ name, pattern }: CommandFile, dir: string): string[] {
  if (!pattern) return statOf(path.join(dir, name)) ? [name] : [];
  return filesBelow(dir).filter((file) => pattern.test(path.basename(file)) && statOf(path.join(dir, file))?.isFile());
}

/** The files that a label stands for, relative to the working directory. Throws a UserError when there is none. */
export function existing(file: CommandFile, { context }: State, at: Location): string[] {
  const names = namesOf(file, context.dir);
  if (names.length > 0) return names;
  const what = file.pattern ? `no file matches '${file.name}'` : `the file '${file.name}' was not made`;
  throw userError(`${what} (command file '${file.label}')`, at);
}

export function copyInto(dir: string, name: string, from: string): void {
  const to = path.join(dir, name);
  fs.rmSync(to, { recursive: true, force: true });
  fs.cpSync(from, to, { recursive: true, dereference: true, mode: fs.constants.COPYFILE_FICLONE });
}

/** Makes `artifacts` show the files that the element in `dir` has saved. They are hard links where that works. */
export function publish(dir: string, artifacts: string): void {
  const saved = path.join(dir, SAVED);
  const names = fs.existsSync(saved) ? filesBelow(saved) : [];
  const shown = fs.existsSync(artifacts) ? filesBelow(artifacts) : [];
  const wanted = new Set(names);
  for (const name of shown) if (!wanted.has(name)) fs.rmSync(path.join(artifacts, name));
  for (const name of names) {
    const [from, to] = [path.join(saved, name), path.join(artifacts, name)];
    if (statOf(from)?.ino === statOf(to)?.ino) continue;
    fs.rmSync(to, { recursive: true, force: true });
    fs.mkdirSync(path.dirname(to), { recursive: true });
    try {
      fs.linkSync(from, to);
    } catch {
      fs.copyFileSync(from, to);
    }
  }
}

export function save(files: CommandFile[], state: State, at: Location): void {
  if (files.length === 0) return;
  const { dir } = state.context;
  try {
    for (const file of files) {
      for (const name of existing(file, state, at)) copyInto(path.join(dir, SAVED), name, path.join(dir, name));
    }
  } finally {
    publish(dir, state.artifacts);
  }
}

export function cleanUp(files: CommandFile[], { context: { dir } }: State): void {
  for (const name of files.flatMap((file) => namesOf(file, dir))) {
    fs.rmSync(path.join(dir, name), { recursive: true, force: true });
  }
}
