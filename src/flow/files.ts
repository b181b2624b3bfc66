import { isUtf8 } from "node:buffer";
import path from "node:path";
import { codeOf, didYouMean, messageOf, type Problem } from "../core/problem.js";
import { bytesOf, foldersIn, isFile, kindAt, realPath, sizeAt } from "../core/sources.js";
import { decodeText } from "../core/text.js";
import { LIMITS } from "./limits.js";
import type { LoadRequest } from "./model.js";
import { parsePlainYaml } from "./plain-yaml.js";
import { mistake } from "./problems.js";
import { parseToml } from "./toml.js";
import { entries, type Written } from "./written.js";
import { parseYaml } from "./yaml.js";

export const FLOW_FILES = ["flow.dv", "flow.yaml", "flow.yml", "flow.toml"];

export interface Document {
  written: Written;
  warnings: Problem[];
}

function readBytes(file: string): Buffer {
  if (sizeAt(file) > LIMITS.fileBytes) {
    throw mistake(`${file} is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MiB`, undefined, "ParseError");
  }
  try {
    return bytesOf(file);
  } catch (error) {
    throw mistake(`cannot read ${file}: ${codeOf(error) === "EACCES" ? "permission denied" : messageOf(error)}`);
  }
}

/** The code page is a guess, which matters where text other than a comment depends on it. */
function guessedEncoding(file: string, bytes: Buffer, text: string): Problem[] {
  if (isUtf8(bytes) || bytes.includes(0)) return [];
  const lines = text.split("\n");
  const index = lines.findIndex((line) => /^[^#]*\P{ASCII}/u.test(line));
  if (index < 0) return [];
  const location = { file, line: index + 1, column: (lines[index]?.search(/\P{ASCII}/u) ?? 0) + 1 };
  const message = "this file is not UTF-8, so it is read as Windows-1252. If this line looks wrong, save it as UTF-8";
  return [{ severity: "warning", kind: "ParseWarning", message, location }];
}

/** Throws a UserError for a file that cannot be read or parsed. */
export function readDocument(file: string): Document {
  const bytes = readBytes(file);
  const text = decodeText(bytes);
  if (text.includes("\0")) {
    throw mistake(
      "this is not a text file in UTF-8, UTF-16 or a code page",
      { file, line: 1, column: 1 },
      "ParseError",
    );
  }
  const warnings = guessedEncoding(file, bytes, text);
  if (/\.toml$/i.test(file)) return { written: parseToml(file, text), warnings };
  return { written: parsePlainYaml(file, text) ?? parseYaml(file, text, warnings), warnings };
}

function flowFilesIn(dir: string): string[] {
  return FLOW_FILES.map((name) => path.join(dir, name)).filter(isFile);
}

/** The files with a standard name in a directory and below it, a directory's own first, in sorted order. */
export function* flowFilesBelow(dir: string, rundir: string, visited = new Set<string>()): Generator<string> {
  if (dir === rundir || visited.size === visited.add(realPath(dir)).size) return;
  yield* flowFilesIn(dir);
  let folders: string[];
  try {
    folders = foldersIn(dir).filter((name) => name !== ".git");
  } catch (error) {
    throw mistake(`cannot look for flow files in ${dir}: ${messageOf(error)}`);
  }
  for (const name of folders) yield* flowFilesBelow(path.join(dir, name), rundir, visited);
}

export function hasKey({ value }: Written, key: string): boolean {
  return typeof value === "object" && value !== null && Object.hasOwn(value, key);
}

export function misspeltPackageKey(written: Written): [string, Written] | undefined {
  return entries(written).find(([key]) => didYouMean(key, ["package"]));
}

/** The root flow file. Failing that, the nearest that seems meant to be one, so that its mistake is reported. */
export function findRootFile({ cwd, root, env }: LoadRequest): { file: string; document: Document } {
  const named = root || env.DV_FLOW_ROOT;
  const start = path.resolve(cwd, named || ".");
  const kind = kindAt(start);
  if (!kind) throw mistake(`${named ? (root ? "--root" : "DV_FLOW_ROOT") : "the directory"} '${start}' does not exist`);
  if (kind !== "directory") return { file: start, document: readDocument(start) };
  let odd: { file: string; document: Document } | undefined;
  for (let dir = start; ; dir = path.dirname(dir)) {
    for (const file of flowFilesIn(dir)) {
      const document = readDocument(file);
      const { written } = document;
      if (hasKey(written, "package") || misspeltPackageKey(written)) return { file, document };
      if (!hasKey(written, "fragment") && !hasKey(written, "package-map")) odd ??= { file, document };
    }
    if (dir === path.dirname(dir)) break;
  }
  if (odd) return odd;
  throw mistake(
    `there is no flow file in ${start} or above it. 'dvflow init' writes one for a folder of HDL. Or say where it is with --root (in the action, working-directory)`,
  );
}
