import fs from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import vm from "node:vm";
import { didYouMean } from "../../core/problem.js";
import type { FunctionSource } from "../functions/protocol.js";
import { isOurs, Mistake } from "./failure.js";

type UserFunction = (...args: unknown[]) => unknown;
type Load = (url: string, context: unknown, next: (url: string, context: unknown) => unknown) => unknown;

// Not imported, or the bundler would try to resolve what the user's code requires.
const modules = process.getBuiltinModule("node:module");

/** Before Node 22.15, hooks run on another thread and must come as a module. */
const HOOKS = `import fs from "node:fs";
let record;
export const initialize = (file) => { record = file; };
export const load = (url, context, next) => { fs.appendFileSync(record, url + "\\n"); return next(url, context); };`;

/** From now on, the address of each ES module that is loaded goes into the file. */
export function watchImports(record: string): void {
  fs.writeFileSync(record, "");
  const { registerHooks } = modules as { registerHooks?: (hooks: { load: Load }) => void };
  const load: Load = (url, context, next) => {
    fs.appendFileSync(record, `${url}\n`);
    return next(url, context);
  };
  if (registerHooks) registerHooks({ load });
  else modules.register(`data:text/javascript,${encodeURIComponent(HOOKS)}`, { data: record });
}

/** The files of the modules that have been imported or required. */
export function importedFiles(record: string): string[] {
  const addresses = fs.readFileSync(record, "utf8").split("\n");
  const imported = addresses.filter((url) => url.startsWith("file:")).map((url) => fileURLToPath(url));
  const required = Object.keys(modules.createRequire(record).cache);
  return [...new Set([...imported, ...required])].filter((file) => !isOurs(file));
}

/** The text as a function's body. It keeps its lines, so that a stack points into the flow file. */
function inline(text: string, file: string, line: number, parameters: string[]): UserFunction {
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
