import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { watch } from "chokidar";
import { isWithin } from "../../core/files.js";
import { messageOf } from "../../core/problem.js";
import { printProblems } from "../output.js";

/** The files that change below some folders. */
export interface Edits {
  add(folders: string[]): void;
  /** The files that changed since the last call, once they have stopped changing. */
  take(): Promise<string[]>;
  /** Waits for a change that has not been taken, or for the signal. */
  wait(signal: AbortSignal): Promise<void>;
  close(): Promise<void>;
}

// Editors save in several steps, and `git checkout` writes many files. The watcher itself holds events back for 100 ms.
const QUIET_MS = 150;
const LONGEST_BURST = 20;
const NOT_SOURCES = /^(\.(git|hg|svn|jj|venv|\w+_cache|#.*|.*\.sw.)|node_modules|__pycache__|rundir|4913|.*~|#.*#)$/;

/** Whether our own output goes to this file, so that every line would start a run. */
function isOwnOutput(stats: fs.Stats | undefined, outputs: fs.Stats[]): boolean {
  return outputs.some(({ dev, ino }) => stats?.ino === ino && stats.dev === dev);
}

/** Watches `first`, and any folders added later, but for the `ignored` paths. */
export async function watchEdits(first: string, ignored: string[]): Promise<Edits> {
  const folders = [first];
  const outputs = [1, 2].map((descriptor) => fs.fstatSync(descriptor));
  const watcher = watch(first, {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored: (file, stats) =>
      (NOT_SOURCES.test(path.basename(file)) && !folders.includes(file)) ||
      ignored.some((skipped) => isWithin(skipped, file)) ||
      isOwnOutput(stats, outputs),
  });
  const changed = new Set<string>();
  let events = 0;
  let wake = () => {};
  let warned = false;
  watcher.on("all", (event, file) => {
    if (event === "addDir" || event === "unlinkDir") return;
    changed.add(file);
    events += 1;
    wake();
  });
  watcher.on("error", (error) => {
    if (!warned) printProblems([{ severity: "warning", message: `some edits will go unseen: ${messageOf(error)}` }]);
    warned = true;
  });
  await new Promise<void>((resolve) => watcher.once("ready", resolve));
  return {
    add(more) {
      for (const folder of more.toSorted()) {
        if (folders.some((watched) => isWithin(watched, folder))) continue;
        folders.push(folder);
        watcher.add(folder);
      }
    },
    async take() {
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
      await new Promise<void>((resolve) => {
        wake = resolve;
        signal.addEventListener("abort", wake);
      });
      signal.removeEventListener("abort", wake);
    },
    close: () => watcher.close(),
  };
}
