import fs from "node:fs";
import path from "node:path";
import type { Result } from "../cache/result.js";
import { sha256 } from "../core/digest.js";
import type { Environment } from "../core/environment.js";
import { isWithin } from "../core/files.js";
import { ENV, filesOf, HEADER, type Item, isFileSet } from "../core/item.js";
import { asText, asTexts, field, type Json, mapStrings } from "../core/json.js";
import type { CacheSetting } from "../graph/node.js";
import type { BoundTask, Plan } from "./implementation.js";
import { leftoverFiles, leftoversNear } from "./leftovers.js";
import { itemDigests, productAt } from "./made.js";
import { NamedFiles } from "./named.js";
import { LABELS, Parts, partDigest } from "./parts.js";
import type { Policy } from "./policy.js";
import { type Extent, matchFiles } from "./search.js";
import type { Ready, Run } from "./state.js";
import { namedVariables } from "./variables.js";
import { DIRECTORY, type FileState } from "./workspace.js";

/** Raise it when a change to dvflow could make an older result wrong. */
const RULES = 1;

/** The full name holds the task's position in a matrix. */
const READS_NAME = /DFM_TASK_NAME|\binput\.name\b/;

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
  /** Made when it is first asked for. */
  named?: NamedFiles;
}

let distribution: string | undefined;

function platform(env: Environment): Json {
  if (distribution === undefined) {
    const release = fs.existsSync("/etc/os-release") ? fs.readFileSync("/etc/os-release", "utf8") : "";
    distribution = release.match(/^(ID|VERSION_ID)=.*/gm)?.join(" ") ?? "";
  }
  return [process.platform, process.arch, distribution, env.ImageOS ?? "", env.ImageVersion ?? ""];
}

/** A folder of the project or of a group is only pointed at. One that a task made is what its item is about. */
function addFolderOfWork(run: Run, dir: string, parts: Parts): void {
  const product = productAt(run, dir);
  if (product?.dir === dir) parts.product(product);
  else if (product) parts.add([dir]);
}

function addItemFiles(run: Run, item: Item, parts: Parts, { plan, policy }: Subject): void {
  const isScript = plan.caching === "script" || plan.caching === "never";
  const usual = (file: string): string => run.places.inRundir(file) ?? file;
  if (!isFileSet(item)) {
    const values = item.type === ENV ? [] : Object.values(item).flat();
    const paths = values.filter((value) => typeof value === "string").map(usual);
    const ours = paths.filter((file) => isWithin(run.checkout, file) || isWithin(run.rundir, file));
    for (const file of ours) {
      if (run.workspace.kind(file) !== DIRECTORY) parts.add([file]);
      else if (isScript && policy.cached) addFolderOfWork(run, file, parts);
    }
    return;
  }
  const files = filesOf(item).map(usual);
  const basedir = usual(asText(item.basedir));
  parts.add(files);
  for (const incdir of isScript ? asTexts(item.incdirs) : []) {
    const dir = path.resolve(basedir, incdir);
    parts.add(run.workspace.list(dir).flatMap((name) => (HEADER.test(name) ? path.join(dir, name) : [])));
  }
  // A fileset with no files, such as a simulation's image, stands for its directory.
  if (files.length > 0 || !policy.cached) return;
  const dir = path.resolve(basedir);
  if (!isWithin(run.rundir, dir) || dir === run.rundir) return;
  const product = run.products.get(dir);
  if (!product) parts.add([dir]);
  else {
    parts.product(product);
    if (isScript) parts.add(product.logs.map((log) => path.join(dir, log)));
  }
}

/** The items that reach the task, as a list. */
function addItems(run: Run, parts: Parts, { ready, task, plan }: Subject): void {
  const { unreadInputs } = plan;
  const listed = unreadInputs
    ? task.inputs.map((item) => (unreadInputs(item) ? { ...item, files: [] } : item))
    : task.inputs;
  parts.value(LABELS.inputs, itemDigests(run, listed));
  if (plan.caching === "script" && ready.arriving.length > task.inputs.length) {
    parts.value(`${LABELS.need}its needs`, itemDigests(run, ready.arriving));
  }
}

/** The files of those items, and whatever else its needs made. */
function addInputs(run: Run, parts: Parts, subject: Subject): void {
  const { ready, task, plan, policy } = subject;
  // A script can reach all that its needs made, whatever it consumes.
  const isScript = plan.caching === "script";
  for (const item of isScript ? ready.arriving : task.inputs) {
    if (!plan.unreadInputs?.(item)) addItemFiles(run, item, parts, subject);
  }
  for (const need of ready.needs) {
    if (!policy.cached) parts.value(LABELS.need + need.node.identity, need.stamp);
    else if (isScript) for (const made of need.products) parts.product(made);
  }
}

function addVariables(parts: Parts, { task, plan, cache }: Subject): void {
  const exported: string[] = [];
  for (const item of task.inputs) if (item.type === ENV) exported.push(...Object.keys(item.vals ?? {}));
  for (const name of exported.concat(namedVariables(plan.text ?? "", task.env), plan.env ?? [], cache.env)) {
    const value = field(task.env, name);
    if (value !== undefined) parts.value(`variable ${name}`, value);
  }
}

/** The text in which a script names files: its own, and its parameters. */
function scriptText(text: string, params: Json): string {
  const texts = [text];
  mapStrings(params, (one) => `${texts.push(one)}`);
  return texts.join("\n");
}

/** The files that the script's text names. A trace knows better which it reads. */
export function filesNamedBy(
  run: Run,
  subject: Subject,
  extent: Extent = subject.policy.cached ? "folders" : "small folders",
): Promise<string[]> | string[] {
  const { task, plan, policy } = subject;
  if (plan.text === undefined || policy.tracing === "required") return [];
  subject.named ??= new NamedFiles(scriptText(plan.text, task.params), subject);
  const { named, ready } = subject;
  const found = named.find(run.workspace, extent);
  if (!(found instanceof Promise)) return found;
  return found.then((files) => [...new Set([...files, ...leftoverFiles(run, ready, named.met)])]);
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
  parts.value(LABELS.caching, [policy.cached, policy.tracing === "required"]);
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

/** All the parts that come from the disk, and some others in their order. */
async function addFiles(run: Run, parts: Parts, subject: Subject, withItems: boolean): Promise<void> {
  const { plan, cache, policy } = subject;
  if (plan.files) parts.add(plan.files);
  for (const pattern of cache.files) parts.add(await filesDeclaredBy(run, subject, pattern));
  if (!plan.ownInputs) {
    if (withItems) addItems(run, parts, subject);
    addInputs(run, parts, subject);
  }
  const named = policy.cached ? filesNamedBy(run, subject) : [];
  parts.add(named instanceof Promise ? await named : named);
  if (policy.cached && policy.tracing === "off" && plan.caching === "script" && !plan.ownInputs) {
    parts.add(leftoversNear(run, subject.ready));
  }
  if (parts.reads.length > 0) await parts.complete();
}

/** The files of a fingerprint as they are now. Nothing else in it can change while the task runs. */
export async function fingerprintedFiles(run: Run, subject: Subject): Promise<Fingerprint["files"]> {
  const parts = new Parts(run);
  await addFiles(run, parts, subject, false);
  return parts.files;
}

/**
 * Everything that a result depends on and that is known before the task runs. Timestamps, descriptions, positions in a
 * matrix and the place of the checkout stay out.
 */
export async function fingerprint(run: Run, subject: Subject): Promise<Fingerprint> {
  // Each task has labels of its own, and for a plain object V8 would make a hidden class for each.
  const digests: Fingerprint["parts"] = Object.create(null);
  const parts = new Parts(run, digests);
  const { task, plan, cache } = subject;
  for (const name in task.params) parts.value(`parameter ${name}`, task.params[name] as Json);
  for (const label in plan.parts) parts.value(label, plan.parts[label] as string);
  for (const expression in cache.hash) parts.value(`cache.hash ${expression}`, cache.hash[expression] as Json);
  addVariables(parts, subject);
  await addFiles(run, parts, subject, true);
  addSurroundings(run, parts, subject);
  return { key: keyOf(digests), parts: digests, files: parts.files };
}
