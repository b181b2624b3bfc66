import path from "node:path";
import { filesOf } from "../../core/item.js";
import type { Subject } from "../fingerprint.js";
import { NamedFiles } from "../named.js";
import type { Run } from "../state.js";
import { readScript } from "../variables.js";

// Programs that gain privileges, or trace others, where a command can start.
const COMMAND =
  /(?:^|[;|&(`'"]|\b(?:then|do|else|exec|time|env|xargs) |[=:] )\s*[@+-]*(?:\/[\w/]*\/)?(sudo|doas|pkexec|su|gdb|lldb|strace|ltrace|podman|apptainer|singularity)["']?(?:[\s,]|$)/m;
const SANITIZER = /-fsanitize=[\w,-]*(address|leak)/;
const SANITIZER_SYMBOLS = ["__asan_init", "__lsan_init", "liblsan"];
const COMMENT = /(^|\s)#.*/g;
const LARGEST_SEARCHED = 64 << 20;

function obstacleInText(text: string): string | undefined {
  const code = text.replace(COMMENT, "");
  return COMMAND.exec(code)?.[1] ?? (SANITIZER.test(code) ? "LeakSanitizer" : undefined);
}

function obstacleInFile(file: string): string | undefined {
  const bytes = readScript(file, LARGEST_SEARCHED);
  if (!bytes?.includes(0)) return bytes && obstacleInText(bytes.toString());
  return SANITIZER_SYMBOLS.some((symbol) => bytes.includes(symbol)) ? "LeakSanitizer" : undefined;
}

/**
 * What a script plainly needs that does not work under a tracer. Finding it beforehand matters, since a task that has
 * had a side effect cannot be tried again.
 */
export async function foreseenObstacle(run: Run, { task, plan }: Subject): Promise<string | undefined> {
  if (plan.caching !== "script") return undefined;
  const text = plan.text ?? "";
  const named = await new NamedFiles(text, { task, plan }).find(run.workspace, "files");
  const makefiles = /\bmake\b/.test(text) ? [path.join(task.srcdir, "Makefile")] : [];
  let obstacle = obstacleInText(text);
  for (const file of new Set([...named, ...makefiles, ...(plan.files ?? []), ...task.inputs.flatMap(filesOf)])) {
    obstacle ??= obstacleInFile(file);
  }
  return obstacle;
}
