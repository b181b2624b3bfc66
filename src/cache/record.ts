import { sha256 } from "../core/digest.js";
import { isMap, type JsonMap, parseJson } from "../core/json.js";
import { RESULT_VERSION, type Result, type TreeEntry } from "./result.js";

const DIGEST = /^[0-9a-f]{64}$/;
const DIGEST_LENGTH = 64;

/** One line of JSON behind its own digest, so that damage to any byte shows. */
export function seal(value: unknown): string {
  const json = JSON.stringify(value);
  return `${sha256(json)} ${json}`;
}

/** The JSON of a sealed line. Empty when the line is damaged. */
export function sealedJson(line: string): string {
  const json = line.slice(DIGEST_LENGTH + 1);
  return line.startsWith(sha256(json)) ? json : "";
}

/** What `seal` was given, or undefined when the line is damaged. */
export function unseal(line: string): unknown {
  return parseJson(sealedJson(line));
}

/** The result in a sealed line, if it is whole, of this version, and safe to restore. */
export function readResult(line: string): Result | undefined {
  const value = unseal(line);
  return isResult(value) ? value : undefined;
}

/** Equal for results that stand for the same inputs, declared and observed. The newer one replaces the older. */
export function variantOf(result: Result): string {
  return sha256(JSON.stringify([result.key, result.observed])).slice(0, 24);
}

export function isDigest(value: unknown): value is string {
  return typeof value === "string" && DIGEST.test(value);
}

export function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

function isListOf(value: unknown, test: (entry: JsonMap) => boolean): boolean {
  if (!Array.isArray(value)) return false;
  for (const entry of value) if (!isMap(entry) || !test(entry)) return false;
  return true;
}

const isString = (value: unknown): boolean => typeof value === "string";

const isObservation = (seen: JsonMap): boolean => isString(seen.aspect) && isString(seen.path) && isString(seen.state);
const isLog = (entry: JsonMap): boolean => entry.kind === "file" && isEntry(entry);
const isItem = ({ type }: JsonMap): boolean => isString(type);

function isEntry(entry: JsonMap): boolean {
  if (typeof entry.path !== "string") return false;
  if (entry.kind === "link") return typeof entry.target === "string";
  if (!isCount(entry.mode)) return false;
  return entry.kind === "dir" || (entry.kind === "file" && isCount(entry.size) && isDigest(entry.digest));
}

function isMarker({ severity, msg, loc }: JsonMap): boolean {
  const known = severity === "error" || severity === "warning" || severity === "info";
  return known && typeof msg === "string" && (loc === null || (isMap(loc) && typeof loc.path === "string"));
}

/** A name as the file system compares it: macOS takes `A` and `a` for the same. */
function folded(name: string): string {
  return process.platform === "darwin" ? name.normalize().toLowerCase() : name;
}

/** Whether writing these entries into an empty directory touches nothing outside it. */
function staysInside(entries: TreeEntry[]): boolean {
  if (entries.length === 0) return true;
  const kinds = new Map<string, TreeEntry["kind"]>();
  for (const entry of entries) kinds.set(folded(entry.path), entry.kind);
  if (kinds.size !== entries.length) return false;
  for (const name of kinds.keys()) {
    if (/(^|\/)\.{0,2}(\/|$)/.test(name) || name.includes("\0")) return false;
    for (let end = name.indexOf("/"); end >= 0; end = name.indexOf("/", end + 1)) {
      if ((kinds.get(name.slice(0, end)) ?? "dir") !== "dir") return false;
    }
  }
  return true;
}

function hasShape(value: JsonMap): boolean {
  return (
    value.version === RESULT_VERSION &&
    isString(value.id) &&
    isString(value.task) &&
    isDigest(value.key) &&
    isMap(value.parts) &&
    Object.values(value.parts).every(isString) &&
    isListOf(value.observed, isObservation) &&
    isListOf(value.tree, isEntry) &&
    isListOf(value.written, isEntry) &&
    isListOf(value.logs, isLog) &&
    isListOf(value.items, isItem) &&
    isListOf(value.markers, isMarker) &&
    typeof value.duration === "number" &&
    typeof value.created === "number"
  );
}

/** Whether a value from anywhere is a result, none of whose files would land outside the task's own place. */
export function isResult(value: unknown): value is Result {
  if (!isMap(value) || !hasShape(value)) return false;
  const { tree, logs, written } = value as unknown as Result;
  // Git runs what it finds in its own folder.
  const touchesGit = written.some((entry) => /(^|\/)\.git(\/|$)/i.test(entry.path));
  return !touchesGit && staysInside(tree.concat(logs)) && staysInside(written);
}
