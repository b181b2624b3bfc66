import path from "node:path";
import { statOf } from "../../core/files.js";
import { ENV, type NewItem } from "../../core/item.js";
import { isMap, type Json, type JsonMap, parseJson, parseJsonWithSeeds } from "../../core/json.js";
import { asMarker, type Marker, newMarker } from "../../core/marker.js";
import { didYouMean } from "../../core/problem.js";
import { readText } from "../../core/text.js";
import type { BoundTask } from "../../engine/implementation.js";
import { completeItem } from "../emitted.js";
import type { Answers } from "./exchange.js";

/** The type of the line that `dfm-out publish` writes among the items. */
export const PUBLISH_REQUEST = "dfm-out publish";

const FAILING_VERDICT = /\bpassed["']?\s*:?[:=]\s*["']?(?:false\b|0(?:\.0+)?(?!\w|\.\d))/i;

type Warn = (message: string) => void;

const hasContent = (file: string): boolean => Boolean(statOf(file)?.size);

function contentOf(file: string): string {
  return hasContent(file) ? readText(file) : "";
}

function linesOf(file: string): string[] {
  return contentOf(file)
    .split("\n")
    .filter((line) => line.trim());
}

function shorten(line: string): string {
  return line.length > 120 ? `${line.slice(0, 120)}…` : line;
}

function readItem(written: JsonMap, type: string, task: BoundTask, warn: Warn): NewItem {
  if (type === PUBLISH_REQUEST) return { ...written, type };
  const defaults = task.types.get(type);
  if (!defaults) warn(`the item type '${type}' is not declared.${didYouMean(type, task.types.keys())}`);
  for (const name of Object.keys(written)) {
    if (!defaults || ["type", "src", "seq"].includes(name) || Object.hasOwn(defaults, name)) continue;
    warn(`the item type '${type}' has no field '${name}'.${didYouMean(name, Object.keys(defaults))}`);
  }
  return completeItem(written, type, task);
}

/** `lost` gains the lines that cannot be read and tell of a failed test. */
function readItems(file: string, task: BoundTask, warn: Warn, lost: string[]): NewItem[] {
  return linesOf(file).flatMap((line) => {
    const value = parseJsonWithSeeds(line);
    if (isMap(value) && typeof value.type === "string" && value.type) return readItem(value, value.type, task, warn);
    if (FAILING_VERDICT.test(line)) lost.push(line);
    else warn(`skipped a line of $DFM_OUTPUT that is not a JSON object with a type: ${shorten(line)}`);
    return [];
  });
}

/** `K=V` lines, and `K<<END` … `END` blocks. No value is quoted in a warning, since one may be a secret. */
function readVariables(file: string, warn: Warn): JsonMap {
  const variables = new Map<string, string>();
  const lines = contentOf(file).split("\n");
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? "";
    if (!line.trim()) continue;
    const [, name, operator, value = ""] = /^([^=\0]+?)(=|<<)([^\0]*)$/.exec(line) ?? [];
    const end = operator === "<<" ? lines.indexOf(value, at + 1) : at;
    if (name === undefined) warn(`skipped line ${at + 1} of $DFM_ENV, which is neither NAME=VALUE nor NAME<<END`);
    else if (end < 0) {
      warn(`skipped the rest of $DFM_ENV: the block of ${name} has no closing line`);
      break;
    } else {
      variables.set(name.trim(), operator === "=" ? value : lines.slice(at + 1, end).join("\n"));
      at = end;
    }
  }
  return Object.fromEntries(variables);
}

function readEnvItem(files: Answers, task: BoundTask, warn: Warn): NewItem[] {
  const vals = readVariables(files.env, warn);
  const dirs = linesOf(files.path).map((dir) => path.resolve(task.dir, dir));
  if (dirs.length === 0 && Object.keys(vals).length === 0) return [];
  const prepended: JsonMap = dirs.length > 0 ? { PATH: dirs.join(path.delimiter) } : {};
  return [{ type: ENV, vals, append_path: {}, prepend_path: prepended }];
}

function readMarkers(file: string, warn: Warn): Marker[] {
  return linesOf(file).flatMap((line): Marker[] => {
    const marker = asMarker(parseJson(line));
    if (marker) return [marker];
    warn(`skipped a line of $DFM_MARKERS that is not a JSON object with a severity and a msg: ${shorten(line)}`);
    return [];
  });
}

function readMemento(file: string, warn: Warn): Json {
  const text = contentOf(file);
  const memento = text.trim() ? parseJson(text) : null;
  if (memento === undefined) warn("dropped the memento: $DFM_MEMENTO_OUT does not hold JSON");
  return memento ?? null;
}

/** What a script wrote to its answer files. Whatever is malformed becomes a warning, but for a failing verdict. */
export function collectOutputs(
  files: Answers,
  task: BoundTask,
): { items: NewItem[]; markers: Marker[]; memento: Json; hasLostFailure?: boolean } {
  if (!Object.values(files).some(hasContent)) return { items: [], markers: [], memento: null };
  const warnings = new Set<string>();
  const warn: Warn = (message) => warnings.add(message);
  const lost: string[] = [];
  const items = [...readItems(files.output, task, warn, lost), ...readEnvItem(files, task, warn)];
  const markers = readMarkers(files.markers, warn);
  const memento = readMemento(files.memento, warn);
  for (const message of warnings) markers.push(newMarker("warning", message, task.location));
  for (const line of lost)
    markers.push(newMarker("error", `a failing verdict is malformed: ${shorten(line)}`, task.location));
  return { items, markers, memento, hasLostFailure: lost.length > 0 };
}
