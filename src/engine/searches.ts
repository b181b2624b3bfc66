/** The sources that a text looks for at any depth, with `find`, `git ls-files` or `grep --include`. */
import path from "node:path";
import { literally, wildcard } from "../core/wildcard.js";
import { HDL_OR_C } from "./path-words.js";

/** The groups are the folders of a `find`, and the rest of the command. */
const SEARCH =
  /\b(?:find (?:-[HLP] )?(?:([^-].{0,1000}?) )?[-!\\]|git ls-files |grep (?=[^\n;|&]{0,500}--include))((?:(?!\bfind )[^\n;|&]){0,500})/g;
/** Most other searches are for what a script made, or is to remove. */
const ANY_SOURCE = new RegExp(String.raw`(?<=^|[\s"'=\\])[\w-]*\*[\w-]*${HDL_OR_C}`, "g");
const DOTS = /(?<![^\s"'])\.[./]*(?![^\s"'])/g;

export interface DeepSearch {
  dir: string;
  names: RegExp[];
}

/** The text may run in any of `cwds`. Of other folders only the `named` count: one below those is followed anyway. */
export function searchesIn(text: string, cwds: string[], named: string[]): DeepSearch[] {
  return [...text.matchAll(SEARCH)].flatMap(([command, folders, rest = ""]) => {
    const names = /maxdepth 1\b/.test(rest) ? [] : (rest.match(ANY_SOURCE) ?? []).map((name) => wildcard(name));
    if (names.length === 0) return [];
    const relative = (folders ?? ".").match(DOTS)?.flatMap((dots) => cwds.map((dir) => path.resolve(dir, dots))) ?? [];
    const whole = named.filter((dir) => new RegExp(`${literally(dir)}/?(?![^\\s"'])`).test(folders ?? command));
    return [...relative, ...whole].map((dir) => ({ dir, names }));
  });
}
