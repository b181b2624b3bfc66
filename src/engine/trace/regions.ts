import path from "node:path";
import { isWithin, realPathOf } from "../../core/files.js";
import { installed } from "../../core/install.js";
import type { BoundTask } from "../implementation.js";
import { BOOKKEEPING } from "../journal.js";
import { INTERPRETER_CACHES } from "../workspace.js";

/**
 * What a path is to a traced task. Its `own` directory is its result anyway. Writes are restored in the `checkout`, do
 * not matter in `temporary` folders, and stop caching elsewhere. The `system` is what the runner's image stands for.
 */
export type Region = "ignored" | "own" | "rundir" | "checkout" | "temporary" | "system" | "elsewhere";

const SYSTEM = ["/usr", "/lib", "/lib32", "/lib64", "/bin", "/sbin", "/etc", "/nix/store"];
/** A job installs its own tools and libraries here, so the image says nothing about them. */
const INSTALLED = "/usr/local";
const TEMPORARY = ["/tmp", "/var/tmp", "/dev/shm"];
/** These differ between two machines of one image, and say nothing about a result. */
const MACHINE = ["ld.so.cache", "passwd", "group", "hosts", "hostname", "resolv.conf", "machine-id"].map(
  (name) => `/etc/${name}`,
);
/** Where each Java notes that it is running. */
const JAVA_COUNTERS = "/tmp/hsperfdata_";
const INTERPRETER_CACHE = new RegExp(`/(${INTERPRETER_CACHES.join("|").replaceAll(".", "\\.")})(/|$)`);

export interface Regions {
  of(real: string): Region;
  /** The path as the run spells it, where the checkout or the run directory is reached through a link. */
  spell(real: string): string;
  /** Whether it is a directory on the way to one of the places that every machine has somewhere else. */
  isLandmark(real: string): boolean;
  /** Whether it is a temporary folder itself, and not one within it. */
  isTemporaryRoot(real: string): boolean;
}

export function regionsOf({ dir, rundir, checkout, env }: BoundTask): Regions {
  const home = env.HOME ?? "";
  const caches = [env.XDG_CACHE_HOME, home && path.join(home, ".cache"), home && path.join(home, ".ccache")];
  const lists: [Region, (string | undefined)[]][] = [
    ["own", [dir]],
    ["ignored", ["/proc", "/sys", "/dev", ...MACHINE, path.join(rundir, BOOKKEEPING)]],
    ["ignored", ["bin", "dist", "stdlib", "api", "package.json", "action.yml"].map(installed)],
    ["rundir", [rundir]],
    ["checkout", [checkout]],
    ["temporary", [...TEMPORARY, env.TMPDIR, env.RUNNER_TEMP, ...caches]],
    ["elsewhere", [home, INSTALLED]],
    ["system", SYSTEM],
  ];
  // The innermost decides, so a checkout in /tmp is still a checkout.
  const roots = lists
    .flatMap(([region, dirs]) =>
      dirs.flatMap((one) => (one && path.isAbsolute(one) ? { region, dir: realPathOf(one) } : [])),
    )
    .sort((a, b) => b.dir.length - a.dir.length);
  const spellings = [rundir, checkout].map((spelt) => ({ spelt, real: realPathOf(spelt) }));
  return {
    of: (real) =>
      INTERPRETER_CACHE.test(real) || real.startsWith(JAVA_COUNTERS)
        ? "ignored"
        : (roots.find((root) => isWithin(root.dir, real))?.region ?? "elsewhere"),
    spell(real) {
      const place = spellings.find((one) => isWithin(one.real, real));
      return place ? place.spelt + real.slice(place.real.length) : real;
    },
    isLandmark: (real) => roots.some((root) => isWithin(real, root.dir)),
    isTemporaryRoot: (real) => roots.some((root) => root.region === "temporary" && root.dir === real),
  };
}
