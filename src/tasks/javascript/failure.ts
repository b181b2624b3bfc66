import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { inspect } from "node:util";
import { isWithin } from "../../core/files.js";
import { installed } from "../../core/install.js";
import type { MarkerLoc } from "../../core/marker.js";
import type { FunctionSource } from "../functions/protocol.js";

/** A fault that its message explains, with no stack. */
export class Mistake extends Error {}

const INLINE_IMPORT = ". Inline code is the body of a function: use require(…) or await import(…).";

const FRAME = /^\s+at (?:async )?(?:(.*?) \()?((?:file:\/\/|\/|[A-Za-z]:\\).*):(\d+):(\d+)\)?$/gm;
/** Node puts the place of a syntax error before the message. */
const HEADING = /^((?:file:\/\/|\/|[A-Za-z]:\\).*):(\d+)$/m;

function fileOf(place: string): string {
  return place.startsWith("file:") ? fileURLToPath(place) : place;
}

export function isOurs(file: string): boolean {
  return isWithin(installed("dist"), file) || isWithin(installed("bin"), file);
}

/** The frames that are neither Node's nor ours, the deepest first. */
export function framesOf(error: Error): { name: string; loc: MarkerLoc }[] {
  return [...String(error.stack).matchAll(FRAME)]
    .map(([, name = "", place = "", line]) => ({ name, loc: { path: fileOf(place), line: Number(line) } }))
    .filter(({ loc }) => !isOurs(loc.path));
}

function headingOf(text: string): MarkerLoc | undefined {
  const [, place, line] = HEADING.exec(text) ?? [];
  return place ? { path: fileOf(place), line: Number(line) } : undefined;
}

/** An ES module's syntax error has no place, but Node's own check prints one. */
function syntaxErrorPlace(error: SyntaxError, source: FunctionSource): MarkerLoc | undefined {
  const heading = headingOf(String(error.stack).split("\n", 1)[0] ?? "");
  if (heading || source.form !== "file" || framesOf(error).length > 0) return heading;
  return headingOf(spawnSync(process.execPath, ["--check", source.file], { encoding: "utf8" }).stderr ?? "");
}

/** The message of whatever was thrown, and the deepest line of the project that it passed. Also prints its frames. */
export function describe(error: unknown, source: FunctionSource): { msg: string; loc: MarkerLoc | null } {
  if (error instanceof Mistake) return { msg: error.message, loc: null };
  if (!(error instanceof Error)) return { msg: `the function threw ${inspect(error)}`, loc: null };
  const msg = `${error.name}: ${error.message}`;
  const frames = framesOf(error);
  const lines = frames.map(({ name, loc }) => `  ${loc.path}:${loc.line}${name && ` in ${name}`}\n`);
  const cause = error.cause === undefined ? "" : `Caused by ${String(error.cause)}\n`;
  fs.writeFileSync(2, `${msg}\n${lines.join("")}${cause}`);
  const own = frames.find(({ loc }) => !loc.path.split(path.sep).includes("node_modules")) ?? frames.at(-1);
  const parsed = error instanceof SyntaxError ? syntaxErrorPlace(error, source) : undefined;
  const hint = source.form === "inline" && /import statement/.test(msg) ? INLINE_IMPORT : "";
  return { msg: msg + hint, loc: parsed ?? own?.loc ?? null };
}
