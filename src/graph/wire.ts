import { hasExpression } from "../expr/index.js";
import { LIMITS } from "../flow/limits.js";
import type { TaskDef } from "../flow/model.js";
import { checkNeeded, findNeeded, type Need, needsOf, whoseNeeds } from "../flow/needs.js";
import { mistake } from "../flow/problems.js";
import type { Builder } from "./builder.js";
import type { Frame } from "./frame.js";
import { expandName, topFrame, topNode } from "./instance.js";
import type { TaskNode } from "./node.js";
import type { Place } from "./place.js";

/** The node of each need. Undefined stands for a task that is disabled. */
type Needed = (TaskNode | undefined)[];

/** The task of that name in a body that encloses the text. A base defined elsewhere sees none of them. */
function neighbour(frame: Frame, name: string, of: TaskDef): Frame | undefined {
  let place: Place | undefined = frame.place;
  for (let owner = of.owner; owner && place; owner = owner.owner) {
    while (place && !place.owners.includes(owner)) place = place.frame?.place;
    const found = place?.siblings.get(name);
    if (found && found.naming !== frame.naming && !encloses(found, frame)) return found;
  }
  return undefined;
}

function encloses(outer: Frame, frame: Frame | undefined): boolean {
  return frame !== undefined && (frame.naming === outer.naming || encloses(outer, frame.place.frame));
}

function follow(builder: Builder, frame: Frame, need: Need, path: Frame[]): Needed {
  const { project } = builder;
  const name = expandName(frame, "'needs'", need.text, need.home);
  const whose = whoseNeeds(project, name, need);
  const near = neighbour(frame, whose ?? name, need.of);
  if (whose === undefined) {
    if (near) return [near.node];
    const def = findNeeded(project, name, need);
    checkNeeded(project, def, need);
    return [topNode(builder, def)];
  }
  const other = near ?? topFrame(builder, findNeeded(project, whose, need));
  if (!other) return [];
  if (other === frame || path.includes(other) || path.length > LIMITS.depth) {
    throw mistake(`'${name}' stands for itself`, need.text, "CircularDependency");
  }
  // A task that puts itself between another and its needs must not wait for those that do the same.
  const [def] = frame.chain.links;
  const isFeeder =
    other.chain.links[0].feeders.includes(def) || other.feeders?.some((each) => each.naming === frame.naming);
  return [...declaredNeeds(builder, other, [...path, frame]), ...(isFeeder ? [] : feedersOf(builder, other))];
}

function declaredNeeds(builder: Builder, frame: Frame, path: Frame[]): Needed {
  const { links } = frame.chain;
  const family = links[0].variant && frame.place.frame;
  const needed = family ? [...declaredNeeds(builder, family, path), ...feedersOf(builder, family)] : [];
  for (const need of needsOf(links)) {
    if (need.target) {
      needed.push(topNode(builder, need.target));
      continue;
    }
    if (path.length === 0 && frame.node && hasExpression(need.text.value))
      builder.computedNeeds.set(frame.node, need.text);
    for (const node of builder.problems.attempt(() => follow(builder, frame, need, path)) ?? []) needed.push(node);
  }
  return needed;
}

function feedersOf(builder: Builder, { chain, feeders }: Frame): Needed {
  const outside = chain.links[0].feeders.map((def) => topNode(builder, def));
  return feeders ? outside.concat(feeders.map((feeder) => feeder.node)) : outside;
}

/** Gives an instance's node its needs, and says how many more it would have but for `iff`. */
export function wire(builder: Builder, frame: Frame): number {
  const { node } = frame;
  const needed = declaredNeeds(builder, frame, []).concat(feedersOf(builder, frame), node?.needs ?? []);
  if (!node) return 0;
  const enabled = needed.filter((each) => each !== undefined);
  node.needs = enabled.length > 1 ? [...new Set(enabled)] : enabled;
  node.entry &&= !node.needs.some((each) => each.parent === node.parent);
  return needed.length - enabled.length;
}
