import fs from "node:fs";
import path from "node:path";
import { statOf, writeAtomically } from "../../core/files.js";
import { newFileSet } from "../../core/item.js";
import { asText } from "../../core/json.js";
import { messageOf, userError } from "../../core/problem.js";
import type { Bookkeeping } from "../../engine/implementation.js";

/** Leaves a file that is already right alone, since `make` and simulators go by its time. */
export function writeIfChanged(file: string, content: string): void {
  if (statOf(file)?.isFile() && fs.readFileSync(file).equals(Buffer.from(content))) return;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  writeAtomically(file, content);
}

export const createFile: Bookkeeping = {
  role: "bookkeeping",
  run({ params, dir, location }, { dryRun }) {
    const filename = asText(params.filename);
    if (filename === "") throw userError("std.CreateFile needs a 'filename'", location);
    const [file, content] = [path.resolve(dir, filename), asText(params.content)];
    try {
      if (!dryRun) writeIfChanged(file, content);
    } catch (error) {
      throw userError(`cannot write '${filename}': ${messageOf(error)}`, location);
    }
    const incdirs = params.incdir === true ? [dir] : [];
    return {
      status: 0,
      items: [newFileSet({ filetype: asText(params.type), basedir: dir, files: [filename], incdirs })],
      made: [file],
      ...(dryRun && { unwritten: { [file]: content } }),
    };
  },
};
