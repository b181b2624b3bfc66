import type { Json } from "../core/json.js";
import { runOf } from "../flow/chain.js";
import { expandText } from "../flow/evaluate.js";
import type { Param, TaskDef } from "../flow/model.js";
import { effectiveSettings } from "../flow/params.js";
import { child, locate, locateKey, type Text, textAt, textOf, textsAt } from "../flow/written.js";
import type { Common } from "./common.js";
import type { Frame } from "./frame.js";
import {
  CACHE_UNSET,
  cacheOf,
  checkBare,
  codeOf,
  countOf,
  handedKey,
  type Key,
  keyOf,
  matchersOf,
  patternsOf,
  timeoutOf,
} from "./keys.js";
import { isLate } from "./late.js";
import type { Action, Binding, Late, LeafNode, Selection } from "./node.js";
import { mayRunCommand } from "./reading.js";
import type { View } from "./scope.js";

/** A task's `run`, and the definition that holds it. */
export interface Script {
  def: TaskDef;
  text: Text;
  shell: string;
}

export function scriptOf({ chain }: Frame): Script | undefined {
  for (const def of chain.links) {
    const text = runOf(def);
    if (!text) continue;
    const shell = child(def.written, "run") ? (textAt(def.written, "shell")?.value ?? "bash") : "pytask";
    return { def, text, shell };
  }
  return undefined;
}

function selectionOf<Word extends string>(frame: Frame, name: string, otherwise: Word): Selection | Word {
  const key = keyOf(frame, name);
  if (!key) return otherwise;
  return typeof key.written.value === "string" ? (key.written.value as Word) : patternsOf(key, name);
}

function uptodateOf(frame: Frame): LeafNode["uptodate"] {
  const own = keyOf(frame, "uptodate")?.written;
  const text = typeof own?.value === "string" ? textOf(own) : undefined;
  return text ? codeOf(text) : handedKey(frame, "uptodate")?.written.value !== false;
}

function operandsOf(params: Param[]): Json[] {
  return params.flatMap(effectiveSettings).flatMap((setting) => setting.operations.map(([, each]) => each.value));
}

/** Errs towards yes, since a filter's argument or a branch not taken may be all that reads it. */
function mentionsMemento(late: Param[], script: Script | undefined, cache: Key | undefined): boolean {
  const texts = [...operandsOf(late), script?.text.value ?? ""].map((value) => JSON.stringify(value));
  return (
    texts.some((text) => /\$\{\{.*\bmemento\b/.test(text)) ||
    /\bmemento\b/.test(JSON.stringify(cache?.written.value ?? ""))
  );
}

/** Only an instance can tell, since a task with no `run` may be meant as a base for others. */
function warnOfIdleKeys({ chain, context }: Frame): void {
  for (const name of ["timeout", "retries", "matchers"]) {
    const written = child(chain.links[0].written, name);
    const message = `'${name}' has no effect on a task that runs nothing. It reaches the tasks of a body, but not needs`;
    if (written) context.problems.warn(message, locateKey(written));
  }
}

export function buildLeaf(frame: Frame, common: Common, late: Param[], sharesDir: boolean): LeafNode {
  const script = scriptOf(frame);
  if (!script) warnOfIdleKeys(frame);
  const { type } = frame.chain;
  const written: Action = script
    ? { kind: "run", shell: script.shell, text: script.text.value, location: locate(script.text) }
    : type
      ? { kind: "item", type: type.name }
      : { kind: "none" };
  const cacheKey = handedKey(frame, "cache");
  const viewOf = (def: TaskDef): View => {
    const { home } = def;
    return { home, sight: "all", isInherited: def !== frame.chain.links[0], srcdir: home.dir, rundir: common.dir };
  };

  const actionIn = (known: Frame): Action => {
    if (!script || written.kind !== "run" || !script.text.value.includes("${{")) return written;
    const text = expandText(script.text, known.scope(viewOf(script.def)));
    return { kind: "run", shell: written.shell, text, location: written.location };
  };
  const cacheIn = (known: Frame) => cacheOf(cacheKey, () => known.scope(viewOf(cacheKey?.def ?? frame.chain.links[0])));
  // What does not have to wait is evaluated once, since `shell()` may answer differently each time.
  let action: Action | undefined;
  let cache: Binding["cache"] | undefined;
  const isActionLate = isLate(() => {
    action = actionIn(frame);
  });
  const isCacheLate = isLate(() => {
    cache = cacheIn(frame);
  });
  if (script && isActionLate) frame.check(script.text, viewOf(script.def));
  if (cacheKey && isCacheLate) {
    for (const text of textsAt(cacheKey.written, "hash")) checkBare(text, frame.scope(viewOf(cacheKey.def)));
  }
  const fixed = late.length === 0 && action && cache ? { params: common.params, action, cache } : undefined;
  const retries = handedKey(frame, "retries");
  return Object.assign(common, {
    kind: "leaf" as const,
    action: action ?? written,
    binding:
      fixed ??
      ((values: Late) => {
        const known = frame.withLate(values);
        return { params: known.params(), action: action ?? actionIn(known), cache: cache ?? cacheIn(known) };
      }),
    readsMemento: !fixed && mentionsMemento(late, script, cacheKey),
    readsFiles:
      !fixed &&
      mayRunCommand(frame.context.project, [
        operandsOf(late),
        isActionLate && (script?.text.value ?? ""),
        isCacheLate && (cacheKey?.written.value ?? ""),
      ]),
    consumes: selectionOf(frame, "consumes", script || !fixed ? "all" : "none"),
    passthrough: selectionOf(frame, "passthrough", script || fixed || keyOf(frame, "consumes") ? "unused" : "all"),
    sharesDir,
    uptodate: uptodateOf(frame),
    timeout: timeoutOf(handedKey(frame, "timeout")),
    retries: retries ? countOf(retries, "retries") : 0,
    matchers: matchersOf(handedKey(frame, "matchers")),
  });
}

/** A task that only gathers its needs. */
export function gateOf(common: Common): LeafNode {
  const action: Action = { kind: "none" };
  const binding = { params: common.params, action, cache: CACHE_UNSET };
  return {
    ...{ kind: "leaf", ...common, action, binding, readsMemento: false, consumes: "none", passthrough: "all" },
    ...{ sharesDir: false, uptodate: true, retries: 0, matchers: true },
  };
}
