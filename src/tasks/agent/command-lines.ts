import path from "node:path";
import type { Environment } from "../../core/environment.js";
import { findProgram, isWithin, statOf } from "../../core/files.js";
import { field } from "../../core/json.js";
import { userError } from "../../core/problem.js";
import type { Assistant, Question } from "./assistant.js";

/** Linux takes no single argument over 128 KiB. */
const ARGUMENT_LIMIT = 100_000;
const VERSION_TIMEOUT_MS = 30_000;
/** Beyond this many, inputs are allowed by directory, to keep the command line short. */
const MOST_RULES = 500;

const SANDBOXES: Record<string, string[]> = {
  "read-only": ["--sandbox", "read-only"],
  "workspace-write": ["--sandbox", "workspace-write"],
  "danger-full-access": ["--sandbox", "danger-full-access"],
  off: ["--dangerously-bypass-approvals-and-sandbox"],
};
/** dfm's own names, and `off` as YAML reads it without quotes. */
const SANDBOX_ALIASES = {
  "": "workspace-write",
  "network-disabled": "workspace-write",
  full: "read-only",
  false: "off",
};

function installedAs(program: string, from: string): Assistant["whyUnavailable"] {
  return async ({ context: { env, dir, signal } }) => {
    const file = findProgram(program, env.PATH);
    if (!file) return `there is no ${program} on the PATH (it comes with the npm package ${from})`;
    const { execa } = await import("execa");
    const limits = { timeout: VERSION_TIMEOUT_MS, cancelSignal: signal, killSignal: "SIGKILL" } as const;
    const options = { cwd: dir, env, extendEnv: false, stdio: "ignore", reject: false, ...limits } as const;
    return (await execa(file, ["--version"], options)).failed ? `'${program} --version' failed` : undefined;
  };
}

function fitsArgument(prompt: string): boolean {
  return Buffer.byteLength(prompt) < ARGUMENT_LIMIT && !prompt.startsWith("-") && !prompt.includes("\0");
}

const flag = (name: string, value: string): string[] => (value ? [name, value] : []);
const isDirectory = (file: string): boolean => statOf(file)?.isDirectory() === true;

/** The fewest directories that hold the inputs and nothing above them. */
function inputDirs({ readable, context }: Question): string[] {
  const dirs = [...new Set(readable.map((file) => (isDirectory(file) ? file : path.dirname(file))))];
  const isCovered = (dir: string): boolean => dirs.some((other) => other !== dir && isWithin(other, dir));
  return dirs.filter((dir) => !isCovered(dir) && !isWithin(context.dir, dir) && isDirectory(dir));
}

/** The task's environment, with the options that are set under the names that the assistant reads. */
export function environmentWith({ context }: Question, values: Record<string, string>): Environment {
  return { ...context.env, PWD: context.dir, ...Object.fromEntries(Object.entries(values).filter(([, text]) => text)) };
}

export const copilot: Assistant = {
  whyUnavailable: installedAs("copilot", "@github/copilot"),
  command(question) {
    const { prompt, settings } = question;
    const request = fitsArgument(prompt) ? prompt : `Read all of ${settings.promptFile} and do what it says.`;
    const limits = settings.args.some((arg) => /^--(allow-all|yolo)/.test(arg))
      ? []
      : ["write", ...settings.allowedTools].flatMap((tool) => ["--allow-tool", tool]);
    if (limits.length > 0 && settings.allowedTools.length === 0) {
      limits.push("--deny-tool", "shell", "--disable-builtin-mcps");
    }
    const dirs = inputDirs(question).flatMap((dir) => ["--add-dir", dir]);
    const options = [...flag("--model", settings.model), ...limits, ...dirs, ...settings.args];
    return {
      argv: ["copilot", "-p", request, "--silent", "--no-ask-user", ...options],
      env: environmentWith(question, { COPILOT_GITHUB_TOKEN: settings.apiKey }),
    };
  },
};

export const codex: Assistant = {
  whyUnavailable: installedAs("codex", "@openai/codex"),
  command(question) {
    const { prompt, settings, context } = question;
    const mode = settings.sandboxMode.toLowerCase();
    const sandbox = field(SANDBOXES, field<string>(SANDBOX_ALIASES, mode) ?? mode);
    if (!sandbox) {
      const known = Object.keys(SANDBOXES).join(", ");
      throw userError(`sandbox_mode must be one of ${known}, not '${settings.sandboxMode}'`, context.location);
    }
    const options = [...sandbox, "--skip-git-repo-check", "-C", context.dir, ...flag("-m", settings.model)];
    return {
      argv: ["codex", "exec", ...options, ...settings.args, fitsArgument(prompt) ? prompt : "-"],
      env: environmentWith(question, { CODEX_API_KEY: settings.apiKey, OPENAI_BASE_URL: settings.baseUrl }),
      stdin: fitsArgument(prompt) ? undefined : settings.promptFile,
    };
  },
};

/** Rules rather than `--add-dir`, which would let it edit the inputs too. A rule's path is a gitignore pattern. */
function readRules(question: Question): string[] {
  const paths = question.readable.length > MOST_RULES ? inputDirs(question) : question.readable;
  return paths.map((file) => `Read(/${file.replace(/[\\*?[\]]/g, "\\$&")}${isDirectory(file) ? "/**" : ""})`);
}

export const claudeCode: Assistant = {
  whyUnavailable: installedAs("claude", "@anthropic-ai/claude-code"),
  command(question) {
    const { prompt, settings } = question;
    const isAllowed = (tool: string): boolean => settings.allowedTools.some((rule) => rule.split("(")[0] === tool);
    const isOpen = settings.permissionMode === "bypassPermissions";
    const allowed = [...readRules(question), ...settings.allowedTools];
    const denied = isOpen ? [] : ["Bash", "WebFetch", "WebSearch"].filter((tool) => !isAllowed(tool));
    const options = [
      ...(allowed.length > 0 ? ["--allowedTools", ...allowed] : []),
      ...flag("--disallowedTools", denied.join(",")),
      ...["--strict-mcp-config", "--permission-mode", settings.permissionMode, ...flag("--model", settings.model)],
    ];
    return {
      argv: ["claude", "-p", ...(fitsArgument(prompt) ? [prompt] : []), ...options, ...settings.args],
      env: environmentWith(question, { ANTHROPIC_API_KEY: settings.apiKey, ANTHROPIC_BASE_URL: settings.baseUrl }),
      stdin: fitsArgument(prompt) ? undefined : settings.promptFile,
    };
  },
};
