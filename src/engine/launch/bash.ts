/**
 * One bash for many plain commands. Starting bash takes twice as long as a small command does, and for a command that is
 * redirected or piped, a new bash does just what this one does: it starts the command, waits, and gives its status.
 */
import type { Environment } from "../../core/environment.js";
import { shellQuote } from "../../core/shell.js";
import type { Job } from "../runner.js";
import type { LauncherProgram } from "./launcher.js";
import { PERL } from "./perl.js";

/** The builtins and keywords that `PROGRAM` matches. Any of them might leave something to the next command. */
const OWN_WORDS =
  "\\.|alias|bg|bind|break|builtin|caller|case|cd|command|comp(?:gen|lete|opt)|continue|coproc|declare|dirs|disown|do|done|" +
  "echo|elif|else|enable|esac|eval|exec|exit|export|false|fc|fg|fi|for|function|getopts|hash|help|history|if|in|jobs|" +
  "kill|let|local|logout|mapfile|popd|printf|pushd|pwd|read|readarray|readonly|return|select|set|shift|shopt|source|" +
  "suspend|test|then|time|times|trap|true|type|typeset|ulimit|umask|unalias|unset|until|wait|while";

const PROGRAM = `(?!(?:${OWN_WORDS})(?![\\w./+-]))[\\w./][\\w./+-]*`;
/** Text, quotes and wildcards, but nothing that reads or sets the shell's state. */
const WORD = `(?:[\\w./+,:=@%^*?-]|'[^']*'|"[^"$\`\\\\]*")+`;
const REDIRECTION = `(?:2?>&[12]|(?:<|[12&]?>>?) ?${WORD})`;
const COMMAND = `${PROGRAM}(?: +(?:${REDIRECTION}|${WORD}))*`;
const PIPELINE = new RegExp(`^${COMMAND}(?: *\\| *${COMMAND})* *\\n?$`);
const QUOTED = /'[^']*'|"[^"]*"/g;

/** With one of these, a new bash runs other code first, or a command may mean something else. */
const STEERS_BASH = /^(BASH|SHELLOPTS$|POSIX|TMOUT$|dvflow_)/;
/** The variables that a command may be given without steering the bash that starts it. */
const HARMLESS = /^(DFM_\w+|TASK_\w+|DVFLOW_\w+|PATH|PWD)$/;
/** `read -N` counts characters, and only these are one byte in every locale. */
const PRINTABLE = /^[ -~]*$/;
const LENGTH_DIGITS = 8;

/** By architecture, the number of Linux's `prctl`. Its request 36 makes a process the parent of its orphans. */
const PRCTL: Partial<Record<NodeJS.Architecture, number>> = { x64: 157, arm64: 167 };
const ADOPT_ORPHANS = `syscall(${PRCTL[process.arch]}, 36, 1, 0, 0, 0) == 0 and exec @ARGV`;
const CHILDREN = "/proc/$$/task/$$/children";

// One line, so that bash's messages name line 1. It finds programs afresh, and keeps the OLDPWD that it was given. A
// command that leaves a process behind is its last, so no two tasks are ever in one process group.
const LOOP = [
  `((BASH_VERSINFO[0] >= 5)) && [[ -r ${CHILDREN} ]] || exit`,
  "set +h",
  "dvflow_old=$OLDPWD",
  "echo ready",
  `while read -rN ${LENGTH_DIGITS} dvflow_job && read -rN $((10#$dvflow_job)) dvflow_job; do eval "$dvflow_job"`,
  "dvflow_wait=$(($? << 8))",
  `read -rN 1 dvflow_job <${CHILDREN} && echo last`,
  'echo "wait $dvflow_wait"; done',
].join("; ");
const KEEP_OLDPWD = "if [[ $dvflow_old ]]; then OLDPWD=$dvflow_old; else unset OLDPWD; fi";

/** Whether the job is one line of programs with fixed words, for which `bash -c` would stay and wait. */
export function isPlainCommand({ argv, stdin, stdout, stderr }: Job): boolean {
  const [shell, flag, text = ""] = argv;
  if (shell !== "bash" || flag !== "-c" || argv.length !== 3 || stdin !== undefined || stdout !== stderr) return false;
  return PIPELINE.test(text) && /[<>|]/.test(text.replace(QUOTED, ""));
}

export function suitsSharedBash(env: Environment): boolean {
  // The first bash of a login over SSH reads ~/.bashrc.
  const isLogin = (env.SSH_CLIENT ?? env.SSH2_CLIENT) !== undefined && !(Number(env.SHLVL) > 0);
  const canAdopt = process.platform === "linux" && process.arch in PRCTL;
  return canAdopt && !isLogin && !Object.keys(env).some((name) => STEERS_BASH.test(name));
}

function requestOf({ argv, cwd, variables, stdout }: Job): string | undefined {
  let request = `cd ${shellQuote(cwd)} && ${KEEP_OLDPWD} &&`;
  for (const name in variables) {
    if (!HARMLESS.test(name)) return undefined;
    request += ` ${name}=${shellQuote(variables[name] as string)}`;
  }
  request += ` eval ${shellQuote((argv[2] as string).trimEnd())} </dev/null >>${shellQuote(stdout)} 2>&1`;
  return PRINTABLE.test(request) ? String(request.length).padStart(LENGTH_DIGITS, "0") + request : undefined;
}

/** For plain commands with this environment. */
export function bashLauncher(env: Environment): LauncherProgram {
  return { argv: [PERL, "-e", ADOPT_ORPHANS, "bash", "--norc", "-c", LOOP], env, leadsJobs: true, request: requestOf };
}
