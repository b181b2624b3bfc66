/**
 * V8's compiled form of the bundle's chunks, kept beside the kept graph, which spares `dvflow run` a fifth of its start.
 * It imports little, since what it imports loads before it can help.
 */
import { hash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { Script } from "node:vm";
import { installed } from "../core/install.js";
import { keptFile } from "../core/kept-file.js";

/** webpack's own variables. */
declare let __webpack_chunk_load__: (id: number) => Promise<void>;
declare const __webpack_get_script_filename__: (id: number) => string;
declare const __webpack_modules__: object;

/** The usual run directory. Any other is known only once the code has loaded. */
const RUNDIR = "rundir";
/** The number is the format's version. */
const FILE = ".dvflow/code-1";
const HEADING = /^export const id = \d+;\nexport const ids = \[[\d,]+\];\nexport const modules = /;
const IMPORT = /\bimport(?:\.meta|\([^)])/g;
const COMMENT = /^\s*(?:\/\*\*|\* |\/\/)/;

/** Whether it does what only a module can, outside a comment. */
function needsModule(source: string): boolean {
  const lineUpTo = (index: number): string => source.slice(source.lastIndexOf("\n", index) + 1, index);
  return [...source.matchAll(IMPORT)].some(({ index }) => !COMMENT.test(lineUpTo(index)));
}

/** By the digest of the source, of which V8 itself checks only the length. */
type Compiled = Map<string, Uint8Array>;

let save: (() => void) | undefined;

/** From here on chunks load with the code that the last run in this folder compiled. V8's flags must stay as they are. */
export function useKeptCode(): void {
  const kept = keptFile<Compiled>(`${RUNDIR}/${FILE}`, []);
  const compiled: Compiled = kept.read() ?? new Map();
  const loaded = new Set<number>();
  const fresh = new Map<string, Script>();
  const importChunk = __webpack_chunk_load__;
  __webpack_chunk_load__ = async (id) => {
    if (loaded.has(id)) return;
    const filename = installed(`dist/${__webpack_get_script_filename__(id)}`);
    const bytes = fs.readFileSync(filename);
    const [digest, source] = [hash("sha256", bytes), bytes.toString()];
    const cachedData = compiled.get(digest);
    if (!cachedData && (!HEADING.test(source) || needsModule(source))) return importChunk(id);
    const script = new Script(source.replace(HEADING, '"use strict";\n\nvoid 0, '), { filename, cachedData });
    Object.assign(__webpack_modules__, script.runInThisContext());
    loaded.add(id);
    if (script.cachedDataRejected !== false) fresh.set(digest, script);
  };
  save = () => {
    if (fresh.size === 0) return;
    for (const [digest, script] of fresh) compiled.set(digest, script.createCachedData());
    kept.prepare(compiled)?.();
  };
}

/** For a run that holds the directory's lock, when it has ended: V8 compiles a function at its first call. */
export function keepCode(rundir: string): void {
  if (rundir === path.resolve(RUNDIR)) save?.();
}
