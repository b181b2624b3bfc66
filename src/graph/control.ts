import path from "node:path";
import { ENV, type Item, joinItems } from "../core/item.js";
import { asText, isMap, type JsonMap } from "../core/json.js";
import { type Marker, newMarker } from "../core/marker.js";
import { didYouMean } from "../core/problem.js";
import type { Scope } from "../expr/index.js";
import { membersOf } from "../flow/chain.js";
import { holds } from "../flow/conditions.js";
import { maps } from "../flow/definitions.js";
import { evaluateBare, expand } from "../flow/evaluate.js";
import { defaultsOf } from "../flow/instances.js";
import { refuseTooMany } from "../flow/limits.js";
import type { TaskDef } from "../flow/model.js";
import { findType } from "../flow/names.js";
import { mistake } from "../flow/problems.js";
import { kindOf } from "../flow/schema.js";
import { child, locate, textAt, type Written } from "../flow/written.js";
import { type Builder, outputsOf } from "./builder.js";
import type { Common } from "./common.js";
import type { Frame } from "./frame.js";
import { bodyPlace, buildLater, forgetBodies } from "./group.js";
import { buildBody, outline } from "./instance.js";
import { asCount, checkBare, type Key, keyOf, timeoutOf } from "./keys.js";
import { isLate } from "./late.js";
import type { BodyResult, Driver, DynamicNode } from "./node.js";
import { joinNaming, type Place } from "./place.js";
import { mayReadWhenBuilt } from "./reading.js";

type Variables = NonNullable<Place["variables"]>;

/** One run of a task with `control`. */
interface Control {
  builder: Builder;
  node: DynamicNode;
  frame: Frame;
  key: Key;
  driver: Driver;
}

/** The fields of some items, later ones winning. */
function fieldsOf(items: Item[], without: string[] = []): JsonMap {
  return Object.fromEntries(items.flatMap((item) => Object.entries(item).filter(([name]) => !without.includes(name))));
}

function scopeWith(frame: Frame, { def }: Key, variables: Variables, inputs?: Item[]): Scope {
  const within = outline(frame.context, def, { ...frame.place, frame, cell: undefined, variables }, frame.naming);
  return (inputs ? within.withLate({ inputs, memento: null }) : within).scope({ home: def.home, sight: "none" });
}

async function runBody(
  control: Control,
  members: TaskDef[],
  folder: string,
  variables: Variables,
): Promise<BodyResult> {
  const { builder, node, frame, driver } = control;
  const prefix = joinNaming(frame.naming, ".");
  // Each round needs names of its own; its folder already tells its directories apart.
  const round = joinNaming(prefix, `${folder}.`);
  const naming = "_iter" in variables ? { ...round, stem: prefix.stem } : prefix;
  const body = buildLater(builder, node, () =>
    buildBody(
      builder,
      members,
      bodyPlace(frame, node, { variables, prefix: naming, dir: path.join(node.dir, folder) }),
    ),
  );
  return body.length === 0 ? { status: 0, items: driver.arriving } : driver.run(body, outputsOf(body));
}

async function branch(control: Control): Promise<BodyResult> {
  const { frame, key, driver } = control;
  const variables = { in: fieldsOf(driver.arriving) };
  const scope = scopeWith(frame, key, variables, driver.arriving);
  const cond = child(key.written, "cond");
  if (textAt(key.written, "type")?.value === "if") {
    if (cond && holds(cond, scope)) return runBody(control, membersOf(frame.chain), "then", variables);
    return runBody(control, key.def.branches[0] ?? [], "else", variables);
  }
  const cases = maps(child(key.written, "cases"));
  const matched = cases.findIndex((each) => {
    const when = child(each, "when");
    return when !== undefined && holds(when, scope);
  });
  const index = matched >= 0 ? matched : cases.findIndex((each) => child(each, "default")?.value === true);
  return runBody(control, key.def.branches[index] ?? [], matched >= 0 ? `case_${index}` : "default", variables);
}

function firstState({ frame, def, written }: Key, scope: Scope): JsonMap {
  const { project } = frame.context;
  const [text, init] = [textAt(child(written, "state"), "type"), child(child(written, "state"), "init")];
  const defaults = text && defaultsOf(project, findType(project, { text, home: def.home }, "the state is of the type"));
  return { ...defaults, ...(init && (expand(init, scope, true) as JsonMap)) };
}

function boundOf({ written }: Key, scope: Scope): number {
  const name = textAt(written, "type")?.value === "repeat" ? "count" : "max_iter";
  const bound = child(written, name) as Written;
  return asCount(evaluateBare(bound, scope), name, bound);
}

function fedBack(feedback: Written, scope: Scope): JsonMap {
  const state = evaluateBare(feedback, scope);
  if (!isMap(state)) throw mistake(`'feedback' must give a map, the next state, and not ${kindOf(state)}`, feedback);
  return state;
}

/** A field that the state lacks reads as null, so a misspelt one can make a loop pass with no round. */
function unsetFields(cond: Written, state: JsonMap): Marker[] {
  const names = [...asText(cond.value).matchAll(/(?<![\w.])state\.(\w+)/g)].map(([, name = ""]) => name);
  return [...new Set(names)]
    .filter((name) => !Object.hasOwn(state, name))
    .map((name) => {
      const message = `the loop had no round, and its state has no field '${name}'.${didYouMean(name, Object.keys(state))}`;
      return newMarker("warning", message, locate(cond));
    });
}

async function loop(control: Control): Promise<BodyResult> {
  const { frame, key, driver } = control;
  const arrived = fieldsOf(driver.arriving);
  const scope = (variables: Variables) => scopeWith(frame, key, { in: arrived, ...variables }, driver.arriving);
  const isWhile = textAt(key.written, "type")?.value === "while";
  const [cond, until] = isWhile ? [child(key.written, "cond")] : [undefined, child(key.written, "until")];
  const feedback = child(child(key.written, "state"), "feedback");
  const bound = boundOf(key, scope({}));
  let state = firstState(key, scope({}));
  let result: BodyResult = { status: 0, items: driver.arriving };
  for (let round = 0; round < bound; round++) {
    // A round counts as a task, so that a loop with nothing to do ends too.
    refuseTooMany(++control.builder.count, key.def.short, key.written);
    const variables = () => ({ in: arrived, state, _iter: round, _max_iter: bound });
    if (cond && !holds(cond, scope(variables()))) {
      if (round === 0) result.markers = unsetFields(cond, state);
      break;
    }
    result = await runBody(control, membersOf(frame.chain), `iter_${round}`, variables());
    if (result.status !== 0) break;
    // What merely passed through the body must not set the state back.
    const passed = new Set(driver.arriving.map(({ src, seq }) => `${seq} ${src}`));
    const made = round === 0 ? result.items : result.items.filter(({ src, seq }) => !passed.has(`${seq} ${src}`));
    state = { ...state, ...fieldsOf(made, ["type", "src", "seq"]) };
    const isBroken = state._break === true;
    if (feedback) state = fedBack(feedback, scope(variables()));
    if (isBroken || state._break === true || (until && holds(until, scope(variables())))) break;
  }
  return result;
}

/** Finds the mistakes in the conditions and the bodies now, and not after an hour of simulation. */
function rehearse(builder: Builder, node: DynamicNode, key: Key, isLoop: boolean): void {
  const { frame, written } = key;
  const variables: Variables = {
    in: undefined,
    ...(isLoop && { state: undefined, _iter: undefined, _max_iter: undefined }),
  };
  const scope = scopeWith(frame, key, variables);
  const whens = maps(child(written, "cases")).map((each) => child(each, "when"));
  for (const text of [
    child(written, "cond"),
    child(written, "until"),
    child(child(written, "state"), "feedback"),
    ...whens,
  ]) {
    builder.problems.attempt(() => checkBare(text, scope));
  }
  if (isLoop) builder.problems.attempt(() => isLate(() => [boundOf(key, scope), firstState(key, scope)]));
  const bodies = [membersOf(frame.chain), ...key.def.branches].flatMap((members) => {
    const make = () => buildBody(builder, members, bodyPlace(frame, node, { variables, isTrial: true }));
    return builder.problems.attempt(make) ?? [];
  });
  builder.bodies.set(node, bodies);
}

export function buildControl(builder: Builder, frame: Frame, common: Common, key: Key): DynamicNode {
  const isLoop = !["if", "match"].includes(textAt(key.written, "type")?.value ?? "");
  const keepsEnv = keyOf(frame, "passthrough")?.written.value !== "none";
  const node: DynamicNode = {
    kind: "dynamic",
    ...common,
    loops: isLoop,
    readsFiles: mayReadWhenBuilt(builder.project, frame.chain.links),
    timeout: timeoutOf(keyOf(frame, "timeout")),
    async drive(driver) {
      forgetBodies(builder, node);
      const known = frame.withLate({ inputs: driver.arriving, memento: null });
      known.node = node;
      const { status, items, markers } = await (isLoop ? loop : branch)({ builder, node, frame: known, key, driver });
      if (items === driver.arriving) return { status, items, markers };
      return {
        status,
        items: joinItems([driver.arriving.filter((item) => keepsEnv && item.type === ENV), items]),
      };
    },
  };
  rehearse(builder, node, key, isLoop);
  return node;
}
