/** The environment variables that a script's text reads. */
import fs from "node:fs";
import type { Environment } from "../core/environment.js";
import { statOf } from "../core/files.js";

/** dvflow's variables, and those that a shell sets or that only say where things are on this machine. */
const OWN_VARIABLES =
  /^(DFM_(PARAM_.*|PARAMS|INPUTS|OUTPUT|ENV|PATH|MARKERS|MEMENTO.*|RUNDIR|SRCDIR|TASK_NAME)|TASK_(RUN|SRC)DIR|DVFLOW_PROCESS|_|PWD|OLDPWD|SHLVL|SHELL|IFS|HOME|PATH|TMPDIR)$/;

const SCRIPT = /(^|\/)(GNU)?makefile(\.\w+)?$|\.(ma?k|make|inc|env|(?:ba|[ckz])?sh|py|tcl|do|pl|[cm]?js)$/i;
/** As shells, make, Python, Tcl, Perl and JavaScript read one. */
const READS_VARIABLE =
  /(?:(?:\$|::|\bexists )env[({]["']?|\$[({]?|\b(?:environ|getenv|env)(?:(?:\.get|\?\.)?[([]\s*["']|\??\.)|\bifn?def\s+|["'](?=\w+["'] (?:not )?in [\w.]*\benv(?:iron)?\b))([a-z_]\w*)/gi;
/** A program may hand the whole environment on, and look a name up elsewhere, as in `env = os.environ; env["SEED"]`. */
const USES_ENVIRONMENT = /\b(?:environ|getenv|process\.env)\b/;
const QUOTED_NAME = /\b(?:environ|getenv)(?:\.get)?[([]\s*["'](\w+)["']|["']([A-Z][A-Z\d_]+)["']/g;

/** A makefile's default, which an included one may be the only one to read. */
const DEFAULTED = /^(?:export )?(\w+) *\?=/gm;

const WORDS = /[A-Za-z_]\w*/g;
/** A shell's arithmetic reads a variable by its bare name. */
const ARITHMETIC = /\(\(([^()\n]{1,200})\)\)/g;
const DESTRUCTURED = /\{([^{}]{1,2000})\}\s*=\s*[\w.]*\benv\b/g;

/** The bytes of a script, makefile or program of at most that size. Undefined for any other file, unless it `isKnown` as one. */
export function readScript(file: string, largest: number, isKnown = false): Buffer | undefined {
  const stats = statOf(file);
  if (!stats?.isFile() || stats.size > largest || !(isKnown || stats.mode & 0o100 || SCRIPT.test(file)))
    return undefined;
  try {
    return fs.readFileSync(file);
  } catch {
    return undefined;
  }
}

/** The variables that the text reads, set or not. Those of the environment are written in capitals, unlike most others. */
export function variablesReadIn(text: string): string[] {
  const names = [...text.matchAll(READS_VARIABLE), ...text.matchAll(DEFAULTED)].map(([, name = ""]) => name);
  for (const [, list = ""] of [...text.matchAll(DESTRUCTURED), ...text.matchAll(ARITHMETIC)])
    names.push(...(list.match(WORDS) ?? []));
  const capitals = names.filter((name) => name === name.toUpperCase());
  const quoted = USES_ENVIRONMENT.test(text)
    ? [...text.matchAll(QUOTED_NAME)].map(([, one, other]) => one ?? other ?? "")
    : [];
  return [...capitals, ...quoted].filter((name) => !OWN_VARIABLES.test(name));
}

/** The variables that are set and whose names stand in the text, in whatever language's way of reading one. */
export function namedVariables(text: string, env: Environment): string[] {
  const named: string[] = [];
  for (const word of text.match(WORDS) ?? []) {
    if (Object.hasOwn(env, word) && !OWN_VARIABLES.test(word) && !named.includes(word)) named.push(word);
  }
  return named;
}
