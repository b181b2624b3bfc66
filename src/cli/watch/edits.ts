import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { watch } from "chokidar";
import { isWithin, statOf } from "../../core/files.js";
import { messageOf } from "../../core/problem.js";
import { printProblems } from "../output.js";
import { changedInputs, type Inputs, newMatches } from "./inputs.js";

/** The files that change below some folders, or among a run's inputs. */
export interface Edits {
  /** Adds a run's folders, and takes its inputs in place of the last run's. */
  follow(folders: string[], inputs: Inputs): void;
  isInput(file: string): boolean;
  /** Whether it was not there before its latest changes. */
  isNew(file: string): boolean;
  /** Whether it came into a searched folder that is not watched. */
  isArrival(file: string): boolean;
  /** The files that changed since the last call, once they have stopped changing. */
  take(): Promise<string[]>;
  /** Waits for a change that has not been taken, or for the signal. */
  wait(signal: AbortSignal): Promise<void>;
  close(): Promise<void>;
}

// Editors save in several steps, and `git checkout` writes many files. The watcher itself holds events back for 100 ms.
const QUIET_MS = 150;
const LONGEST_BURST = 20;
const POLL_MS = 1000;
/** Polling takes at most one part in this many of a processor. */
const POLL_SHARE = 50;
const NOT_SOURCES = /^(\.(git|hg|svn|jj|venv|\w+_cache|#.*|.*\.sw.)|node_modules|__pycache__|rundir|4913|.*~|#.*#)$/;

/** Whether our own output goes to this file, so that every line would start a run. */
function isOwnOutput(stats: fs.Stats | undefined, outputs: fs.Stats[]): boolean {
  return outputs.some(({ dev, ino }) => stats?.ino === ino && stats.dev === dev);
}

/** Watches the folders, and any added later, but for the `ignored` paths. */
export async function watchEdits(first: string[], ignored: string[]): Promise<Edits> {
  const folders = [...new Set(first)];
  const outputs = [1, 2].map((descriptor) => fs.fstatSync(descriptor));
  const isOurs = (file: string, stats: fs.Stats | undefined): boolean =>
    ignored.some((skipped) => isWithin(skipped, file)) || isOwnOutput(stats, outputs);
  const isWatched = (dir: string): boolean => folders.some((watched) => isWithin(watched, dir));
  const watcher = watch([...folders], {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored: (file, stats) => (NOT_SOURCES.test(path.basename(file)) && !folders.includes(file)) || isOurs(file, stats),
  });
  const changed = new Set<string>();
  const added = new Set<string>();
  const arrived = new Set<string>();
  let events = 0;
  let wake = () => {};
  let warned = false;
  let inputs: Inputs = new Map();
  let pause = POLL_MS;
  function note(file: string): void {
    changed.add(file);
    events += 1;
    wake();
  }
  function poll(): void {
    const began = performance.now();
    const arrivals = newMatches(inputs, isWatched).filter((file) => !NOT_SOURCES.test(path.basename(file)));
    for (const file of arrivals) arrived.add(file);
    for (const file of [...changedInputs(inputs), ...arrivals]) if (!isOurs(file, statOf(file))) note(file);
    pause = Math.max(POLL_MS, (performance.now() - began) * POLL_SHARE);
  }
  watcher.on("all", (event, file) => {
    if (event === "add") added.add(file);
    else if (!changed.has(file)) added.delete(file);
    if (event !== "addDir" && event !== "unlinkDir") note(file);
  });
  watcher.on("error", (error) => {
    if (!warned) printProblems([{ severity: "warning", message: `some edits will go unseen: ${messageOf(error)}` }]);
    warned = true;
  });
  await new Promise<void>((resolve) => watcher.once("ready", resolve));
  return {
    isInput: (file) => inputs.has(file),
    isNew: (file) => added.has(file),
    isArrival: (file) => arrived.has(file) && !inputs.has(file),
    follow(more, latest) {
      inputs = latest;
      for (const folder of more.toSorted()) {
        if (isWatched(folder)) continue;
        folders.push(folder);
        watcher.add(folder);
      }
    },
    async take() {
      poll();
      for (let seen = -1, waits = 0; seen !== events && waits < LONGEST_BURST; waits += 1) {
        seen = events;
        await sleep(QUIET_MS);
      }
      const files = [...changed];
      changed.clear();
      return files;
    },
    async wait(signal) {
      if (changed.size > 0 || signal.aborted) return;
      const timer = setInterval(poll, pause);
      await new Promise<void>((resolve) => {
        wake = resolve;
        signal.addEventListener("abort", wake);
      });
      clearInterval(timer);
      signal.removeEventListener("abort", wake);
    },
    close: () => watcher.close(),
  };
}
