import type { Environment } from "../core/environment.js";
import { ENV, type Item, isFileSet, type NewItem } from "../core/item.js";
import { asText, asTexts, equal, field, isMap, type Json, type JsonMap } from "../core/json.js";
import { extended } from "../core/objects.js";
import { didYouMean } from "../core/problem.js";
import type { LeafNode, Selection } from "../graph/node.js";

const isEnv = ({ type }: Item): boolean => type === ENV;

export function ownItems(task: string, items: NewItem[]): Item[] {
  return items.map((item, seq) => extended(item, { src: task, seq }));
}

function matches(item: Item, pattern: JsonMap): boolean {
  const shared = Object.keys(pattern).filter((key) => Object.hasOwn(item, key));
  return shared.length > 0 && shared.every((key) => equal(item[key], pattern[key]));
}

function selects(selection: Selection, item: Item): boolean {
  return typeof selection === "string" ? selection === "all" : selection.some((pattern) => matches(item, pattern));
}

export function consumed({ consumes }: LeafNode, arriving: Item[]): Item[] {
  return consumes === "all" || arriving.length === 0
    ? arriving
    : arriving.filter((item) => item.type === ENV || selects(consumes, item));
}

/** Short types, such as `simDir` and `simLib`, are alike by chance. */
const TELLING_LENGTH = 10;
const ANALOGUE = /^(verilog|vhdl)A(ms)?Source$/;
/** No type, or only a language's name. */
const LANGUAGE = /^(|s?v|(system)?verilog|vhdl?)$/i;
const SOURCE_TYPES = { v: "verilogSource", sv: "systemVerilogSource", vhd: "vhdlSource", vhdl: "vhdlSource" };

const sourceTypeOf = (file: string): string | undefined => field(SOURCE_TYPES, file.slice(file.lastIndexOf(".") + 1));

/** For each arriving fileset that the task passes over though its type is nearly one that it takes, what to say. */
export function nearMisses({ name, consumes }: LeafNode, arriving: Item[]): string[] {
  if (!Array.isArray(consumes)) return [];
  const taken = consumes.map(({ filetype }) => asText(filetype));
  const messages = arriving.flatMap((item) => {
    const type = asText(item.filetype);
    if (ANALOGUE.test(type) || selects(consumes, item)) return [];
    const meant = LANGUAGE.test(type) && isFileSet(item) && sourceTypeOf(asTexts(item.files)[0] ?? "");
    const alike = type.length < TELLING_LENGTH ? "" : didYouMean(type, taken);
    const hint = meant && taken.includes(meant) ? ` Did you mean '${meant}'?` : alike;
    return hint ? `${name} leaves out the files of ${item.src}, whose type is '${type}'.${hint}` : [];
  });
  return [...new Set(messages)];
}

export function forwarded({ consumes, passthrough }: LeafNode, arriving: Item[], dropsEnv = false): Item[] {
  if (passthrough === "none" || arriving.length === 0) return [];
  return arriving.filter((item) => {
    if (item.type === ENV) return !dropsEnv;
    return passthrough === "unused" ? !selects(consumes, item) : selects(passthrough, item);
  });
}

function textsOf(map: Json | undefined): [string, string][] {
  return isMap(map) ? Object.entries(map).map(([name, value]) => [name, asText(value)]) : [];
}

/** The environment with the `std.Env` items among the inputs applied in order. */
export function applyEnv(base: Environment, inputs: Item[]): Environment {
  if (!inputs.some(isEnv)) return base;
  const env = { ...base };
  const join = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join(":");
  for (const item of inputs.filter(isEnv)) {
    for (const [name, value] of textsOf(item.vals)) env[name] = value;
    for (const [name, value] of textsOf(item.append_path)) env[name] = join(field(env, name), value);
    for (const [name, value] of textsOf(item.prepend_path)) env[name] = join(value, field(env, name));
  }
  return env;
}
