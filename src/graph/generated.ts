import type { JsonMap } from "../core/json.js";
import type { TaskDef } from "../flow/model.js";
import { valueSetting } from "../flow/params.js";
import { textAt, type Written } from "../flow/written.js";
import type { Builder } from "./builder.js";
import type { Frame } from "./frame.js";
import { bodyPlace } from "./group.js";
import { buildNode, openFrame } from "./instance.js";
import { codeOf } from "./keys.js";
import type { DynamicNode, GroupNode, TaskNode } from "./node.js";
import type { Naming, Place } from "./place.js";

/** A task that code has asked for, where a flow file would have defined it. */
export interface Request {
  naming: Naming;
  uses: string;
  /** Final values. */
  params: JsonMap;
  srcdir?: string;
}

/** An instance of a requested task. Mistakes in it are reported at `at`. Throws a UserError. */
export function openRequested(builder: Builder, maker: TaskDef, place: Place, at: Written, request: Request): Frame {
  const { naming, uses, params, srcdir } = request;
  const { home } = maker;
  const def: TaskDef = {
    ...{ kind: "task", name: naming.name, short: naming.name, label: at, written: { ...at, value: {} }, home },
    ...{ order: maker.order, scope: [], inherited: false, needs: [], feeds: [], feeders: [], body: [], branches: [] },
    uses: { text: { ...at, value: uses }, home, isLiteral: true },
    settings: Object.entries(params).map(([name, value]) => ({
      ...valueSetting(name, { ...at, value }, home),
      literal: true,
    })),
  };
  const frame = openFrame(builder, def, place, naming, srcdir);
  const base = frame.chain.links[1];
  // The task keeps the source directory of its definition.
  return srcdir === undefined && base && base.home.pkg.origin === "project"
    ? openFrame(builder, def, place, naming, base.home.dir)
    : frame;
}

/** The body that `strategy.generate` makes. */
export function buildGenerated(
  builder: Builder,
  frame: Frame,
  parent: GroupNode | DynamicNode,
  generate: Written,
): TaskNode[] {
  const run = textAt(generate, "run");
  if (!run) return [];
  const params = frame.early("'generate'", generate, () => frame.params());
  const { name, dir, srcdir } = parent;
  const { tasks, warnings } = builder.hooks.generate({
    code: codeOf(run, textAt(generate, "shell")?.value),
    name,
    dir,
    srcdir,
    params,
  });
  for (const warning of warnings) builder.problems.add(warning);
  // dfm puts generated tasks beside the task that makes them, as it does those of a matrix.
  const place = bodyPlace(frame, parent, { dir: frame.place.dir });
  return tasks.flatMap((task) => {
    const own = task.name.startsWith(`${name}.`) ? task.name.slice(name.length + 1) : task.name;
    const naming = { name: task.name, identity: `${parent.identity}.${own}`, stem: task.name };
    const node = builder.problems.attempt(() => {
      const made = openRequested(builder, frame.chain.links[0], place, run, { ...task, naming });
      made.feeders = task.needs.flatMap((need) => place.siblings.get(need) ?? []);
      place.siblings.set(task.name, made);
      return buildNode(builder, made);
    });
    return node ?? [];
  });
}
