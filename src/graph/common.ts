import { type NewItem, RESOURCE_TAG } from "../core/item.js";
import type { JsonMap } from "../core/json.js";
import { derivesFrom, proseOf } from "../flow/chain.js";
import { ownKey } from "../flow/definitions.js";
import { readInstances, valuesOf } from "../flow/instances.js";
import type { TaskDef } from "../flow/model.js";
import { unlessMistaken } from "../flow/problems.js";
import { child, locate } from "../flow/written.js";
import type { Builder } from "./builder.js";
import type { Frame } from "./frame.js";
import { keyOf, patternsOf } from "./keys.js";
import type { GroupNode, LeafNode } from "./node.js";

/** What every kind of node has. */
export type Common = Pick<LeafNode, Exclude<keyof LeafNode & keyof GroupNode, "kind">>;

/** More than the number of tasks in a graph, so that definition order outranks the order of building. */
const RANK_STEP = 2 ** 22;

/** The definitions whose `iff`, `rundir` and `tags` count: the task's own, and for a variant what it is made from. */
export function ownDefs({ chain: { links } }: Frame): TaskDef[] {
  return links[0].variant ? links.slice(0, 2) : [links[0]];
}

function tagsOf(frame: Frame): NewItem[] {
  const { project } = frame.context;
  if (!frame.chain.links.some((link) => child(link.written, "tags"))) return [];
  return ownDefs(frame).flatMap((own) => {
    const key = ownKey(own, "tags");
    if (!key) return [];
    return readInstances(project, key.written, "tags", key.def.home).map((tag) => {
      const scopeOf = (home: TaskDef["home"]) => frame.scope({ home, sight: "mentioned" });
      const values = frame.early("a tag", tag.written, () => valuesOf(project, tag, scopeOf));
      return derivesFrom(project, tag.type, RESOURCE_TAG) ? { ...values, type: RESOURCE_TAG } : values;
    });
  });
}

/** They only describe the task, so one that cannot be told yet is left out. */
function producesOf(frame: Frame, hasLateParams: boolean): Common["produces"] {
  const key = keyOf(frame, "produces");
  if (!key) return undefined;
  const evaluate = () => patternsOf(key, "produces");
  return hasLateParams ? () => unlessMistaken(evaluate) ?? [] : evaluate;
}

export function inheritsDir(frame: Frame): boolean {
  return frame.place.sharesDir || ownDefs(frame).some((def) => ownKey(def, "rundir")?.written.value === "inherit");
}

export function commonOf(builder: Builder, frame: Frame, params: JsonMap, hasLateParams = false): Common {
  const { chain, place, naming } = frame;
  const [def] = chain.links;
  return {
    name: naming.name,
    identity: naming.identity,
    order: (place.rank ?? def.order) * RANK_STEP + builder.count,
    location: locate(def.label),
    desc: proseOf(chain, "desc"),
    dir: inheritsDir(frame) ? place.dir : builder.directories.claim(place.dir, naming.stem, place.isTrial),
    srcdir: frame.srcdir,
    needs: [],
    parent: place.parent,
    entry: place.parent !== undefined,
    tags: tagsOf(frame),
    params,
    lineage: frame.lineage,
    produces: producesOf(frame, hasLateParams),
    cell: place.cell,
  };
}
