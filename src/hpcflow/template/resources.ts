import { type NewItem, RESOURCE_TAG } from "../../core/item.js";
import { type Location, userError } from "../../core/problem.js";
import { child, locate, locateKey, type Written } from "../../flow/written.js";
import { showValue, type Value, type ValueMap } from "../../sequences/value.js";
import { partOf, pythonText, withPart } from "../values.js";
import { typed } from "./document.js";
import { checkKeys, oneOf, oneOrMore, pairs, required, unknown, unsupported } from "./reading.js";

const SCOPES = ["any", "main", "processing", "input_file_generator", "output_file_parser"] as const;
export type Scope = (typeof SCOPES)[number];
/** The scopes in which something runs. */
export type Stage = Exclude<Scope, "any" | "processing">;

/** The scopes that apply to a stage, the most specific last. */
export function scopesOf(stage: Stage): Scope[] {
  return stage === "main" ? ["any", stage] : ["any", "processing", stage];
}

export function scopeNamed(name: string, at: Location): Scope {
  const scope = SCOPES.find((candidate) => candidate === name);
  if (scope) return scope;
  throw name.includes("[") ? unsupported(name, at) : unknown("there is no scope", name, SCOPES, at);
}

/** The `scope` of an entry in a list: `any`, or `{type: any}`. */
export function scopeAt(entry: Written): Scope {
  const scope = child(entry, "scope");
  if (!scope) return "any";
  if (typeof scope.value !== "object") return scopeNamed(String(scope.value), locate(scope));
  checkKeys(scope, "a scope", ["type"], ["kwargs"]);
  return oneOf(required(scope, "type", "a scope"), "scope", SCOPES);
}

/** Settings by scope. */
export type Resources = ReadonlyMap<Scope, ValueMap>;

export function withSetting(resources: Resources, scope: Scope, keys: string[], value: Value, at: Location): Resources {
  if (keys[0] === "num_cores" && value !== null && !(typeof value === "bigint" && value > 0n)) {
    throw userError(`'num_cores' must be a whole number above 0, not ${showValue(value)}`, at);
  }
  return new Map(resources).set(scope, withPart(resources.get(scope), keys, value) as ValueMap);
}

/** The owner's `resources`, laid key by key over the inherited ones. */
export function readResources(owner: Written, inherited: Resources): Resources {
  const written = child(owner, "resources");
  const scoped: [Scope, Written][] = Array.isArray(written?.value)
    ? oneOrMore(written).map((entry) => [scopeAt(entry), entry])
    : pairs(written, "'resources'").map(([name, entry]) => [scopeNamed(name, locateKey(entry)), entry]);
  let resources = inherited;
  for (const [scope, settings] of scoped.filter(([, entry]) => entry.value !== null)) {
    for (const [key, value] of pairs(settings, `the resources of '${scope}'`)) {
      if (key !== "scope") resources = withSetting(resources, scope, [key], typed(value), locate(value));
    }
  }
  return resources;
}

export function settingsOf(resources: Resources, stage: Stage): ValueMap {
  const given = scopesOf(stage).flatMap((scope) => [...(resources.get(scope) ?? [])]);
  const settings = new Map<string, Value>([["num_cores", 1n], ...given.filter(([, value]) => value !== null)]);
  // These two say what really runs the commands, whatever the template asked for.
  return settings.set("os_name", "posix").set("shell", "bash");
}

/** What a rule sees under `resources.KEY`, or `resources.SCOPE.KEY`. */
export function settingAt(resources: Resources, stage: Stage, keys: string[]): Value | undefined {
  const scope = SCOPES.find((name) => name === keys[0]);
  if (!scope) return partOf(settingsOf(resources, stage), keys);
  return partOf(resources.get(scope), keys.slice(1)) ?? partOf(settingsOf(resources, stage), keys.slice(1));
}

/** Slurm reads `30` as minutes, `1:30` as minutes and seconds, and `2-12` as days and hours. */
function asWalltime(time: string): string {
  const [, days, clock] = /^(?:(\d+)-)?(\d+(?::\d+){0,2})$/.exec(time) ?? [];
  if (clock === undefined) return time;
  const parts = clock.split(":").map(Number);
  const [hours = 0, minutes = 0, seconds = 0] = days === undefined && parts.length < 3 ? [0, ...parts] : parts;
  const total = ((Number(days ?? 0) * 24 + hours) * 60 + minutes) * 60 + seconds;
  const two = (part: number) => String(Math.floor(part) % 60).padStart(2, "0");
  return `${Math.floor(total / 3600)}:${two(total / 60)}:${two(total)}`;
}

/** What an element asks of a runner: the cores of its widest stage, and what else `main` is given. */
export function resourceTag(resources: Resources, stages: Stage[]): NewItem {
  const main = settingsOf(resources, "main");
  const directives = partOf(main, ["scheduler_args", "directives"]) ?? partOf(main, ["scheduler_args", "options"]);
  const first = (...keys: string[]): string | undefined => {
    const found = keys.map((key) => partOf(key.startsWith("-") ? directives : main, [key])).find(Boolean);
    return found ? pythonText(found) : undefined;
  };
  const cores = Math.max(1, ...stages.map((stage) => Number(settingsOf(resources, stage).get("num_cores"))));
  const time = first("time_limit", "--time", "-t");
  const fields = {
    memory: first("memory", "--mem"),
    queue: first("partition", "queue", "--partition", "-p"),
    walltime: first("walltime") ?? (time && asWalltime(time)),
  };
  const given = Object.entries(fields).flatMap(([key, value]) => (value ? [[key, value] as const] : []));
  return { type: RESOURCE_TAG, cores, ...Object.fromEntries(given) };
}
