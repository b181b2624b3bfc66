import path from "node:path";
import type { Environment } from "../../../core/environment.js";
import { readText } from "../../../core/text.js";
import { matchesIn } from "./code.js";
import { isFile, resolveFrom } from "./found.js";
import { turnNoter } from "./turns.js";

/** What a compiler's arguments say about the files that it may read. All paths are absolute. */
export interface Arguments {
  /** With each list of arguments (`-f FILE`) followed by its content. */
  words: string[];
  /** The lists of arguments, which may be missing. */
  lists: string[];
  /** Every other existing file that a word names. */
  named: string[];
  /** The environment variables that they mention. */
  variables: string[];
  /** Include directories (`+incdir+`) and module directories (`-y`), in order. */
  dirs: { dir: string; modules: boolean }[];
  /** What the `..` in their paths pass through. */
  turns: Set<string>;
  /** The extensions of files in module directories, besides the tool's own. */
  extensions: string[];
}

const VARIABLE = /\$[({]?([A-Za-z_]\w*)[)}]?/g;
const LIST = /^(?:-f|-F|-c|-file|--file)$/;
const LIST_WORD = /\/\*[\s\S]*?(?:\*\/|$)|(?:\/\/|#)[^\n]*|((?:"[^"\n]*"|\\.|[^\s"])+)/g;
/** Icarus takes the rest of a line for one path, so such a line is read both ways. */
const SPACED_DIR = /^[ \t]*(\+incdir\+|\+libdir(?:-nocase)?\+|-y) *([^\s"]+ +[^\s+/#"-][^\n"\\]*)$/gm;

function wordsOfList(file: string): string[] {
  if (!isFile(file)) return [];
  const text = readText(file).replace(SPACED_DIR, (line, option, dir: string) => `"${option}${dir.trimEnd()}" ${line}`);
  return matchesIn(text, LIST_WORD)
    .map((word) => word.replace(/\\(.)|"/g, "$1"))
    .filter(Boolean);
}

/** Reads the options that Verilog compilers have in common. `cwd` is where the compiler runs. */
export function readArguments(argv: string[], cwd: string, env: Environment): Arguments {
  const seen: Arguments = {
    words: [],
    lists: [],
    named: [],
    variables: [],
    dirs: [],
    turns: new Set(),
    extensions: [],
  };
  const noteTurns = turnNoter(seen.turns);

  function resolve(dir: string, name: string): string {
    noteTurns(dir, name);
    return resolveFrom(dir, name);
  }

  function read(written: string[], base: string, listDir = base): void {
    seen.variables.push(...written.flatMap((word) => matchesIn(word, VARIABLE)));
    const words = written.map((word) => word.replace(VARIABLE, (whole, name: string) => env[name] ?? whole));
    const addDirs = (names: string[], modules: boolean) =>
      seen.dirs.push(...names.filter(Boolean).map((name) => ({ dir: resolve(base, name), modules })));
    for (const [index, word] of words.entries()) {
      const before = words[index - 1] ?? "";
      const [, option = "", value = ""] = /^(\+(?:incdir|libdir(?:-nocase)?|libext)\+|-[IyYcf])(.+)/.exec(word) ?? [];
      const values = option.startsWith("+") ? value.split("+") : [value];
      seen.words.push(word);
      // Icarus seeks a list that another names beside that one.
      const placesOf = (name: string) => [base, listDir].map((dir) => resolve(dir, name));
      const list = LIST.test(before) ? word : /^-[cf]$/.test(option) && placesOf(value).some(isFile) && value;
      if (list) {
        for (const file of placesOf(list)) {
          if (seen.lists.includes(file)) continue;
          seen.lists.push(file);
          read(wordsOfList(file), before === "-F" ? path.dirname(file) : cwd, path.dirname(file));
        }
      } else if (/^(?:-I|-i|-incdir|--include)$/.test(before)) addDirs([word], false);
      else if (/^(?:-y|-L|--sourcelibdir)$/.test(before)) addDirs([word], true);
      else if (/^(?:-Y|-libext|--sourcelibext)$/.test(before)) seen.extensions.push(word);
      else if (option === "+incdir+" || option === "-I") addDirs(values, false);
      else if (option.startsWith("+libdir") || option === "-y") addDirs(values, true);
      else if (option === "+libext+" || option === "-Y") seen.extensions.push(...values);
      else if (before !== "-D" && !/^(?:\+define\+|-D)/.test(word)) {
        // One word may hold the options of another tool: `-LDFLAGS "-Wl,a.o b.a"`.
        for (const piece of new Set([word, ...word.split(/[\s=,]+/)])) {
          const file = resolveFrom(base, piece);
          if (!isFile(file)) continue;
          seen.named.push(file);
          noteTurns(base, piece);
        }
      }
    }
  }

  read(argv, cwd);
  return seen;
}
