import { hasExpression } from "../expr/index.js";
import { chainOf, membersOf, nearest, staticChain } from "../flow/chain.js";
import { holds, warnOfTextOperands } from "../flow/conditions.js";
import { isAbstract, ownKey } from "../flow/definitions.js";
import { expandText } from "../flow/evaluate.js";
import { reachesPackage } from "../flow/given.js";
import { checkMemory, LIMITS, limitError, refuseTooMany } from "../flow/limits.js";
import type { Chain, TaskDef } from "../flow/model.js";
import { substituted } from "../flow/needs.js";
import { unknownParameter } from "../flow/params.js";
import { mistake, unlessMistaken } from "../flow/problems.js";
import { child, locate, locateKey, type Text } from "../flow/written.js";
import type { Builder } from "./builder.js";
import { commonOf, inheritsDir, ownDefs } from "./common.js";
import { buildControl } from "./control.js";
import { elaborated } from "./elaborate.js";
import { type Context, Frame } from "./frame.js";
import { buildGroup } from "./group.js";
import { keyOf } from "./keys.js";
import { buildLeaf, scriptOf } from "./leaf.js";
import type { TaskNode } from "./node.js";
import { joinNaming, type Naming, type Place } from "./place.js";
import { buildRunTasks } from "./run-tasks.js";
import { buildFamily, variantPlace } from "./select.js";

/** An instance with no parameters, in which to evaluate what decides them: its name and its base. */
export function outline(context: Context, def: TaskDef, place: Place, naming = place.prefix): Frame {
  return new Frame(context, { links: [def], params: new Map() }, place, naming);
}

export function expandName(frame: Frame, what: string, text: Text, home: TaskDef["home"]): string {
  if (!hasExpression(text.value)) return text.value;
  return frame.early(what, text, () => expandText(text, frame.scope({ home, sight: "none", srcdir: home.dir })));
}

function isEnabled(frame: Frame): boolean {
  return ownDefs(frame).every((own) => {
    const key = ownKey(own, "iff");
    if (!key) return true;
    const scope = frame.scope({ home: key.def.home, sight: "mentioned" });
    const answer = frame.early("'iff'", key.written, () => holds(key.written, scope));
    warnOfTextOperands(key.written, scope, frame.context.problems);
    return answer;
  });
}

function checkGiven(builder: Builder, frame: Frame): void {
  const { project, problems } = builder;
  for (const given of builder.given) {
    if (given.target === undefined || frame.chain.params.has(given.name) || !frame.isReachedBy(given)) continue;
    const packages = [...project.packages.values()];
    if (packages.some((pkg) => pkg.params.has(given.name) && reachesPackage(project, given, pkg))) continue;
    problems.error(
      `${given.label}: ${unknownParameter(`task '${frame.naming.name}'`, given.name, frame.chain.params.keys())}`,
    );
  }
}

/** An instance of a task. It gets no node until `buildNode`. Throws a UserError. */
export function openFrame(builder: Builder, def: TaskDef, place: Place, naming: Naming, srcdir?: string): Frame {
  if (place.depth > LIMITS.depth) {
    throw limitError(
      `bodies are nested past the limit of ${LIMITS.depth} levels. Does '${def.short}' contain itself?`,
      locate(def.label),
    );
  }
  let chain: Chain | undefined = def.chain;
  if (!chain) {
    const bare = outline(builder, def, place, naming);
    const find = () => chainOf(builder.project, def, ({ home }) => bare.scope({ home, sight: "none" }));
    const attempt = () => bare.early("'uses'", def.uses?.text ?? def.label, find);
    // A disabled task may use a package that is not installed.
    chain = unlessMistaken(attempt) ?? (unlessMistaken(() => isEnabled(bare)) === false ? bare.chain : attempt());
  }
  return new Frame(builder, chain, place, naming, srcdir);
}

/** The fewest tasks that a definition expands to, which tells of a graph past the limit before it is built. */
function leastSize(builder: Builder, def: TaskDef, depth: number): number {
  const chain = staticChain(builder.project, def);
  if (!chain || depth > LIMITS.depth || membersOf(chain).length === 0) return 1;
  let size = builder.sizes.get(def);
  if (size !== undefined) return size;
  builder.sizes.set(def, 1);
  const isSure = (each: TaskDef) => !child(each.written, "iff");
  const varies = chain.links.some((link) => child(link.written, "control") || child(link.written, "strategy"));
  const members = varies ? [] : membersOf(chain).filter(isSure);
  size = members.reduce((sum, member) => sum + leastSize(builder, member, depth + 1), 1);
  builder.sizes.set(def, size);
  return size;
}

/** `shaper` gives the task its script or body, and `steerer` the `control` that the body gets. */
function refuseUnsteered({ chain }: Frame, shaper: TaskDef, steerer: TaskDef | undefined): void {
  const idle = steerer ? undefined : child(shaper.written, "control");
  if (idle) throw mistake("'control' cannot steer a 'run'. Put that in a task under 'body'", locateKey(idle));
  const strategy = steerer && nearest(chain, "strategy");
  if (!strategy || chain.links.indexOf(strategy.def) >= chain.links.indexOf(steerer)) return;
  const message = `task '${strategy.def.short}' inherits 'control' from '${steerer.name}', so it cannot have a 'strategy'`;
  throw mistake(`${message}. Use that task in its body`, locateKey(strategy.written));
}

function makeNode(builder: Builder, frame: Frame): TaskNode {
  const { known, late } = frame.knownParams();
  const common = commonOf(builder, frame, known, late.length > 0);
  const script = scriptOf(frame);
  const { links } = frame.chain;
  const shaper = links.find(
    (link) =>
      link === script?.def ||
      link.body.length > 0 ||
      link.branches.length > 0 ||
      child(child(link.written, "strategy"), "generate"),
  );
  const control = shaper && (shaper === script?.def ? undefined : keyOf(frame, "control"));
  if (shaper) refuseUnsteered(frame, shaper, control?.def);
  if (shaper && shaper !== script?.def) {
    return control
      ? buildControl(builder, frame, common, control)
      : buildGroup(builder, frame, common, late.length > 0);
  }
  if (script?.shell === "builtin" && script.text.value.trim() === "std.RunTasks")
    return buildRunTasks(builder, frame, common);
  return buildLeaf(frame, common, late, inheritsDir(frame));
}

export function register(builder: Builder, frame: Frame, node: TaskNode): TaskNode {
  frame.node = node;
  builder.unwired.push(frame);
  if (frame.place.isTrial) return node;
  const other = builder.names.get(node.name);
  if (other) {
    const { file, line } = other.location;
    throw mistake(
      `two tasks of this run are named '${node.name}': this one and that at ${file}:${line}`,
      node.location,
    );
  }
  builder.names.set(node.name, node);
  return node;
}

/** Gives an instance its node, unless it is disabled. Its needs are followed later. Throws a UserError. */
export function buildNode(builder: Builder, opened: Frame): TaskNode | undefined {
  if (!isEnabled(opened)) return undefined;
  const [def] = opened.chain.links;
  if (builder.given.length > 0 && !opened.place.frame) checkGiven(builder, opened);
  refuseTooMany(builder.count + leastSize(builder, def, 0), def.short, def.label);
  if (++builder.count % 16_384 === 0) checkMemory(builder.count, locate(def.label));
  const family = def.variant ? undefined : opened.chain.links.find((link) => link.family || link.variant);
  if (family) return buildFamily(builder, opened, family);
  const chain = elaborated(opened);
  const frame = chain ? new Frame(builder, chain, opened.place, opened.naming, opened.srcdir) : opened;
  frame.feeders = opened.feeders;
  const node = builder.problems.attempt(() => makeNode(builder, frame));
  // The needs of a task that cannot be built may hold further mistakes.
  if (!node) builder.unwired.push(frame);
  opened.node = node && register(builder, frame, node);
  return opened.node;
}

/** The instance of a top-level task. Undefined when a mistake has been recorded. */
export function topFrame(builder: Builder, def: TaskDef): Frame | undefined {
  const known = builder.instances.get(def);
  if (known) return known.frame;
  const entry: { frame?: Frame; isBuilt: boolean } = { isBuilt: false };
  builder.instances.set(def, entry);
  entry.frame = builder.problems.attempt(() => {
    const place = def.variant ? variantPlace(builder, def.variant) : builder.top;
    return place && openFrame(builder, def, place, { name: def.name, identity: def.name, stem: def.name });
  });
  return entry.frame;
}

/** The node that runs for a top-level task. Undefined when it is disabled, or a mistake has been recorded. */
export function topNode(builder: Builder, wanted: TaskDef): TaskNode | undefined {
  const def = substituted(builder.project, wanted);
  const frame = topFrame(builder, def);
  const entry = builder.instances.get(def);
  if (!frame || !entry || entry.isBuilt) return frame?.node;
  entry.isBuilt = true;
  const family = frame.place.frame;
  return builder.problems.attempt(() => (family && !isEnabled(family) ? undefined : buildNode(builder, frame)));
}

/** The instances of a body's tasks in a place. The nodes of those that are enabled are returned. */
export function buildBody(builder: Builder, members: TaskDef[], place: Place, isChain = false): TaskNode[] {
  const frames: Frame[] = [];
  for (const member of members.filter((each) => !isAbstract(each))) {
    builder.problems.attempt(() => {
      const label = { ...member.label, value: member.short };
      const short = hasExpression(member.short)
        ? expandName(outline(builder, member, place), "a name", label, member.home)
        : member.short;
      const naming = joinNaming(place.prefix, short, place.suffix);
      const replacement =
        builder.project.substitutions.get(place.prefix.name + short) ?? builder.project.substitutions.get(member.name);
      const def = replacement ? substituted(builder.project, replacement) : member;
      // What names a task that cannot be built must not be reported too.
      place.siblings.set(short, outline(builder, def, place, naming));
      const frame = openFrame(builder, def, place, naming);
      place.siblings.set(short, frame);
      frames.push(frame);
    });
  }
  for (const frame of frames) builder.problems.attempt(() => feedSiblings(frame, place));
  let previous: Frame | undefined;
  return frames.flatMap((frame) => {
    if (isChain && previous) frame.feeders = [previous, ...(frame.feeders ?? [])];
    const node = builder.problems.attempt(() => buildNode(builder, frame));
    if (node) previous = frame;
    return node ?? [];
  });
}

function feedSiblings(frame: Frame, { siblings }: Place): void {
  const [def] = frame.chain.links;
  for (const { text, home } of def.owner ? def.feeds : []) {
    const name = expandName(frame, "'feeds'", text, home);
    const fed = siblings.get(name);
    if (!fed)
      throw mistake(`task '${def.short}' feeds '${name}', and a subtask can feed only the tasks of its own body`, text);
    fed.feeders ??= [];
    fed.feeders.push(frame);
  }
}
