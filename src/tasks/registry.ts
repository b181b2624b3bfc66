import { field } from "../core/json.js";
import { userError } from "../core/problem.js";
import type { Bookkeeping, Implementation, Implementations, Work } from "../engine/implementation.js";
import type { Code } from "../graph/node.js";
import type { Functions } from "./functions/tasks.js";
import { HDL_BOOKKEEPING } from "./hdlsim/bookkeeping-names.js";

/** What the implementations of one run share. One that starts workers registers their end here. */
export interface Lifetime {
  onClose(close: () => void | Promise<void>): void;
  /** The flow's Python and JavaScript functions. */
  functions(): Promise<Functions>;
}

/** `load` is called at most once in a run for each name, and only when a task needs it. */
type Entry =
  | { role: "work"; load(name: string, lifetime: Lifetime): Promise<Work> }
  | { role: "bookkeeping"; load(name: string): Promise<Bookkeeping> };

const script: Entry = { role: "work", load: async (name) => (await import("./shell/script.js")).scriptTask(name) };

/** By the value of `shell`. */
const SHELLS: Record<string, Entry> = {
  bash: script,
  shell: script,
  sh: script,
  csh: script,
  tcsh: script,
  python: script,
  pytask: { role: "work", load: async (_, lifetime) => (await lifetime.functions()).task("python") },
  jstask: { role: "work", load: async (_, lifetime) => (await lifetime.functions()).task("javascript") },
};

const hdlBookkeeping: Entry = {
  role: "bookkeeping",
  load: async (name) => (await import("./hdlsim/tasks.js")).hdlBookkeeping(name),
};

/** By the `run` text of a task whose shell is `builtin`. A key that ends in a dot stands for all names that start so. */
const BUILT_INS: Record<string, Entry> = {
  "std.Agent": { role: "work", load: async () => (await import("./agent/task.js")).agentTask },
  "std.": { role: "bookkeeping", load: async (name) => (await import("./std/index.js")).standardTask(name) },
  "hdlsim.": {
    role: "work",
    load: async (name, lifetime) => (await import("./hdlsim/tasks.js")).hdlWork(name, lifetime),
  },
  ...Object.fromEntries(HDL_BOOKKEEPING.map((name) => [name, hdlBookkeeping])),
};

function nameOf(code: Code): string {
  return code.shell === "builtin" ? code.text.trim() : code.shell;
}

function entryOf(code: Code): Entry | undefined {
  const name = nameOf(code);
  if (code.shell !== "builtin") return field(SHELLS, name);
  return field(BUILT_INS, name) ?? field(BUILT_INS, name.slice(0, name.indexOf(".") + 1));
}

export function openImplementations(): Implementations {
  const closers: (() => void | Promise<void>)[] = [];
  let functions: Promise<Functions> | undefined;
  const lifetime: Lifetime = {
    onClose: (close) => closers.push(close),
    functions: () => (functions ??= import("./functions/tasks.js").then(({ openFunctions }) => openFunctions())),
  };
  lifetime.onClose(async () => (await functions)?.close());
  const loaded = new Map<string, Promise<Implementation> | Implementation>();

  function find(code: Code): Promise<Implementation> | Implementation {
    const name = nameOf(code);
    const entry = entryOf(code);
    if (!entry) {
      const kind = code.shell === "builtin" ? "built-in task" : "shell";
      throw userError(`there is no ${kind} named '${name}'`, code.location);
    }
    const known = loaded.get(name);
    if (known) return known;
    const loading = entry.load(name, lifetime);
    loaded.set(name, loading);
    return loading.then((implementation) => {
      loaded.set(name, implementation);
      return implementation;
    });
  }

  return {
    roleOf: (code) => entryOf(code)?.role ?? "work",
    doesNothing: ({ shell, text }) => text.trim() === (shell === "builtin" ? "std.Null" : ""),
    find,
    isUpToDate: async (task) => (await lifetime.functions()).isUpToDate(task),
    onError: async (task, subtasks) => (await lifetime.functions()).onError(task, subtasks),
    close: async () => {
      await Promise.all(closers.map((close) => close()));
    },
  };
}
