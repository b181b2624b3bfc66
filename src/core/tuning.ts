/** V8's defaults suit a server. A run is over before most of its optimising and collecting ahead of need pay off. */

/** By V8's major version. It complains of a flag that it does not know, so others keep their defaults. */
const OPTIMISE_LATER: Record<string, string> = {
  11: "--interrupt-budget=2000000",
  13: "--invocation-count-for-maglev=3000 --invocation-count-for-turbofan=100000",
};
const COLLECT_LATER = "--semi-space-growth-factor=16 --no-minor-gc-task --no-incremental-marking-task";
/** By default garbage may grow to three times what is live: 710 MB in all for 10,000 tasks. */
const LIMIT_GARBAGE = "--heap-growing-percent=15";

/** For a process that we start, since it cannot be set later. Loading a client of the toolkit then needs no collection. */
export const ROOMY_HEAP = "--min-semi-space-size=16";

const LARGE_RUN_BYTES = 140e6;

let undoLimit: (() => void) | undefined;

/** A changed flag makes Node compile its own modules from source, so this comes after those have loaded. */
export function tuneV8(): void {
  const { setFlagsFromString } = process.getBuiltinModule("node:v8");
  const optimiseLater = OPTIMISE_LATER[Number.parseInt(process.versions.v8, 10)];
  if (optimiseLater === undefined) {
    setFlagsFromString(LIMIT_GARBAGE);
    return;
  }
  setFlagsFromString(`${optimiseLater} ${COLLECT_LATER}`);
  // All but a large run can be spared the further collections.
  const watch = setInterval(() => {
    if (process.memoryUsage.rss() < LARGE_RUN_BYTES) return;
    clearInterval(watch);
    setFlagsFromString(LIMIT_GARBAGE);
    undoLimit = () => setFlagsFromString("--heap-growing-percent=0");
  }, 300).unref();
}

/** Goes back to the flags with which a run begins, since V8 refuses code that was kept under others. */
export function resetTuning(): void {
  undoLimit?.();
}
