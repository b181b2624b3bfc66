import type { Environment } from "../../core/environment.js";
import { isExecutable } from "../../core/files.js";
import { installed } from "../../core/install.js";
import { PERL } from "../launch/perl.js";
import type { Command, Traced } from "./command.js";

export const hasOwnTracer = (): boolean => process.arch === "x64" && isExecutable(PERL);

/** What the task sets for its own Perl must not reach the tracer's, which gives it back before the task starts. */
function hiddenFromPerl(env: Environment): Environment {
  if (!Object.keys(env).some((name) => name.startsWith("PERL"))) return env;
  return Object.fromEntries(
    Object.entries(env).map(([name, value]) => [name.replace(/^PERL/, "DVFLOW_HIDDEN_PERL"), value]),
  );
}

/** strace stops a process twice for each call. This stops it once for a look that it has seen before. */
export function underOwnTracer({ program, argv, env, variables }: Command, file: string): Traced {
  const folder = installed("stdlib/engine/tracer");
  return {
    argv: [PERL, "-I", folder, `${folder}/trace.pl`, file, program, ...argv],
    env: hiddenFromPerl(env),
    // Perl would complain in the task's log of a locale that is not installed.
    variables: { ...hiddenFromPerl(variables), PERL_BADLANG: "0" },
  };
}
