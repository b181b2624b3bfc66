/** The folders that a script's words may mean, so far as its text tells. */
import path from "node:path";
import { field } from "../core/json.js";
import type { BoundTask } from "./implementation.js";
import { COMMENT, HERE } from "./leads.js";
import { withPlaces } from "./path-words.js";

/** These stand for the checkout and for a called script's folder while a text is split into words. */
const [CHECKOUT, HOME] = ["\ue001", "\ue002"];

/** What a caller hands a script, or a Python program works out. */
export const GIVEN = "$1";
/** A place in no project. */
const NOWHERE = "/dev/null";
const ARGUMENT = /^\$\{?[\d@*]/;
/** Enough for the ways that a script's subshells may leave it, each of which could double them. */
const MOST_PRESENT = 16;

const SPELLINGS: [written: RegExp, meant: string][] = [
  [COMMENT, "$1"],
  [/\$\(mktemp\b[^()\n]*\)/g, NOWHERE],
  [/[$`]\(?(?:shell )?git rev-parse --show-toplevel[)`]/g, CHECKOUT],
  [HERE, "."],
  [/\$\((?:realpath|abspath|readlink -f) +(?:-- )?([^()\n]{1,200})\)/g, "$1"],
  [/\$\( *dirname [^()\n]{0,20}\$\{?(?:0|BASH_SOURCE)\b[^()\n]{0,20}\)/g, HOME],
  [/\$\( *cd +(?:-- )?([^\s;&()]{1,200})(?:(?!\bcd )[^()\n]){0,40}\bpwd(?: -P)? *\)/g, "$1"],
];
const WORD = String.raw`(?:\$\([^()\n]*\)|"[^"\n]*"|'[^'\n]*'|\\ |[^\s;&|()"'])+`;
const ASSIGNMENT = new RegExp(String.raw`(?<![^\s;])(\w+)(?:=| +:?= +)(${WORD})`, "g");
const REFERENCE = /\$(?:\{(\w+)\}|(\w+))/g;
const NESTING = 3;
const [LONGEST_VALUE, LONGEST_TEXT] = [1000, 200_000];
/** The first group tells one that is undone later, by `popd` or the end of a subshell. */
const ENTERS = new RegExp(String.raw`(?:(\( *cd|(?:\( *)?\bpushd)|\bcd) +(?:-[-LPe]+ +)*(${WORD})`, "g");
/** A word of dots that is a command's argument. */
const DOTS = /(?<=[^\s;&|(] +["']?)(?<!\b(?:cd|pushd) +["']?)\.[./]*(?=[\s"';)]|$)/g;
/** The start of a path that the text works out. The group is a variable's name. */
const COMPUTED = /^(?:\$\{?(\w+)\}?|\$\(.*\)|[$`].*)/;

const unquoted = (text: string): string => text.replace(/["']|\\(?= )/g, "");

/** The folders of a path before the first that has a wildcard or a variable. */
export const fixedPart = (word: string): string => word.replace(/[^/]*[*?[{$].*/, "");

/** With the variables that it sets just once filled in, and the usual ways to spell a folder made plain. */
function simplified(written: string): string {
  let text = written;
  for (let round = 0; round < NESTING; round++) {
    for (const [spelling, meant] of SPELLINGS) text = text.replace(spelling, meant);
    const values = new Map<string, string | undefined>();
    for (const [, name = "", value = ""] of text.matchAll(ASSIGNMENT)) {
      const readsItself = value.includes(`$${name}`) || value.includes(`\${${name}`);
      const isPlain = !values.has(name) && !readsItself && value.length < LONGEST_VALUE;
      values.set(name, isPlain ? unquoted(value) : undefined);
    }
    if (!text.includes("$") || text.length > LONGEST_TEXT) break;
    text = text.replace(REFERENCE, (whole, braced?: string, bare = "") => values.get(braced ?? bare) ?? whole);
  }
  return text;
}

export class Whereabouts {
  readonly text: string;
  /** Where it may be at any time. Not all of them exist. */
  readonly cwds: string[];

  /**
   * It may start in any of `starts`. `home` is the folder of the file that holds it, and `offered` the folders that it or
   * its caller names, of which it is likely to be given one.
   */
  constructor(
    written: string,
    starts: string[],
    private readonly home: string,
    private readonly task: BoundTask,
    private readonly offered: string[],
  ) {
    this.text = withPlaces(simplified(written), task);
    const visited = new Set(starts);
    let present = starts;
    for (const [, undone, target = ""] of this.text.matchAll(ENTERS)) {
      const next = [...new Set(target === "-" ? visited : this.from(present, unquoted(target)))];
      for (const dir of next) visited.add(dir);
      // When it is undone cannot be told.
      if (next.length > 0) present = undone ? [...new Set([...present, ...next])].slice(0, MOST_PRESENT) : next;
    }
    this.cwds = [...visited];
  }

  /** What any of the words may mean. A place that cannot be told may be any that it has been in, or the flow file's. */
  foldersIn(words: string): string[] {
    return (unquoted(words).match(/(?:\$\([^()]*\)|[^\s)`]|`[^`]*`)+/g) ?? []).flatMap((word) =>
      this.from(this.cwds, word),
    );
  }

  /** What it hands a command as `.` or `..`. */
  get handedOn(): string[] {
    return this.foldersIn(this.text.match(DOTS)?.join(" ") ?? "");
  }

  private from(cwds: string[], word: string): string[] {
    const below = (dirs: string[], start: string) =>
      dirs.map((dir) => path.resolve(dir, `./${fixedPart(word.slice(start.length))}`));
    if (word.startsWith(CHECKOUT)) return below([this.task.checkout], CHECKOUT);
    if (word.startsWith(HOME)) return below([this.home], HOME);
    if (word.startsWith("/")) return below(["/"], "/");
    const [start, variable = ""] = COMPUTED.exec(word) ?? [];
    if (start === undefined) return below(cwds, "");
    if (ARGUMENT.test(word) && start.length === word.length && this.offered.length > 0) return this.offered;
    // One that held a place in the project has been filled in.
    return field(this.task.env, variable)?.startsWith("/") ? [] : below([...cwds, this.task.srcdir], start);
  }
}
