import path from "node:path";
import { asFileSet, type FileSetFields, type NewItem, newFileSet } from "../../core/item.js";
import { asText, type JsonMap } from "../../core/json.js";
import type { Bookkeeping } from "../../engine/implementation.js";

/** A task that emits one item for each fileset that it consumes. */
function reshaping(reshape: (set: FileSetFields, params: JsonMap) => NewItem): Bookkeeping {
  return {
    role: "bookkeeping",
    run({ inputs, params }) {
      const sets = inputs.map(asFileSet).filter((set) => set !== undefined);
      return { status: 0, items: sets.map((set) => reshape(set, params)) };
    },
  };
}

export const setFileType = reshaping((set, params) => newFileSet({ ...set, filetype: asText(params.filetype) }));

export const incDirs = reshaping(({ filetype, basedir, incdirs }) =>
  newFileSet({
    filetype,
    basedir,
    incdirs: [...new Set([basedir, ...incdirs.map((dir) => path.resolve(basedir, dir))])],
  }),
);

export const pubSet = reshaping((set, { dest = "", strip = 0, flatten = false }) => ({
  ...newFileSet(set),
  type: "std.PubSet",
  dest,
  strip,
  flatten,
}));
