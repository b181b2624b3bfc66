import { ENV, joinItems } from "../core/item.js";
import type { JsonMap } from "../core/json.js";
import { append } from "../core/objects.js";
import { membersOf } from "../flow/chain.js";
import { mistake } from "../flow/problems.js";
import { child, textOf } from "../flow/written.js";
import { type Builder, outputsOf } from "./builder.js";
import { type Common, inheritsDir } from "./common.js";
import type { Frame } from "./frame.js";
import { buildGenerated } from "./generated.js";
import { buildBody, outline } from "./instance.js";
import { codeOf, keyOf } from "./keys.js";
import { buildMatrix, isSweep } from "./matrix.js";
import type { DynamicNode, GroupNode, TaskNode } from "./node.js";
import { joinNaming, NO_NAMING, type Place } from "./place.js";
import { mayReadWhenBuilt } from "./reading.js";
import { letsOf, rulesOf } from "./settings.js";

export type Particulars = Partial<Pick<Place, "cell" | "variables" | "isTrial" | "dir" | "prefix" | "suffix">>;

/** The place of a task's body, with its `let` and `set` in force. Throws a UserError. */
export function bodyPlace(frame: Frame, parent: GroupNode | DynamicNode | undefined, more: Particulars = {}): Place {
  const { chain, place: outer, context } = frame;
  const [def] = chain.links;
  const place: Place = {
    frame,
    parent,
    owners: def.variant && outer.frame ? [...chain.links, ...outer.owners] : chain.links,
    siblings: new Map(),
    prefix: joinNaming(frame.naming, "."),
    suffix: NO_NAMING,
    dir: parent?.dir ?? outer.dir,
    // As in dfm, `rundir: inherit` reaches the tasks of a body that comes through `uses`.
    sharesDir:
      outer.sharesDir ||
      (parent !== undefined && def.body.length === 0 && def.branches.length === 0 && inheritsDir(frame)),
    matrix: more.cell ? { ...outer.matrix, ...more.cell } : outer.matrix,
    rules: outer.rules,
    lets: outer.lets,
    depth: outer.depth + 1,
    rank: outer.rank ?? def.order,
    isTrial: outer.isTrial,
    ...more,
  };
  for (const link of chain.links) {
    const at = child(link.written, "let") ?? child(link.written, "set") ?? child(link.written, "provide");
    if (!at) continue;
    const within = outline(context, link, { ...place, rules: outer.rules, lets: outer.lets }, frame.naming);
    const scope = within.scope({ home: link.home, sight: "none", srcdir: frame.srcdir });
    within.early("'set' or 'let'", at, () => {
      const own: JsonMap = Object.fromEntries(
        Object.entries(place.lets).filter(([name, value]) => outer.lets[name] !== value),
      );
      place.lets = { ...outer.lets, ...letsOf(link, scope), ...own };
      place.rules = [...place.rules, ...rulesOf(link, { context, home: link.home, scope })];
    });
  }
  return place;
}

function bodyOf(builder: Builder, frame: Frame, parent: GroupNode | DynamicNode, isTrial: boolean): TaskNode[] {
  const strategy = keyOf(frame, "strategy");
  const generate = child(strategy?.written, "generate");
  if (generate) return isTrial && parent.kind === "dynamic" ? [] : buildGenerated(builder, frame, parent, generate);
  const members = membersOf(frame.chain);
  const isChain = child(strategy?.written, "chain")?.value === true;
  const fill = (more: Particulars) =>
    buildBody(builder, members, bodyPlace(frame, parent, { ...more, isTrial }), isChain);
  return strategy && isSweep(strategy.written) ? buildMatrix(builder, strategy, frame, fill, isTrial) : fill({});
}

function maxFailuresOf(frame: Frame): number | undefined {
  const limit = keyOf(frame, "max_failures")?.written.value;
  if (typeof limit !== "number") return undefined;
  return limit < 0 ? Number.POSITIVE_INFINITY : Math.max(1, limit);
}

/** A compound whose parameters read its inputs. Its body can be made only when they have arrived. */
function lateGroup(builder: Builder, frame: Frame, common: Common, isMatrix: boolean): DynamicNode {
  const policy = keyOf(frame, "max_failures") ?? keyOf(frame, "on_error");
  if (policy)
    throw mistake(
      "this cannot be used on a compound whose parameters read 'inputs'. Put it on one around it",
      policy.written,
    );
  const node: DynamicNode = {
    kind: "dynamic",
    ...common,
    readsFiles: mayReadWhenBuilt(builder.project, frame.chain.links),
    async drive({ arriving, run }) {
      forgetBodies(builder, node);
      const known = frame.withLate({ inputs: arriving, memento: null });
      const body = buildLater(builder, node, () => bodyOf(builder, known, node, false));
      const { status, items } = await run(body, outputsOf(body));
      const isKept = isMatrix || keyOf(frame, "passthrough")?.written.value !== "none";
      return {
        status,
        items: joinItems([arriving.filter((item) => isKept && (isMatrix || item.type === ENV)), items]),
      };
    },
  };
  builder.bodies.set(node, builder.problems.attempt(() => bodyOf(builder, frame, node, true)) ?? []);
  return node;
}

/** Makes a body while the run goes on. Throws a UserError. */
export function buildLater(builder: Builder, node: DynamicNode, make: () => TaskNode[]): TaskNode[] {
  return builder.build(() => {
    const body = make();
    builder.bodies.set(node, body);
    append(builder.madeLater, node, body);
    return body;
  });
}

/** Frees the names in a task's bodies. The engine drives it anew when restored files have gone from the cache. */
export function forgetBodies(builder: Builder, node: TaskNode): void {
  if (node.kind === "leaf") return;
  for (const task of node.kind === "group" ? node.body : (builder.madeLater.get(node)?.splice(0).flat() ?? [])) {
    if (builder.names.get(task.name) === task) builder.names.delete(task.name);
    forgetBodies(builder, task);
  }
}

export function buildGroup(builder: Builder, frame: Frame, common: Common, hasLateParams: boolean): TaskNode {
  const strategy = keyOf(frame, "strategy");
  const isMatrix = strategy !== undefined && isSweep(strategy.written);
  if (hasLateParams) return lateGroup(builder, frame, common, isMatrix);
  const onError = textOf(keyOf(frame, "on_error")?.written);
  const node: GroupNode = {
    kind: "group",
    ...common,
    body: [],
    outputs: [],
    forwardsArriving: isMatrix,
    dropsEnv: keyOf(frame, "passthrough")?.written.value === "none",
    maxFailures: maxFailuresOf(frame),
    onError: onError && codeOf(onError),
  };
  node.body = bodyOf(builder, frame, node, frame.place.isTrial);
  builder.unfinished.push(node);
  return node;
}
