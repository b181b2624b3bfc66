/** The sources that a text looks for at any depth, with `find`, `git ls-files`, `git grep` or `grep --include`. */
import path from "node:path";
import { field } from "../core/json.js";
import { literally } from "../core/wildcard.js";
import type { BoundTask } from "./implementation.js";
import { withPlaces } from "./path-words.js";
import { sourceNamesOf } from "./source-wildcards.js";

/** The rest of a command, in which a quoted `|` or `;` is only text. */
const REST = String.raw`(?:'[^'\n]{0,200}'|"[^"\n$]{0,200}"|(?!\bfind )[^\n;|&]){0,500}`;
const FIND = new RegExp(String.raw`\bfind (?:-[HLP] )?(?:([^-].{0,1000}?) )?(?=[-!\\])(?=(${REST}))`, "g");
const GIT = new RegExp(String.raw`\bgit (?:-C (.{1,1000}?) )?(?:ls-files|grep) (?=(${REST}))`, "g");
const GREP = new RegExp(String.raw`\bgrep (?=(${REST}))`, "g");
const ENTERS = /\b(?:cd|pushd) +([^\s;&|)]+)/g;
const WILDCARD = /(?<=^|[\s"'=\\])[\w./-]*\*[\w./*?[\]{},-]*/g;

const TOP = /[$`]\(?(?:shell )?git rev-parse --show-toplevel[)`]/g;
const HERE = /\$(?:\(pwd\)|\{PWD\}|PWD\b)|`pwd`/g;
/** A script's own folder, which is among those that it may run in. */
const OWN_FOLDER = /\$\(dirname (?:[^()\n]|\([^()\n]*\)){1,200}\)/g;
/** The start of a path that the text works out. The group is a variable's name. */
const COMPUTED = /^(?:\$\{?(\w+)\}?|\$\(.*\)|[$`].*)/;
/** Stands for the checkout while a text is split into words. */
const CHECKOUT = "\ue001";

export interface DeepSearch {
  dir: string;
  /** Wildcards for a file's last name. */
  names: string[];
}

const wordsOf = (text: string): string[] => text.replace(/["']/g, "").match(/(?:\$\([^()]*\)|\S)+/g) ?? [];
/** The folders of a path before the first that has a wildcard or a variable. */
const fixedPart = (word: string): string => word.replace(/[^/]*[*?[{$].*/, "");

/** The folders that a word may mean. A place that only the text can work out may be any of `cwds`, or the flow file's. */
function foldersOf(word: string, cwds: string[], task: BoundTask): string[] {
  if (word.startsWith(CHECKOUT)) return [path.join(task.checkout, fixedPart(word.slice(1)), ".")];
  const [start, variable] = COMPUTED.exec(word) ?? [];
  if (start === undefined) return cwds.map((dir) => path.resolve(dir, fixedPart(word)));
  // One that held a place in the project has been filled in.
  if (variable !== undefined && field(task.env, variable)?.startsWith("/")) return [];
  return [...cwds, task.srcdir].map((dir) => path.resolve(dir, `./${fixedPart(word.slice(start.length))}`));
}

/** Most other searches are for what a script made, or is to remove. */
const wildcardsIn = (rest: string): string[] =>
  (rest.match(WILDCARD) ?? []).filter((one) => sourceNamesOf(one).length > 0);

/** Enough for a script's way to its sources, while each further `cd` could double them. */
const MOST_CWDS = 64;

function filledIn(written: string, task: BoundTask): string {
  return withPlaces(written.replace(TOP, CHECKOUT).replace(HERE, ".").replace(OWN_FOLDER, "."), task);
}

/** Where the text may come to be, having started in any of `starts`. Not all of them exist. */
export function cwdsOf(written: string, starts: string[], task: BoundTask): string[] {
  const text = filledIn(written, task);
  const cwds = new Set(text.includes(CHECKOUT) ? [...starts, task.checkout] : starts);
  for (const [, target = ""] of text.matchAll(ENTERS)) {
    const from = cwds.size < MOST_CWDS ? [...cwds] : starts;
    for (const dir of foldersOf(target.replace(/["']/g, ""), from, task)) cwds.add(dir);
  }
  return [...cwds];
}

/** The text may run in any of `cwds`. `named` holds folders whose whole paths stand in it, and may have spaces. */
export function searchesIn(written: string, cwds: string[], named: string[], task: BoundTask): DeepSearch[] {
  const text = filledIn(written, task);
  const meant = (folders: string): string[] => [
    ...wordsOf(folders).flatMap((word) => foldersOf(word, cwds, task)),
    ...named.filter((dir) => new RegExp(`${literally(dir)}/?(?![^\\s"'])`).test(folders)),
  ];
  const searches: DeepSearch[] = [];
  const add = (dirs: string[], patterns: string[]): void => {
    for (const dir of new Set(dirs)) searches.push({ dir, names: patterns.flatMap(sourceNamesOf) });
  };
  for (const [, folders = ".", rest = ""] of text.matchAll(FIND)) {
    const patterns = /maxdepth 1\b/.test(rest) ? [] : wildcardsIn(rest);
    if (patterns.length > 0) add(meant(folders), patterns);
  }
  for (const [, folder = ".", rest = ""] of text.matchAll(GIT)) {
    for (const pattern of wildcardsIn(rest))
      add(
        meant(folder).map((dir) => path.resolve(dir, fixedPart(pattern))),
        [pattern],
      );
  }
  for (const [, rest = ""] of text.matchAll(GREP)) {
    const patterns = rest.includes("--include") ? wildcardsIn(rest) : [];
    const operands = wordsOf(rest).filter((word) => word[0] !== "-" && !/[*]/.test(word));
    // The first is what it looks for.
    if (patterns.length > 0)
      add(
        meant(
          operands
            .slice(1)
            .join(" ")
            .replace(/[)`]+$/, "") || ".",
        ),
        patterns,
      );
  }
  return searches;
}
