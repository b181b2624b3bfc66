import { type ChildProcess, execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import type { Environment } from "../core/environment.js";
import { userError } from "../core/problem.js";

/** How long a tree has between SIGTERM and SIGKILL. The Actions runner gives a cancelled step 7.5 s in all. */
const GRACE_MS = 2000;
const POLL_MS = 50;

/** Marks every process of a task, so that one that left its group and lost its parent can still be found. */
export const TAG_VARIABLE = "DVFLOW_PROCESS";

/** The start of every tag that this process hands out. */
export const RUN_TAG = `${randomBytes(8).toString("hex")}.`;

let tagged = 0;

/** A new tag, and the value of `TAG_VARIABLE` that carries it. The tags of an enclosing run are kept. */
export function newTag(env: Environment): { tag: string; value: string } {
  const tag = `${RUN_TAG}${++tagged};`;
  return { tag, value: `${env[TAG_VARIABLE] ?? ""}${tag}` };
}

export const TOO_MANY_FILES = "too many files are open. Lower --jobs, or raise 'ulimit -n'";

/** A child whose pipes could not be made has no streams at all. Throws a UserError then. */
export function withPipes<Child extends ChildProcess>(child: Child): Child {
  if (child.stdout) return child;
  child.on("error", () => {});
  throw userError(`cannot start ${child.spawnfile}: ${TOO_MANY_FILES}`);
}

/** The processes of one task. `leader` must lead a process group of its own. */
export interface ProcessTree {
  leader?: number;
  tag?: string;
}

interface Row {
  pid: number;
  parent: number;
  group: number;
}

function readProc(pid: number, name: string): string {
  try {
    return fs.readFileSync(`/proc/${pid}/${name}`, "latin1");
  } catch {
    return "";
  }
}

/** The fields of `/proc/PID/stat` from the state on; the name before it may hold spaces. */
function statFields(pid: number): string[] {
  const stat = readProc(pid, "stat");
  return stat ? stat.slice(stat.lastIndexOf(")") + 2).split(" ") : [];
}

/** The processes that are alive. A zombie is not: where nothing reaps it, it would be waited for in vain. */
function processTable(): Row[] {
  const rows: string[][] =
    process.platform === "linux"
      ? fs
          .readdirSync("/proc")
          .filter((name) => /^\d+$/.test(name))
          .map((name) => [name, ...statFields(Number(name))])
      : execFileSync("ps", ["-axo", "pid=,state=,ppid=,pgid="], { encoding: "utf8" })
          .split("\n")
          .map((line) => line.trim().split(/\s+/));
  return rows
    .filter(([, state]) => state !== undefined && !/^[ZX]/.test(state))
    .map(([pid, , parent, group]) => ({ pid: Number(pid), parent: Number(parent), group: Number(group) }));
}

function membersOf({ leader, tag }: ProcessTree, known: ReadonlySet<number>): Set<number> {
  const table = processTable().filter((row) => row.pid !== process.pid);
  const isSeed = ({ pid, group }: Row): boolean =>
    group === leader || known.has(pid) || (tag !== undefined && readProc(pid, "environ").includes(tag));
  const members = new Set(table.filter(isSeed).map((row) => row.pid));
  // A set's iteration also visits what is added meanwhile, which makes this a search of all descendants.
  for (const pid of members) for (const row of table) if (row.parent === pid) members.add(row.pid);
  return members;
}

function send(members: Iterable<number>, signal: NodeJS.Signals): void {
  for (const pid of members) {
    try {
      process.kill(pid, signal);
    } catch {
      // It has just ended, or belongs to another user.
    }
  }
}

/** Asks every process of the tree to stop, and kills those that have not after the grace period. */
export async function endProcessTree(tree: ProcessTree): Promise<void> {
  let members = membersOf(tree, new Set());
  send(members, "SIGTERM");
  send(members, "SIGCONT");
  const started = Date.now();
  while (members.size > 0 && Date.now() - started < 2 * GRACE_MS) {
    await sleep(POLL_MS);
    members = membersOf(tree, members);
    if (Date.now() - started >= GRACE_MS) send(members, "SIGKILL");
  }
}

/** Tells a live process from a later one with the same id; undefined when there is none. */
export function processIdentity(pid: number): string | undefined {
  if (process.platform === "linux") {
    const fields = statFields(pid);
    return fields[0] === "Z" ? undefined : fields[19];
  }
  try {
    return execFileSync("ps", ["-o", "lstart=", "-p", String(pid)], {
      encoding: "utf8",
      env: { LC_ALL: "C", PATH: "/bin" },
    });
  } catch {
    return undefined;
  }
}
