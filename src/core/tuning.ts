/** V8's defaults suit a server. A run is over before most of its optimising and collecting ahead of need pay off. */

/** By V8's major version. It complains of a flag that it does not know, so others keep their defaults. */
const COMPILING: Record<string, string[]> = {
  11: ["--interrupt-budget=2000000"],
  // Maglev, the quicker of its two optimisers, pays if it starts early and does little.
  13: [
    "--invocation-count-for-maglev=120",
    "--minimum-invocations-after-ic-update=50",
    "--no-maglev-inlining",
    "--concurrent-maglev-max-threads=1",
    "--invocation-count-for-turbofan=100000",
  ],
};
/**
 * The first touch of a page costs as much as collecting it, so the young heap grows, but not to its full size at once.
 * Marking waits for the old heap's limit, which 1,000 tasks with nothing to do never reach.
 */
const COLLECT_LATER = [
  "--semi-space-growth-factor=4",
  "--no-minor-gc-task",
  "--no-incremental-marking-task",
  "--incremental-marking-hard-trigger=99",
];
/** By default garbage may grow to three times what is live: 710 MB in all for 10,000 tasks. */
const LIMIT_GARBAGE = "--heap-growing-percent=10";

/** For a process that we start, since it cannot be set later. Loading a client of the toolkit then needs no collection. */
export const ROOMY_HEAP = "--min-semi-space-size=16";

/** A changed flag makes Node compile its own modules from source, so this comes after those have loaded. */
export function tuneV8(): void {
  const compiling = COMPILING[Number.parseInt(process.versions.v8, 10)];
  const flags = compiling ? [...compiling, ...COLLECT_LATER, LIMIT_GARBAGE] : [LIMIT_GARBAGE];
  process.getBuiltinModule("node:v8").setFlagsFromString(flags.join(" "));
}
