import path from "node:path";
import { FILESET } from "../core/item.js";
import { asText, asTexts, isMap, type Json, type JsonMap, parseJson } from "../core/json.js";
import { bytesOf, isFile } from "../core/sources.js";
import { decodeText } from "../core/text.js";
import type { Scope } from "../expr/index.js";
import { nearest } from "../flow/chain.js";
import { convert } from "../flow/convert.js";
import { bareTemplateOf, checkText, evaluateBare, expand, expandText, holdsExpression } from "../flow/evaluate.js";
import type { TaskDef } from "../flow/model.js";
import { lookUp } from "../flow/names.js";
import { mistake } from "../flow/problems.js";
import { child, entries, items, locate, type Text, textOf, textsAt, type Written } from "../flow/written.js";
import type { Frame } from "./frame.js";
import { isDefined } from "./late.js";
import type { CacheSetting, Code } from "./node.js";

/** A task's key, with the definition and the instance that it belongs to. */
export interface Key {
  written: Written;
  def: TaskDef;
  frame: Frame;
}

export function keyOf(frame: Frame, name: string): Key | undefined {
  const found = nearest(frame.chain, name);
  return found && { written: found.written, def: found.def, frame };
}

/** A key that a compound or a matrix gives to each task in it that does not have its own. */
export function handedKey(frame: Frame, name: string): Key | undefined {
  const own = keyOf(frame, name);
  if (own) return own;
  for (let outer = frame.place.frame; outer; outer = outer.place.frame) {
    const found = keyOf(outer, name);
    // The time of control flow is for all its rounds together.
    if (found && !(name === "timeout" && outer.node?.kind === "dynamic")) return found;
  }
  return undefined;
}

function scopeOfKey({ def, frame }: Key): Scope {
  return frame.scope({ home: def.home, sight: "all" });
}

function earlyValue(key: Key, name: string): Json {
  return key.frame.early(`'${name}'`, key.written, () => expand(key.written, scopeOfKey(key), true));
}

export function codeOf(text: Text, shell = "pytask"): Code {
  return { shell, text: text.value, location: locate(text) };
}

const UNITS: Record<string, number> = { ms: 0.001, s: 1, m: 60, h: 3600, d: 86400 };

function secondsOf(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text);
  if (!/^(\d+(\.\d+)? ?(ms|[smhd]) ?)+$/.test(text)) return Number.NaN;
  const parts = [...text.matchAll(/([\d.]+) ?(ms|[smhd])/g)];
  return parts.reduce((sum, [, size, unit]) => sum + Number(size) * (UNITS[unit ?? ""] ?? 0), 0);
}

/** In seconds. 0 means no limit. */
export function timeoutOf(key: Key | undefined): number | undefined {
  if (!key) return undefined;
  const text = asText(earlyValue(key, "timeout")).trim();
  const seconds = secondsOf(text);
  if (Number.isNaN(seconds))
    throw mistake(`'timeout' must be seconds, or such as 90s, 10m or 1h30m, not '${text}'`, key.written);
  return seconds || undefined;
}

export function countOf(key: Key, name: string): number {
  const value = earlyValue(key, name);
  return asCount(value, name, key.written);
}

export function asCount(value: Json, name: string, at: Written): number {
  const count = typeof value === "boolean" ? undefined : convert(value, "int");
  if (typeof count === "number" && count >= 0) return count;
  throw mistake(`'${name}' must be a whole number, 0 or more, not '${asText(value)}'`, at);
}

/** The patterns of `consumes`, `passthrough` or `produces`. A type may be named as in `uses`. */
export function patternsOf(key: Key, name: string): JsonMap[] {
  const { frame, def } = key;
  const scope = scopeOfKey(key);
  // A built-in task's are mostly plain maps, which then need no copy for each of its instances.
  const { value } = key.written;
  const isPlain = (each: Json) => isMap(each) && each.doc === undefined && !holdsExpression(each);
  if (def.home.writer.origin === "built-in" && Array.isArray(value) && value.every(isPlain)) return value as JsonMap[];
  return items(key.written).map((item) => {
    const pairs = isMap(item.value) ? entries(item) : [["type", item] as const];
    // `doc` describes a pattern, and is no part of it.
    const fields = pairs.filter(([field]) => field !== "doc");
    const pattern: JsonMap = Object.fromEntries(
      fields.map(([field, written]) => [field, frame.early(`'${name}'`, written, () => expand(written, scope))]),
    );
    if (typeof pattern.type === "string" && def.home.pkg.origin !== "built-in") {
      pattern.type = typeNamed(frame, def, pattern.type, item);
    }
    return pattern;
  });
}

/** Items may be of types that nothing declares, so only what is loaded already is searched. */
function typeNamed({ context: { project } }: Frame, { home }: TaskDef, name: string, at: Written): string {
  const declared = lookUp(project, name, home, (pkg, short) => pkg.types.get(short), true);
  if (!declared && /^(?:std\.)?fileset$/i.test(name)) {
    project.problems.warn(`no type is named '${name}'. Did you mean '${FILESET}'?`, at);
  }
  return declared?.name ?? name;
}

const MATCHERS = new WeakMap<object, JsonMap[]>();

function readMatchers(item: Written, dir: string, scope: Scope): Json {
  const name = textOf(item);
  if (!name) return item.value;
  const file = path.resolve(dir, expandText(name, scope));
  if (!isFile(file)) throw mistake(`there is no problem matcher file ${file}`, item);
  return parseJson(decodeText(bytesOf(file))) ?? null;
}

export function matchersOf(key: Key | undefined): boolean | JsonMap[] {
  if (!key || !Array.isArray(key.written.value)) return key?.written.value !== false;
  const known = MATCHERS.get(key.written.value);
  if (known) return known;
  const matchers = items(key.written).flatMap((item) => {
    const content = key.frame.early("'matchers'", item, () => readMatchers(item, key.def.home.dir, scopeOfKey(key)));
    const all = [isMap(content) && content.problemMatcher ? content.problemMatcher : content].flat();
    if (!all.every(isMap)) throw mistake("this does not hold problem matchers in GitHub's JSON form", item);
    const { checkMatcher, problems } = key.frame.context;
    for (const warning of all.flatMap((matcher) => checkMatcher(matcher, locate(item)))) problems.warn(warning, item);
    return all;
  });
  if (!textsAt(key.def.written, "matchers").some((text) => text.value.includes("${{"))) {
    MATCHERS.set(key.written.value, matchers);
  }
  return matchers;
}

const NO_INPUTS = { files: [], env: [], hash: {} };
const SIMPLE: Record<CacheSetting["mode"], CacheSetting> = {
  unset: { mode: "unset", ...NO_INPUTS },
  off: { mode: "off", ...NO_INPUTS },
  declared: { mode: "declared", ...NO_INPUTS },
  auto: { mode: "auto", ...NO_INPUTS },
};

export const CACHE_UNSET = SIMPLE.unset;

/** Throws LATE or a UserError. */
export function cacheOf(key: Key | undefined, scopeOf: () => Scope): CacheSetting {
  if (!key) return CACHE_UNSET;
  const { written, def } = key;
  if (written.value === false || child(written, "enabled")?.value === false) return SIMPLE.off;
  if (!isMap(written.value)) return written.value === "auto" ? SIMPLE.auto : SIMPLE.declared;
  const scope = scopeOf();
  const texts = (name: string) => textsAt(written, name).flatMap((text) => asTexts(expand(text, scope)));
  return {
    mode: child(written, "auto")?.value === true ? "auto" : "declared",
    files: texts("files"),
    dir: def.home.dir,
    env: texts("env"),
    hash: Object.fromEntries(textsAt(written, "hash").map((text) => [text.value, evaluateBare(text, scope)])),
  };
}

/** Throws for the mistakes that show in a text without braces before it can be evaluated. */
export function checkBare(written: Written | undefined, scope: Scope): void {
  if (typeof written?.value !== "string") return;
  const text = written as Text;
  checkText(text, bareTemplateOf(text), scope, (name) => isDefined(scope, name));
}
