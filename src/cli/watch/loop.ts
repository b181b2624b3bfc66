import fs from "node:fs";
import path from "node:path";
import { usableLocations } from "../../cache/open.js";
import { sha256 } from "../../core/digest.js";
import { oneLine } from "../../core/display.js";
import { isWithin, statOf } from "../../core/files.js";
import { rundirOf } from "../../core/out-dir.js";
import { quietly } from "../../core/problem.js";
import { displayPath } from "../../report/diagnostics.js";
import { checkoutOf } from "../../run/checkout.js";
import type { RunOptions } from "../../run/options.js";
import { paintFor, print } from "../output.js";
import type { Presentation } from "../run-flags.js";
import { watchEdits } from "./edits.js";
import { runRound } from "./round.js";

/** A file that changes during this many runs in a row is being written by a task, and would start runs for ever. */
const RUNS_TO_COUNT_AS_OUTPUT = 3;
/** Under `| tee FILE`, our own last line changes that file within this time. */
const ECHO_MS = 500;

function named(files: string[]): string {
  const names = files.slice(0, 3).map((file) => oneLine(displayPath(file, process.cwd())));
  return names.join(", ") + (files.length > names.length ? ` and ${files.length - names.length} more` : "");
}

function contentOf(file: string): string | undefined {
  return statOf(file)?.isFile() ? quietly(() => sha256(fs.readFileSync(file))) : undefined;
}

async function ownFiles({ cwd, env }: RunOptions, { report, summaryFile }: Presentation): Promise<string[]> {
  // Each run gives the warnings itself.
  const stores = (await usableLocations({ env, readOnly: true, warn: () => {} })).map(({ dir }) => dir);
  const files = [rundirOf(cwd), report, summaryFile, ...stores];
  return files.filter((file) => file !== undefined).filter((file) => !isWithin(file, cwd));
}

/** Runs, and runs again after each edit, until the signal. Gives the last run's exit status. */
export async function watch(options: RunOptions, presentation: Presentation, signal: AbortSignal): Promise<number> {
  const paint = paintFor(process.stdout);
  const edits = await watchEdits(
    [options.cwd, checkoutOf(options.cwd, options.env)],
    await ownFiles(options, presentation),
  );
  /** A task's logs may each have a time or a number in their name, and its temporary files any name. */
  function kindOf(file: string): string {
    const name = path.relative(options.cwd, file);
    if (edits.isArrival(file)) return path.dirname(name);
    return edits.isNew(file) ? name.replace(/[\da-f]*\d[\da-f]*/g, "0") : name;
  }
  let streaks = new Map<string, number>();
  const streakOf = (file: string): number => streaks.get(kindOf(file)) ?? 0;
  const mayBeEdit = (file: string): boolean => streakOf(file) < RUNS_TO_COUNT_AS_OUTPUT;
  /** Of the inputs that changed during the last run. */
  let contents = new Map<string, string | undefined>();
  let status = 1;
  for (let round = options; !signal.aborted; round = { ...options, clean: false, force: false }) {
    const result = await runRound(round, presentation, signal);
    status = result.status;
    edits.follow(result.folders, result.inputs);
    const during = await edits.take();
    streaks = new Map(during.map((file) => [kindOf(file), streakOf(file) + 1]));
    const written = during.filter((file) => streakOf(file) === RUNS_TO_COUNT_AS_OUTPUT);
    if (written.length > 0)
      print(paint("warning", `Not running again for ${named(written)}, changed during every run.`));
    const before = contents;
    contents = new Map(during.filter(edits.isInput).map((file) => [file, contentOf(file)]));
    const unread = [...contents.keys()].filter((file) => !mayBeEdit(file) && contents.get(file) !== before.get(file));
    if (unread.length > 0)
      print(paint("warning", `If you saved ${named(unread)}, this result is out of date: save it again.`));
    let changed = during.filter(mayBeEdit);
    if (changed.length === 0 && !signal.aborted) {
      print(paint("faint", "Watching for changes. Ctrl-C stops."));
      const printed = performance.now();
      while (changed.length === 0 && !signal.aborted) {
        await edits.wait(signal);
        const mayBeEcho = performance.now() - printed < ECHO_MS;
        changed = (await edits.take()).filter((file) => !mayBeEcho || edits.isInput(file) || mayBeEdit(file));
      }
      for (const file of changed) streaks.delete(kindOf(file));
    }
    if (!signal.aborted) print(`\n${paint("strong", "Changed:")} ${named(changed)}`);
  }
  await edits.close();
  return status;
}
