import type { Param } from "./model.js";
import { declared } from "./params.js";
import type { Problems } from "./problems.js";
import { child, textAt, type Written } from "./written.js";

/** A parameter that `cli` makes a flag of `run`. */
export interface Flag {
  /** With its dashes. */
  long: string;
  short?: string;
  hidden: boolean;
  param: Param;
  written: Written;
}

export function flagsOf(params: ReadonlyMap<string, Param>): Flag[] {
  return [...params.values()].flatMap((param) => {
    const written = declared(param, "cli");
    if (!written || written.value === false) return [];
    const [long, short] = [textAt(written, "name")?.value ?? param.name, textAt(written, "short")?.value];
    const hidden = child(written, "hidden")?.value === true;
    return [{ long: `--${long}`, short: short && `-${short}`, hidden, param, written }];
  });
}

/** The flags of `run` itself, which never reach a flow. A test keeps this list and the command line in step. */
export const RESERVED_FLAGS = new Set(
  `-C -D -P -c -f -h -j -k -n -u -v -w --audit --base-rundir --cache --cache-prefix --clean --config --defines  --download
  --dry-run --fail-on-error --force --help --jobs --keep-going --log-level --needs --no-cache --no-keep-going --no-summary
  --only --override --package-map --param-file --report --root --run-id --runner --runner-opt --shard --summary-file --tasks --ui
  --verbose --watch --working-directory`.split(/\s+/),
);

export function checkFlags(problems: Problems, params: ReadonlyMap<string, Param>): void {
  const taken = new Map<string, string>();
  for (const { long, short, param, written } of flagsOf(params)) {
    for (const flag of short ? [long, short] : [long]) {
      const other = taken.get(flag);
      if (other) problems.error(`'${flag}' is the flag of both '${other}' and '${param.name}'`, written);
      if (RESERVED_FLAGS.has(flag)) {
        problems.warn(
          `'${flag}' is dvflow's own flag, so set '${param.name}' with -D, or rename it with 'cli: {name: …}'`,
          written,
        );
      }
      taken.set(flag, param.name);
    }
  }
}
