import fs from "node:fs";
import path from "node:path";
import { sha256 } from "../cache/record.js";
import type { Result } from "../cache/result.js";
import { readTree, treeState } from "../cache/tree.js";
import type { Environment } from "../core/environment.js";
import { isWithin } from "../core/files.js";
import { asFileSet, ENV, filesOf, type Item } from "../core/item.js";
import { field, type Json, mapStrings } from "../core/json.js";
import type { CacheSetting } from "../graph/node.js";
import type { BoundTask, Plan } from "./implementation.js";
import { type Extent, matchFiles, namedFiles } from "./named.js";
import type { Policy } from "./policy.js";
import type { Product, Ready, Run } from "./state.js";
import { namedVariables } from "./variables.js";
import { DIRECTORY, type FileState } from "./workspace.js";

/** Raise it when a change to dvflow could make an older result wrong. */
const RULES = 1;

const HEADER = /\.(s?vh|svi|s?v|h|hh|hpp|inc)$/i;
/** The full name holds the task's position in a matrix. */
const READS_NAME = /DFM_TASK_NAME|\binput\.name\b/;

/** The labels, or their starts, that other files treat apart. */
export const LABELS = {
  file: "file ",
  need: "the output of ",
  inputs: "the list of inputs",
  identity: "the task's identity",
  place: "the place of its directory",
};

export interface Fingerprint {
  key: string;
  /** A digest of each thing that entered the key, by a label that a person can read. */
  parts: Record<string, string>;
  /** The files among them. */
  files: Map<string, FileState>;
}

/** A task as far as it is known before it runs. */
export interface Subject {
  ready: Ready;
  task: BoundTask;
  plan: Plan;
  cache: CacheSetting;
  policy: Policy;
}

/** Collects the parts of one fingerprint. */
interface Parts {
  value(label: string, value: Json): void;
  /** A folder stands for all that is below it. */
  files(files: Iterable<string>): Promise<void>;
}

const shortDigest = (json: string): string => sha256(json).slice(0, 32);

/** By label, the last value and its digest. Most parts are the same for one task after another. */
const recent = new WeakMap<Run, Map<string, { value: Json; digest: string }>>();

/** Enough for the labels that tasks have in common. */
const RECENT_LABELS = 200;

function partDigest(run: Run, label: string, value: Json): string {
  let known = recent.get(run);
  if (!known || known.size > RECENT_LABELS) {
    known = new Map();
    recent.set(run, known);
  }
  const last = known.get(label);
  if (last && isSameText(last.value, value)) return last.digest;
  const digest = shortDigest(run.places.portableJson(value));
  known.set(label, { value, digest });
  return digest;
}

/** A quick test for scalars and lists of them, which are sure to be written alike. */
function isSameText(one: Json, other: Json): boolean {
  if (!Array.isArray(one) || !Array.isArray(other)) return one === other;
  return one.length === other.length && one.every((each, at) => each === other[at]);
}

let distribution: string | undefined;

function platform(env: Environment): Json {
  if (distribution === undefined) {
    const release = fs.existsSync("/etc/os-release") ? fs.readFileSync("/etc/os-release", "utf8") : "";
    distribution = release.match(/^(ID|VERSION_ID)=.*/gm)?.join(" ") ?? "";
  }
  return [process.platform, process.arch, distribution, env.ImageOS ?? "", env.ImageVersion ?? ""];
}

function stringsIn(value: Json): string[] {
  const strings: string[] = [];
  mapStrings(value, (text) => `${strings.push(text)}`);
  return strings;
}

const itemDigests = new WeakMap<Item, string>();

/** An item without its maker's place in a matrix. */
export function itemDigest(run: Run, item: Item): string {
  let digest = itemDigests.get(item);
  if (digest === undefined) {
    const src = run.identities.get(item.src);
    digest = shortDigest(run.places.portableJson(src === undefined ? item : { ...item, src }));
    itemDigests.set(item, digest);
  }
  return digest;
}

/** What a link leads to is part of the output that holds the link, as far as it is the project's. */
async function linkedState(run: Run, link: string, target: string): Promise<string[]> {
  const file = path.resolve(path.dirname(link), run.places.toLocal(target));
  const whole = isWithin(run.checkout, file) || isWithin(run.rundir, file);
  const states: string[] = [];
  for (const below of whole ? run.workspace.filesBelow(file) : [file]) {
    states.push(path.relative(file, below), (await run.workspace.file(below)).state);
  }
  return states;
}

async function readProduct(run: Run, product: Product): Promise<string> {
  // What else lies in a shared directory cannot be told from what the task made.
  if (product.node.sharesDir) return product.stamp;
  const tree = product.result?.tree ?? (await readTree(product.dir, product.logs, run.workspace));
  const state: Json[] = [treeState(tree), product.items.map((item) => itemDigest(run, item))];
  for (const entry of tree) {
    if (entry.kind === "link") state.push(await linkedState(run, path.join(product.dir, entry.path), entry.target));
  }
  for (const entry of product.result?.written ?? []) state.push(treeState([entry]));
  return shortDigest(JSON.stringify(state));
}

/** Equal when a task made the same files and items, whatever its logs say. */
function productDigest(run: Run, product: Product): Promise<string> {
  product.digest ??= readProduct(run, product).catch(() => `unreadable ${Math.random()}`);
  return product.digest;
}

async function addItemFiles(run: Run, item: Item, parts: Parts, { plan, policy }: Subject): Promise<void> {
  const isScript = plan.caching === "script" || plan.caching === "never";
  const set = asFileSet(item);
  if (!set) {
    const paths =
      item.type === ENV
        ? []
        : Object.values(item)
            .flat()
            .filter((value) => typeof value === "string");
    const ours = paths.filter((file) => isWithin(run.checkout, file) || isWithin(run.rundir, file));
    return parts.files(ours.filter((file) => run.workspace.kind(file) !== DIRECTORY));
  }
  await parts.files(filesOf(item));
  for (const incdir of isScript ? set.incdirs : []) {
    const dir = path.resolve(set.basedir, incdir);
    await parts.files(run.workspace.list(dir).flatMap((name) => (HEADER.test(name) ? path.join(dir, name) : [])));
  }
  // A fileset with no files, such as a simulation's image, stands for its directory.
  if (set.files.length > 0 || !policy.cached) return;
  const dir = path.resolve(set.basedir);
  if (!isWithin(run.rundir, dir) || dir === run.rundir) return;
  const product = run.products.get(dir);
  if (!product) return parts.files([dir]);
  parts.value(LABELS.need + product.node.identity, await productDigest(run, product));
  if (isScript) await parts.files(product.logs.map((log) => path.join(dir, log)));
}

/** The items that reach the task, with their files, and whatever else its needs made. */
async function addInputs(run: Run, parts: Parts, subject: Subject): Promise<void> {
  const { ready, task, plan, policy } = subject;
  const listed = task.inputs.map((item) => (plan.unreadInputs?.(item) ? { ...item, files: [] } : item));
  parts.value(
    LABELS.inputs,
    listed.map((item) => itemDigest(run, item)),
  );
  // A script can reach all that its needs made, whatever it consumes.
  const isScript = plan.caching === "script";
  if (isScript && ready.arriving.length > task.inputs.length) {
    parts.value(
      `${LABELS.need}its needs`,
      ready.arriving.map((item) => itemDigest(run, item)),
    );
  }
  for (const item of isScript ? ready.arriving : task.inputs) {
    if (!plan.unreadInputs?.(item)) await addItemFiles(run, item, parts, subject);
  }
  for (const need of ready.needs) {
    if (!policy.cached) parts.value(LABELS.need + need.node.identity, need.stamp);
    else if (isScript) {
      for (const made of need.products) parts.value(LABELS.need + made.node.identity, await productDigest(run, made));
    }
  }
}

function addVariables(parts: Parts, { task, plan, cache }: Subject): void {
  const exported = task.inputs.filter((item) => item.type === ENV).map(({ vals }) => Object.keys(vals ?? {}));
  const named = namedVariables(plan.text ?? "", task.env);
  for (const name of ([] as string[]).concat(...exported, named, plan.env ?? [], cache.env)) {
    const value = field(task.env, name);
    if (value !== undefined) parts.value(`variable ${name}`, value);
  }
}

/** The text in which a script names files: its own, and its parameters. */
function scriptText({ task, plan }: Subject): string {
  return plan.text === undefined ? "" : [plan.text, ...stringsIn(task.params)].join("\n");
}

/** The files that the script's text names. A trace knows better which it reads. */
export function filesNamedBy(
  run: Run,
  subject: Subject,
  extent: Extent = subject.policy.cached ? "folders" : "small folders",
): Promise<string[]> | string[] {
  const text = subject.policy.tracing === "required" ? "" : scriptText(subject);
  return text && (extent !== "beyond" || text.includes("..")) ? namedFiles(text, subject, run.workspace, extent) : [];
}

/** A pattern of `cache.files` may be meant from the file that holds it, or from the task's, which inherits it. */
export async function filesDeclaredBy(run: Run, { task, cache }: Subject, pattern: string): Promise<string[]> {
  const own = await matchFiles(task.srcdir, pattern, run.workspace);
  const { dir = task.srcdir } = cache;
  return dir === task.srcdir ? own : [...own, ...(await matchFiles(dir, pattern, run.workspace))];
}

/** Where and under which name the task runs, so far as it can tell. */
function addSurroundings(run: Run, parts: Parts, { ready, task, plan, policy }: Subject): void {
  parts.value("the cache prefix or dvflow's rules", [RULES, run.cachePrefix]);
  parts.value(LABELS.identity, ready.node.identity);
  parts.value("the way it is cached", [policy.cached, policy.tracing === "required"]);
  parts.value("the source directory", task.srcdir);
  parts.value("the platform", platform(task.env));
  if (ready.node.matchers !== true) parts.value("the matchers", ready.node.matchers);
  if (READS_NAME.test(plan.text ?? "")) parts.value("the task's name", task.name);
  // A relative path leads somewhere else from another depth.
  if (policy.tracing !== "off" || plan.text?.includes("../")) {
    parts.value("the run directory's place", path.relative(path.dirname(task.dir), task.srcdir));
  }
  // A trace shows which programs ran, but not which would run from another search path.
  if (policy.tracing === "required") parts.value("variable PATH", task.env.PATH ?? "");
  // Nothing rewrites the paths in the files of a task that is not cached.
  if (!policy.cached) parts.value(LABELS.place, unportable(task.dir));
}

const unportable = (dir: string): string => Buffer.from(dir).toString("hex");
const keyOf = (parts: Fingerprint["parts"]): string => sha256(JSON.stringify(parts));

/** A result that is not cached, as if it had been made in another directory. */
export function atPlace(run: Run, result: Result, dir: string): Result {
  const parts = { ...result.parts, [LABELS.place]: partDigest(run, LABELS.place, unportable(dir)) };
  return { ...result, parts, key: keyOf(parts) };
}

/** Parts that note each file once, in order. */
function partsOf(run: Run, files: Fingerprint["files"], digests?: Fingerprint["parts"]): Parts {
  const parts: Parts = {
    value(label, value) {
      if (digests) digests[label] = partDigest(run, label, value);
    },
    async files(names) {
      for (const file of names) {
        if (files.has(file)) continue;
        const found = await run.workspace.file(file);
        files.set(file, found);
        if (digests) digests[LABELS.file + run.places.show(file)] = found.state;
        if (found.state === DIRECTORY) await parts.files(run.workspace.leavesBelow(file));
      }
    },
  };
  return parts;
}

/** All the parts that come from the disk, and some others in their order. */
async function addFiles(run: Run, parts: Parts, subject: Subject): Promise<void> {
  const { plan, cache, policy } = subject;
  if (plan.files) await parts.files(plan.files);
  for (const pattern of cache.files) await parts.files(await filesDeclaredBy(run, subject, pattern));
  if (!plan.ownInputs) await addInputs(run, parts, subject);
  if (policy.cached) await parts.files(await filesNamedBy(run, subject));
}

/** The files of a fingerprint as they are now. Nothing else in it can change while the task runs. */
export async function fingerprintedFiles(run: Run, subject: Subject): Promise<Fingerprint["files"]> {
  const files: Fingerprint["files"] = new Map();
  await addFiles(run, partsOf(run, files), subject);
  return files;
}

/**
 * Everything that a result depends on and that is known before the task runs. Timestamps, descriptions, positions in a
 * matrix and the place of the checkout stay out.
 */
export async function fingerprint(run: Run, subject: Subject): Promise<Fingerprint> {
  // Each task has labels of its own, and for a plain object V8 would make a hidden class for each.
  const digests: Fingerprint["parts"] = Object.create(null);
  const files: Fingerprint["files"] = new Map();
  const parts = partsOf(run, files, digests);
  const { task, plan, cache } = subject;
  for (const [name, value] of Object.entries(task.params)) parts.value(`parameter ${name}`, value);
  for (const [label, text] of Object.entries(plan.parts ?? {})) parts.value(label, text);
  for (const [expression, value] of Object.entries(cache.hash)) parts.value(`cache.hash ${expression}`, value);
  addVariables(parts, subject);
  await addFiles(run, parts, subject);
  addSurroundings(run, parts, subject);
  return { key: keyOf(digests), parts: digests, files };
}
