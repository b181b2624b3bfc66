/** The sources that a text looks for at any depth, with `find`, `git ls-files` or `grep --include`. */
import path from "node:path";
import { HEADER_TYPES } from "../core/item.js";
import { literally, wildcard } from "../core/wildcard.js";

/** The groups are the folders of a `find`, and the rest of the command. */
const SEARCH = /\b(?:find (.{1,1000}?) [-!\\]|git ls-files |grep (?=[^\n;|&]{0,500}--include))([^\n;|&]{0,500})/g;
/** Most other searches are for what a script made, or is to remove. */
const ANY_SOURCE = new RegExp(
  String.raw`(?<=^|[\s"'=\\])[\w-]*\*[\w-]*\.(?:${HEADER_TYPES.join("|")}|vhdl?|c|cpp)\b`,
  "g",
);
/** A makefile's other targets often index or tidy all that there is. */
const CHORE = /^.*\b(?:[ce]tags|cscope|\w+-format)\b.*$/gm;
const DOTS = /(?<![^\s"'])\.[./]*(?![^\s"'])/g;

export interface DeepSearch {
  dir: string;
  names: RegExp[];
}

/** `from` holds the folders in which the text may run, or which it names. A search below one of those names it anyway. */
export function searchesIn(text: string, from: string[]): DeepSearch[] {
  if (!text.includes("*")) return [];
  return [...text.replace(CHORE, "").matchAll(SEARCH)].flatMap(([, folders = ".", rest = ""]) => {
    const names = /maxdepth 1\b/.test(rest) ? [] : (rest.match(ANY_SOURCE) ?? []).map((name) => wildcard(name));
    if (names.length === 0) return [];
    const relative = (folders.match(DOTS) ?? []).flatMap((dots) => from.map((dir) => path.resolve(dir, dots)));
    const whole = from.filter((dir) => new RegExp(`${literally(dir)}/?(?![^\\s"'])`).test(folders));
    return [...relative, ...whole].map((dir) => ({ dir, names }));
  });
}
