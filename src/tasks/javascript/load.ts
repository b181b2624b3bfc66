import { pathToFileURL } from "node:url";
import vm from "node:vm";
import { didYouMean } from "../../core/problem.js";
import type { FunctionSource } from "../functions/protocol.js";
import { Mistake } from "./failure.js";

type UserFunction = (...args: unknown[]) => unknown;

// Not imported, or the bundler would try to resolve what the user's code requires.
const modules = process.getBuiltinModule("node:module");

/** From a line that opens a task's function to a last that closes it, with all between indented. */
const WHOLE_FUNCTION = /(?:^|\n)(?:async )?function (\w+) ?\(ctxt\b.*\n(?:(?:[ \t].*)?\n)*\}\s*$/;
const WHOLE_ARROW = /^(?:async )?\(ctxt\b[^()\n]*\) *=> *\{(?:.*\};?\s*$|.*\n(?:(?:[ \t].*)?\n)*\};?\s*$)/;

/** The text as a function's body. It keeps its lines, so that a stack points into the flow file. */
function inline(text: string, file: string, line: number, parameters: string[]): UserFunction {
  const name = WHOLE_FUNCTION.exec(text)?.[1];
  if (name && text.match(/\w+/g)?.filter((word) => word === name).length === 1) {
    throw new Mistake(`'${name}' is never called. Inline code is a function's body: leave out the 'function'`);
  }
  if (WHOLE_ARROW.test(text)) {
    throw new Mistake(
      "this function is never called. Inline code is a function's body: leave out the '=>' and its braces",
    );
  }
  const wrapped = `(require) => async (${parameters.join(", ")}) => {\n${text}\n}`;
  const importModuleDynamically = vm.constants.USE_MAIN_CONTEXT_DEFAULT_LOADER;
  const script = new vm.Script(wrapped, { filename: file, lineOffset: line - 2, importModuleDynamically });
  return (script.runInThisContext() as (require: unknown) => UserFunction)(modules.createRequire(file));
}

async function exported(file: string, name: string): Promise<UserFunction> {
  const exports = (await import(/* webpackIgnore: true */ pathToFileURL(file).href)) as Record<string, unknown>;
  // Node cannot tell all the names that a CommonJS module exports.
  const found: unknown = exports[name] ?? Object(exports.default)[name];
  if (typeof found === "function") return found as UserFunction;
  throw new Mistake(`${file} exports no function '${name}'.${didYouMean(name, Object.keys(exports))}`);
}

/** Calls the flow's function. Inline code knows the arguments by these names. */
export async function invoke(source: FunctionSource, args: Record<string, unknown>): Promise<unknown> {
  if (source.form === "module") throw new Mistake(`name a JavaScript function as 'file.mjs::${source.name}'`);
  const found =
    source.form === "inline"
      ? inline(source.text, source.file, source.line, Object.keys(args))
      : await exported(source.file, source.name);
  return await found(...Object.values(args));
}
