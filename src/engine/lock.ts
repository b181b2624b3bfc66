import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Environment } from "../core/environment.js";
import { statOf } from "../core/files.js";
import { isMap, parseJson } from "../core/json.js";
import { codeOf, userError } from "../core/problem.js";
import { BOOKKEEPING } from "./journal.js";
import { endProcessTree, processIdentity, RUN_TAG, TAG_VARIABLE } from "./processes.js";

export const LOCK = "lock";

const POLL_MS = 100;
const HEARTBEAT_MS = 5000;
/** A run on another machine can be judged only by its heartbeat. */
const SILENT_MS = 60_000;
/** Far longer than the moment between making a file and filling or removing it. */
const MOMENT_MS = 2000;

export interface Lock {
  isHeld(): boolean;
  release(): void;
}

interface Holder {
  pid: number;
  identity?: string;
  machine: string;
  rundir: string;
  tag: string;
}

/** Equal for processes that can see each other's ids, which those of two containers cannot. */
function machine(): string {
  return `${os.hostname()} ${statOf("/proc/self/ns/pid")?.ino ?? ""}`;
}

/** The lock is read twice for each task, and Node would make this of the word each time. */
const AS_TEXT = { encoding: "utf8" } as const;

function contentOf(file: string): string | undefined {
  try {
    return fs.readFileSync(file, AS_TEXT);
  } catch {
    return undefined;
  }
}

function create(file: string, content: string): boolean {
  try {
    fs.writeFileSync(file, content, { flag: "wx" });
    return true;
  } catch (error) {
    if (codeOf(error) === "EEXIST") return false;
    throw error;
  }
}

const ageOf = (file: string): number => Date.now() - (statOf(file)?.mtimeMs ?? Date.now());

function holderIn(content: string): Holder | undefined {
  const value = parseJson(content);
  const whole = isMap(value) && typeof value.pid === "number" && typeof value.machine === "string";
  return whole && /^[0-9a-f]{16}\.$/.test(String(value.tag)) ? (value as unknown as Holder) : undefined;
}

function isAbandoned(file: string, holder: Holder | undefined, me: Holder): boolean {
  if (!holder) return ageOf(file) > MOMENT_MS;
  if (holder.machine !== me.machine) return ageOf(file) > SILENT_MS;
  // A lock that was copied along with its directory holds nothing.
  return holder.rundir !== me.rundir || processIdentity(holder.pid) !== holder.identity;
}

/** Of several runs that find a lock abandoned, only one at a time may look again and remove it. */
function removeAbandoned(file: string, content: string): void {
  const guard = `${file}.removing`;
  if (!create(guard, "")) {
    if (ageOf(guard) > MOMENT_MS) fs.rmSync(guard, { force: true });
    return;
  }
  if (contentOf(file) === content) fs.rmSync(file, { force: true });
  fs.rmSync(guard, { force: true });
}

/**
 * Waits until no other run uses the run directory, and takes it; undefined when cancelled.
 * The lock libraries judge a holder by its heartbeat alone, which makes the run after a SIGKILL wait, and leaves the
 * killed run's tasks writing.
 */
export async function lockRundir(
  rundir: string,
  { env, signal, notify }: { env: Environment; signal: AbortSignal; notify(text: string): void },
): Promise<Lock | undefined> {
  const file = path.join(rundir, BOOKKEEPING, LOCK);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  const { pid } = process;
  const me = { pid, identity: processIdentity(pid), machine: machine(), rundir: fs.realpathSync(rundir), tag: RUN_TAG };
  const mine = JSON.stringify(me);
  let told = false;
  while (!create(file, mine)) {
    if (signal.aborted) return undefined;
    const content = contentOf(file) ?? "";
    const holder = holderIn(content);
    if (isAbandoned(file, holder, me)) {
      if (holder?.machine === me.machine && holder.rundir === me.rundir) await endProcessTree({ tag: holder.tag });
      removeAbandoned(file, content);
    } else if (holder && env[TAG_VARIABLE]?.includes(holder.tag)) {
      throw userError(`a task cannot start dvflow in its own run's directory, ${rundir}. Start it somewhere else.`);
    } else if (holder && !told) {
      notify(`Waiting for another run in ${rundir} (process ${holder.pid} on ${holder.machine.split(" ")[0]})`);
      told = true;
    }
    await sleep(POLL_MS);
  }
  const heartbeat = setInterval(() => fs.utimes(file, new Date(), new Date(), () => {}), HEARTBEAT_MS).unref();
  // One that cannot be read, as when descriptors have run out, has not gone.
  const isHeld = (): boolean => (contentOf(file) ?? (fs.existsSync(file) && mine)) === mine;
  return {
    isHeld,
    release() {
      clearInterval(heartbeat);
      try {
        // `rmSync` would first load and compile a module of Node's.
        if (isHeld()) fs.unlinkSync(file);
      } catch (error) {
        if (codeOf(error) !== "ENOENT") throw error;
      }
    },
  };
}
