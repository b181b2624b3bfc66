import fs from "node:fs";
import path from "node:path";
import type { Environment } from "../../../core/environment.js";
import { codeReader, matchesIn } from "./code.js";
import { type Found, isFile, resolveFrom } from "./found.js";

const INCLUDE = /(?:#[ \t]*include(?:_next)?|__has_include[ \t]*\()[ \t]*("[^"\n]+"|<[^>\n]+>)/g;
const COMPUTED_INCLUDE = /#[ \t]*include[ \t]+[A-Za-z_]/;
const ANY_NAME = /("[^"\n]+\.\w+"|<[^>\s]+\.\w+>)/g;

/** The prerequisites in a file of make rules that a C compiler wrote, as it spelt them. */
export function readDepfile(file: string): string[] {
  const [rule = ""] = fs.readFileSync(file, "utf8").replaceAll("\\\n", " ").split("\n");
  const words = matchesIn(rule.slice(rule.indexOf(": ") + 1), /((?:\\.|\S)+)/g);
  return words.map((word) => word.replace(/\\([ #:])/g, "$1").replaceAll("$$", "$"));
}

/** The values of options that take one either joined or as the next word: `-IDIR`, `-I DIR`. */
export function optionValues(words: string[], option: RegExp): string[] {
  return words.flatMap((word, index) => {
    const match = option.exec(word);
    return match ? [word.slice(match[0].length) || (words[index + 1] ?? "")] : [];
  });
}

export function includeDirsOf(words: string[], cwd: string): string[] {
  return optionValues(words, /^-(?:I|iquote|isystem|idirafter)/).map((dir) => resolveFrom(cwd, dir));
}

/** The folders that the environment adds. A compiler takes them for the system's, and does not list what it finds there. */
export function systemDirsOf(env: Environment, cwd: string): string[] {
  const dirs = [env.C_INCLUDE_PATH, env.CPLUS_INCLUDE_PATH].flatMap((list) => list?.split(path.delimiter) ?? []);
  return dirs.filter(Boolean).map((dir) => resolveFrom(cwd, dir));
}

/**
 * Looks for each header that these files name, as a C compiler would. With `follow` it goes on into the headers that
 * it finds, for a compiler that does not say what it read.
 */
export function findHeaders(files: string[], dirs: string[], follow: boolean): Partial<Found> {
  const code = codeReader("c");
  const read = new Set(files);
  const probed = new Set<string>();
  let unknown: string | undefined;
  for (const file of read) {
    const text = code(file) ?? "";
    const computed = COMPUTED_INCLUDE.test(text);
    if (computed && follow) unknown = `${file} names a header through a macro`;
    const names = computed ? [...read].flatMap((each) => matchesIn(code(each), ANY_NAME)) : [];
    for (const written of [...matchesIn(text, INCLUDE), ...names]) {
      const places = written.startsWith('"') ? [path.dirname(file), ...dirs] : dirs;
      for (const candidate of places.map((dir) => resolveFrom(dir, written.slice(1, -1)))) {
        const exists = isFile(candidate);
        if (exists && follow) read.add(candidate);
        if (!read.has(candidate)) probed.add(candidate);
        if (exists) break;
      }
    }
  }
  return { c: [...read], probed: [...probed], unknown };
}

/** The same for what a compiler has listed, which is all but the headers in those system folders. */
export function findUnlisted(listed: string[], dirs: string[], system: string[]): Partial<Found> {
  return { ...findHeaders(listed, [...dirs, ...system], system.length > 0), unknown: undefined };
}
