import path from "node:path";
import { isWithin, statOf } from "../../core/files.js";
import { userError } from "../../core/problem.js";
import type { BoundTask } from "../../engine/implementation.js";
import type { Code } from "../../graph/node.js";
import type { FunctionSource } from "./protocol.js";

export type Language = "python" | "javascript";

const FILE = /^([^\n]+\.(?:py|[cm]?[jt]s)|[^\s()'"[\]]+)::([\p{L}_$][\p{L}\d_$]*)$/u;
const MODULE = /^([\p{L}_][\p{L}\d_.-]*)[.:]([\p{L}_][\p{L}\d_]*)$/u;
const JAVASCRIPT = /\.[cm]?[jt]s$/;
const BARE_FILE = /^[^\s()'"[\]=]+\.(py|[cm]?js)$/;

/** The language of a key that has no `shell` of its own: JavaScript for a function in such a file, else Python. */
export function languageOf(code: Code): Language {
  return JAVASCRIPT.test(FILE.exec(code.text.trim())?.[1] ?? "") ? "javascript" : "python";
}

/** What the text stands for. Names belong to the flow file that wrote them, and failing that to the task's. */
export function sourceOf(code: Code, language: Language, srcdir: string): FunctionSource {
  const text = code.text.trim();
  const dirs = [...new Set([path.dirname(code.location.file), srcdir])];
  const [, written, name] = FILE.exec(text) ?? [];
  if (written !== undefined && name !== undefined) {
    const files = dirs.map((dir) => path.resolve(dir, written));
    // One that is missing now may be made by a task before this one.
    const file = files.find((candidate) => statOf(candidate)?.isFile()) ?? files[0] ?? written;
    return { form: "file", file, name, dirs: [...new Set([...dirs, path.dirname(file)])] };
  }
  if (BARE_FILE.test(text)) throw userError(`name the function too, as in '${text}::run'`, code.location);
  const [, module, attribute] = (language === "python" && MODULE.exec(text)) || [];
  if (module !== undefined && attribute !== undefined) return { form: "module", module, name: attribute, dirs };
  return { form: "inline", text: code.text, file: code.location.file, line: code.location.line, dirs };
}

/** Throws a UserError when the function's file does not exist. */
export function requireFile(source: FunctionSource, code: Code): void {
  if (source.form === "file" && !statOf(source.file)?.isFile()) {
    throw userError(`cannot call '${code.text.trim()}': there is no file ${source.file}`, code.location);
  }
}

/** The project's file that holds a named function, as far as that can be told without starting an interpreter. */
export function fileOf(source: FunctionSource, { env, checkout }: BoundTask): string | undefined {
  if (source.form === "inline") return undefined;
  const searched = env.PYTHONPATH?.split(path.delimiter).filter((dir) => isWithin(checkout, dir)) ?? [];
  const stems =
    source.form === "module"
      ? [...source.dirs, ...searched].map((dir) => path.join(dir, ...source.module.split(".")))
      : [];
  const files = source.form === "file" ? [source.file] : stems.flatMap((stem) => [`${stem}.py`, `${stem}/__init__.py`]);
  return files.find((file) => statOf(file)?.isFile());
}
