import fs from "node:fs";
import path from "node:path";
import { sha256 } from "../../../core/digest.js";
import { isWithin, statOf } from "../../../core/files.js";
import { isMap, type Json } from "../../../core/json.js";
import { readDepfile } from "../reads/c-headers.js";
import { isFile } from "../reads/found.js";
import { listed, MODEL_DIR, type Model } from "./model.js";

// Nearly all of a build's time goes into compiling C++ that an edit leaves as it was: Verilator's run-time library,
// and most of a large model. An object is taken over from another build when its seal still holds. The seal covers the
// compiler and its options, the content of all that the object was compiled from, and the object itself.

const VERSION = 1;
const EARLIER_DIR = `${MODEL_DIR}.earlier`;

/** A folder of objects, with the seal of each by its name less `.o`. */
type Donor = { dir: string; seals: Record<string, Json> };

/** The last build of this run with each setting. Images share the run-time library through it. */
const siblings = new Map<string, Donor>();

export function forgetObjects(): void {
  siblings.clear();
}

/** Keeps the last build's objects, while Verilator starts with an empty folder. */
export function setObjectsAside(taskDir: string): void {
  const [last, earlier] = [path.join(taskDir, MODEL_DIR), path.join(taskDir, EARLIER_DIR)];
  // One that is already there was left by a build that failed before it compiled anything.
  if (statOf(last) && !statOf(earlier)) fs.renameSync(last, earlier);
}

/** The compiler does not list the headers that it got through a precompiled one; that has a depfile of its own. */
function depfilesOf(model: Model, dir: string, name: string): string[] {
  const isLibrary = listed(model, "VM_GLOBAL_FAST", "VM_GLOBAL_SLOW").includes(name);
  const precompiled = isLibrary ? [] : ["fast", "slow"].map((kind) => `${model.prefix}__pch.h.${kind}.d`);
  return [`${name}.d`, ...precompiled.filter((depfile) => isFile(path.join(dir, depfile)))];
}

/** `setting` stands for the compiler and its options. */
function sealer(model: Model, setting: string): (dir: string, name: string) => string | undefined {
  const digests = new Map<string, string>();
  function digestOf(file: string): string {
    const digest = digests.get(file) ?? (isFile(file) ? sha256(fs.readFileSync(file)) : "none");
    digests.set(file, digest);
    return digest;
  }

  return (dir, name) => {
    const object = path.join(dir, `${name}.o`);
    if (!isFile(object) || !isFile(path.join(dir, `${name}.d`))) return undefined;
    const sources = depfilesOf(model, dir, name)
      .flatMap((depfile) => readDepfile(path.join(dir, depfile)))
      // Make will write this file, from the lists in that one.
      .map((source) => (source === `${model.prefix}__ALL.cpp` ? `${model.prefix}_classes.mk` : source));
    const files = sources.map((source) => path.resolve(model.dir, source));
    // The user's headers can be shadowed by new ones, which no digest would show.
    if (!files.every((file) => isWithin(model.dir, file) || isWithin(model.root, file))) return undefined;
    return sha256(JSON.stringify([setting, sources, files.map(digestOf), sha256(fs.readFileSync(object))]));
  };
}

/** The objects that make will want, less those of the user's sources. */
export function objectsOf(model: Model): string[] {
  const classes = listed(model, "VM_CLASSES_FAST", "VM_CLASSES_SLOW", "VM_SUPPORT_FAST", "VM_SUPPORT_SLOW");
  const own = model.settings.get("VM_PARALLEL_BUILDS") === "1" ? classes : [`${model.prefix}__ALL`];
  return [...listed(model, "VM_GLOBAL_FAST", "VM_GLOBAL_SLOW"), ...own];
}

/** Copies in the objects that need no compiling, and gives their names. */
export function adoptObjects(model: Model, setting: string, memento: Json): string[] {
  const earlier = path.join(path.dirname(model.dir), EARLIER_DIR);
  const seals = isMap(memento) && memento.version === VERSION && isMap(memento.seals) ? memento.seals : {};
  const sibling = siblings.get(setting);
  const seal = sealer(model, setting);

  function takeFrom(donor: Donor, name: string): boolean {
    if (!donor.seals[name] || seal(donor.dir, name) !== donor.seals[name]) return false;
    for (const file of [`${name}.o`, ...depfilesOf(model, donor.dir, name)])
      fs.copyFileSync(path.join(donor.dir, file), path.join(model.dir, file));
    return true;
  }

  const adopted = objectsOf(model).filter(
    (name) => takeFrom({ dir: earlier, seals }, name) || (sibling && takeFrom(sibling, name)),
  );
  fs.rmSync(earlier, { recursive: true, force: true });
  return adopted;
}

/** Gives the memento with which a later build can adopt this one's objects. */
export function sealObjects(model: Model, setting: string): Json {
  const seal = sealer(model, setting);
  const seals = Object.fromEntries(objectsOf(model).map((name) => [name, seal(model.dir, name) ?? null]));
  siblings.set(setting, { dir: model.dir, seals });
  return { version: VERSION, seals };
}
