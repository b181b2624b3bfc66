import { resolveIn } from "./files.js";
import { asText, asTexts, type JsonMap } from "./json.js";

/** What a task emits. The engine adds `src` and `seq`. */
export type NewItem = JsonMap & { type: string };

/** The data that flows between tasks. `src` names the task that made it, and `seq` is its index there. */
export type Item = NewItem & { src: string; seq: number };

export type FileSetFields = {
  filetype: string;
  /** Absolute. */
  basedir: string;
  /** Relative to `basedir`, unless absolute. */
  files: string[];
  incdirs: string[];
  defines: string[];
  attributes: string[];
};

export const FILESET = "std.FileSet";
export const ENV = "std.Env";
export const TASK_FAILURE = "std.TaskFailure";
export const RESOURCE_TAG = "std.ResourceTag";

export function newFileSet(fields: Partial<FileSetFields> & { basedir: string }): NewItem {
  const { filetype = "", basedir, files = [], incdirs = [], defines = [], attributes = [] } = fields;
  return { type: FILESET, filetype, basedir, files, incdirs, defines, attributes };
}

export function isFileSet(item: JsonMap): boolean {
  return item.type === FILESET || (typeof item.basedir === "string" && Array.isArray(item.files));
}

/** The fields of a fileset, or of any item shaped like one; undefined for other items. */
export function asFileSet(item: JsonMap): FileSetFields | undefined {
  if (!isFileSet(item)) return undefined;
  return {
    filetype: asText(item.filetype),
    basedir: asText(item.basedir),
    files: asTexts(item.files),
    incdirs: asTexts(item.incdirs),
    defines: asTexts(item.defines),
    attributes: asTexts(item.attributes),
  };
}

/** The absolute paths of a fileset's files; none for other items. */
export function filesOf(item: JsonMap): string[] {
  if (!isFileSet(item)) return [];
  const [basedir, files] = [asText(item.basedir), asTexts(item.files)];
  for (let at = 0; at < files.length; at++) files[at] = resolveIn(basedir, files[at] as string);
  return files;
}

/** The lists one after another, keeping the first of each item. */
export function joinItems(lists: Item[][]): Item[] {
  if (lists.length === 1) return lists[0] as Item[];
  const seen = new Set<string>();
  return lists.flat().filter(({ src, seq }) => seen.size < seen.add(`${seq} ${src}`).size);
}

/** The extensions of the files that a compiler may take from an include directory. */
export const HEADER_TYPES = ["v", "sv", "vh", "svh", "svi", "h", "hh", "hpp", "inc"];
export const HEADER = new RegExp(`\\.(?:${HEADER_TYPES.join("|")})$`, "i");
