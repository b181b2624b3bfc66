/** The sources that a text looks for at any depth, with `find`, `git ls-files`, `git grep`, `grep --include` or Python. */
import path from "node:path";
import { literally } from "../core/wildcard.js";
import { sourceNamesOf } from "./source-wildcards.js";
import { fixedPart, GIVEN, type Whereabouts } from "./whereabouts.js";

/** The rest of a command, in which a quoted `|` or `;` is only text. */
const REST = String.raw`(?:'[^'\n]{0,200}'|"[^"\n$]{0,200}"|(?!\bfind )[^\n;|&]){0,500}`;
const FIND = new RegExp(String.raw`\bfind (?:-[HLP] )?(?:([^-].{0,1000}?) )?(?=[-!\\])(?=(${REST}))`, "g");
const GIT = new RegExp(String.raw`\bgit (?:-C (.{1,1000}?) )?(?:ls-files|grep) (?=(${REST}))`, "g");
const GREP = new RegExp(String.raw`\bgrep (?=(${REST}))`, "g");
const RECURSIVE_GLOB = /\.(?:rglob\(\s*["']|glob\(\s*["']\*\*\/)([^"'\n]{1,200})["']/g;
const WILDCARD = /(?<=^|[\s"'=\\])[\w./-]*\*(?:[\w./*?-]|\[[^\]\s]*\]|\{[^}\s]*\})*/g;

export interface DeepSearch {
  dir: string;
  /** Wildcards for a file's last name. */
  names: string[];
}

/** `named` holds folders whose whole paths stand in the text, and may have spaces. */
export function searchesIn(script: Whereabouts, named: string[]): DeepSearch[] {
  const { text } = script;
  const searches: DeepSearch[] = [];
  function add(folders: string, patterns: string[] | null, below = ""): void {
    // Most other searches are for what a script made, or is to remove.
    const names = patterns?.flatMap(sourceNamesOf) ?? [];
    if (names.length === 0) return;
    const isWhole = (dir: string) =>
      folders.includes(dir) && new RegExp(`${literally(dir)}/?(?![^\\s"'])`).test(folders);
    const dirs = new Set([...script.foldersIn(folders), ...named.filter(isWhole)]);
    for (const dir of dirs) searches.push({ dir: below ? path.resolve(dir, below) : dir, names });
  }
  for (const [, folders = ".", rest = ""] of text.matchAll(FIND)) {
    if (!/maxdepth 1\b/.test(rest)) add(folders, rest.match(WILDCARD));
  }
  for (const [, folder = ".", rest = ""] of text.matchAll(GIT)) {
    for (const pattern of rest.match(WILDCARD) ?? []) add(folder, [pattern], fixedPart(pattern));
  }
  for (const [, rest = ""] of text.matchAll(GREP)) {
    // Only grep knows which of its words are folders, and with none it searches where it is.
    if (rest.includes("--include")) add(`. ${rest}`, rest.match(WILDCARD));
  }
  for (const [, pattern = ""] of text.matchAll(RECURSIVE_GLOB)) add(GIVEN, [pattern]);
  return searches;
}
