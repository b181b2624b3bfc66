import fs from "node:fs";
import path from "node:path";
import { newMarker } from "../../core/marker.js";
import type { Plan, TaskContext, TaskResult, Work } from "../../engine/implementation.js";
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
const PYTHON_LOADER =
  "import sys; s, f, n = sys.argv[1:]; del sys.argv[1:]; " +
  "exec(compile('\\n' * (int(n) - 1) + open(s, encoding='utf-8').read(), f, 'exec'), {'__name__': '__main__'})";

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
  const { status, cause } = await context.exec({ argv: commandLine(shell, context), variables: exchange.variables });
  const outputs = collectOutputs(exchange.files, context);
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
      ...(PUBLISHES.test(code.text) ? PUBLISHING : { caching: "script" }),
      run: (context) => runScript(shell, context),
    }),
  };
}
