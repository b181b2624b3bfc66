import fs from "node:fs";
import path from "node:path";
import { newMarker } from "../../core/marker.js";
import type { Plan, TaskContext, TaskResult, Work } from "../../engine/implementation.js";
import { moduleFiles } from "../../engine/leads.js";
import { prepareExchange } from "./exchange.js";
import { collectOutputs, PUBLISH_REQUEST } from "./outputs.js";
import { withProjectScripts } from "./project-scripts.js";

/** Linux takes no single argument or variable over 128 KiB. */
const INLINE_LIMIT = 30_000;

/** Each run has its own output directory, which no stored result can fill. */
const PUBLISHES = /\bdfm-out\s+publish\b|\bDFM_OUT_DIR\b/;
const PUBLISHING: Pick<Plan, "caching" | "whyNever" | "env"> = {
  caching: "never",
  whyNever: "its text has dfm-out publish or DFM_OUT_DIR",
  env: ["DFM_OUT_DIR"],
};

// Compiling the text under the flow file's name, at its own line, makes a traceback point into the flow file.
// It runs in the real `__main__`, where unittest and pickle look for what it defines.
const PYTHON_LOADER =
  "(lambda s, f, n: exec(compile('\\n' * (int(n) - 1) + open(s, encoding='utf-8').read(), f, 'exec'), globals()))" +
  "(*[__import__('sys').argv.pop(1) for _ in range(3)])";
/** A result of such a text that has another shell in its key may have run no test. */
const LOOKS_IN_MAIN = /\b(?:unittest|doctest)\b/;

/** Python's text also names the modules that it imports. */
function pythonPlan(text: string): Pick<Plan, "parts" | "text"> {
  const shell = LOOKS_IN_MAIN.test(text) ? "python in __main__" : "python";
  return { parts: { "the shell": shell, "the command": text }, text: [text, ...moduleFiles(text)].join("\n") };
}

function scriptFile(context: TaskContext, text: string): string {
  const file = path.join(context.scratch(), "script");
  fs.writeFileSync(file, text);
  return file;
}

function commandLine(shell: string, context: TaskContext): string[] {
  const { text, location } = context.code;
  if (shell === "python") {
    return ["python3", "-B", "-c", PYTHON_LOADER, scriptFile(context, text), location.file, String(location.line)];
  }
  const script = withProjectScripts(shell, context);
  // csh reads a `-c` argument as one line.
  if (shell.endsWith("csh")) return [shell, "-f", scriptFile(context, `${script}\n`)];
  return script.length < INLINE_LIMIT ? [shell, "-c", script] : [shell, scriptFile(context, script)];
}

async function runScript(shell: string, context: TaskContext): Promise<TaskResult> {
  const exchange = prepareExchange(context);
  const exit = await context.exec({ argv: commandLine(shell, context), variables: exchange.variables });
  const { hasLostFailure, ...outputs } = collectOutputs(exchange.files, context);
  const { cause } = exit;
  const status = exit.status || Number(hasLostFailure === true);
  if (cause) outputs.markers.push(newMarker("error", `the script ${cause}`));
  if (!outputs.items.some(({ type }) => type === PUBLISH_REQUEST)) return { status, ...outputs };
  return (await import("./published.js")).withPublished(context, { status, ...outputs });
}

/** Text that an interpreter runs in the task's directory, talking to the flow through the `DFM_*` variables. */
export function scriptTask(name: string): Work {
  const shell = name === "shell" ? "bash" : name;
  return {
    role: "work",
    dropsEnv: true,
    plan: ({ code }) => ({
      parts: { "the shell": shell, "the command": code.text },
      text: code.text,
      ...(shell === "python" && pythonPlan(code.text)),
      ...(PUBLISHES.test(code.text) ? PUBLISHING : { caching: "script" }),
      run: (context) => runScript(shell, context),
    }),
  };
}
