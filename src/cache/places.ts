import path from "node:path";
import { isWithin } from "../core/files.js";
import { type Json, mapStrings } from "../core/json.js";
import { literally } from "../core/wildcard.js";

// No path holds a NUL, and neither does a file that is taken for text.
const CHECKOUT = "\0C";
const RUNDIR = "\0R";
const TOKEN = /\0(?:C|R|T([^\0]*)\0)/g;

const CELL_OR_KEY = /\0(?:T|[^"]*":)/;

const NAME_CHARACTER = "[\\p{L}\\p{N}_-]|\\.[\\p{L}\\p{N}_]";
const ENDS_NAME = new RegExp(`^(?!${NAME_CHARACTER})`, "u");
/** The same for a text that is all ASCII. Unicode's classes take milliseconds to compile. */
const ASCII_NAME_CHARACTER = "[\\w-]|\\.\\w";
const NOT_ASCII = /[\u0080-\uffff]/;

function patternOf(dir: string, nameCharacter: string): string {
  // `-I/home/me/chip` names the place and `/mnt/home/me/chip` does not. Nor does `my/app` name `/app`.
  const notAfter = dir.lastIndexOf("/") > 0 ? "/[\\w.-]+" : "(?<!(?<![\\w.-])-)[\\w.]";
  const literal = literally(dir);
  return `${literal}(?<!${notAfter}${literal})(?!${nameCharacter})`;
}

/** Thrown for portable text that names a matrix cell which this run does not have. */
export class UnknownPlace extends Error {}

/**
 * Turns text into a portable form and back. In that form the checkout, the run directory and the directories of matrix
 * cells are tokens, so it is the same wherever the project is and however a sweep has grown.
 */
export class Places {
  private readonly roots: string[];
  private readonly patterns = new Map<string, RegExp>();
  private readonly rootsInJson: string[];
  private readonly identities = new Map<string, string>();
  private readonly dirs = new Map<string, string>();
  /** The lengths of the cells' directories below the run directory, longest first. */
  private lengths: number[] = [];

  /** `realRundir` is where the run directory leads when it is a link, as `realpath` would tell a task. */
  constructor(
    readonly checkout: string,
    readonly rundir: string,
    private readonly realRundir = rundir,
  ) {
    this.roots = [...new Set([rundir, realRundir, checkout])]
      .filter((dir) => dir !== path.sep)
      .sort((a, b) => b.length - a.length);
    this.rootsInJson = this.roots.map((root) => JSON.stringify(root).slice(1, -1));
  }

  /** Declares the directory of a task whose name holds its position in a matrix. */
  addCell(identity: string, dir: string): void {
    const below = dir.slice(this.rundir.length);
    this.identities.set(below, identity);
    this.dirs.set(identity, dir);
    if (!this.lengths.includes(below.length)) this.lengths = [...this.lengths, below.length].sort((a, b) => b - a);
  }

  /** The same places, for the same tasks in another run directory. */
  movedTo(rundir: string): Places {
    const moved = new Places(this.checkout, rundir);
    for (const [below, identity] of this.identities) moved.addCell(identity, rundir + below);
    return moved;
  }

  /** A quick test that spares most texts the full search. */
  mayBeNamedIn(content: string | Buffer): boolean {
    if (content.includes(this.checkout) || content.includes(this.rundir)) return true;
    return this.realRundir !== this.rundir && content.includes(this.realRundir);
  }

  toPortable(text: string): string {
    if (!this.mayBeNamedIn(text)) return text;
    const pattern = this.patternFor(text);
    let portable = "";
    let from = 0;
    // `matchAll` would copy the pattern each time, which costs more than the search.
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const { 0: root, index } = match;
      if (index < from) continue;
      const end = index + root.length;
      const isRundir = root === this.rundir || root === this.realRundir;
      const cell = isRundir ? this.cellAt(text, end) : undefined;
      const token = cell ? `\0T${this.identities.get(cell)}\0` : isRundir ? RUNDIR : CHECKOUT;
      portable += text.slice(from, index) + token;
      from = end + (cell?.length ?? 0);
    }
    return portable + text.slice(from);
  }

  toLocal(text: string): string {
    if (!text.includes("\0")) return text;
    return text.replace(TOKEN, (token, identity: string | undefined) => {
      if (identity === undefined) return token === RUNDIR ? this.rundir : this.checkout;
      const dir = this.dirs.get(identity);
      if (dir === undefined) throw new UnknownPlace(`this run has no task ${identity}`);
      return dir;
    });
  }

  portable<T>(value: T): T {
    return mapStrings(value, (text) => this.toPortable(text));
  }

  /** The JSON of the portable form. */
  portableJson(value: Json): string {
    const json = JSON.stringify(value);
    if (!this.rootsInJson.some((root) => json.includes(root))) return json;
    // With no escapes, its strings stand in the text as they are. Keys are not to be touched, and a cell's token may need escapes.
    const direct = json.includes("\\") ? undefined : this.toPortable(json);
    if (direct === undefined || CELL_OR_KEY.test(direct)) return JSON.stringify(this.portable(value));
    return direct.replaceAll("\0", "\\u0000");
  }

  local<T>(value: T): T {
    return mapStrings(value, (text) => this.toLocal(text));
  }

  /** For a real path in the run directory, which may itself be a link, its usual name. */
  inRundir(real: string): string | undefined {
    return isWithin(this.realRundir, real) ? this.rundir + real.slice(this.realRundir.length) : undefined;
  }

  /** A path in normal form, where a `..` that leaves the run directory starts from its real place. */
  resolve(written: string): string {
    const isInside = isWithin(this.rundir, written);
    const real = path.resolve(isInside ? this.realRundir + written.slice(this.rundir.length) : written);
    return this.inRundir(real) ?? real;
  }

  /** Where a link in `dir` leads, given its portable target. */
  targetOf(dir: string, target: string): string {
    const local = this.toLocal(target);
    return this.resolve(path.isAbsolute(local) ? local : `${dir}/${local}`);
  }

  /** A path for people to read, the same in every checkout. */
  show(file: string): string {
    if (isWithin(this.rundir, file)) return showPortable(this.toPortable(file));
    return isWithin(this.checkout, file) ? file.slice(this.checkout.length).replace(/^\//, "") || "." : file;
  }

  private patternFor(text: string): RegExp {
    const name = NOT_ASCII.test(text) ? NAME_CHARACTER : ASCII_NAME_CHARACTER;
    const pattern =
      this.patterns.get(name) ?? new RegExp(this.roots.map((root) => patternOf(root, name)).join("|"), "gu");
    this.patterns.set(name, pattern);
    return pattern;
  }

  private cellAt(text: string, at: number): string | undefined {
    for (const length of this.lengths) {
      const below = text.slice(at, at + length);
      if (this.identities.has(below) && ENDS_NAME.test(text.slice(at + length, at + length + 2))) return below;
    }
    return undefined;
  }
}

export function showPortable(file: string): string {
  const shown = file.replace(TOKEN, (token, identity) =>
    token === CHECKOUT ? "." : identity === undefined ? "rundir" : `rundir/${identity}`,
  );
  return shown.replace(/^\.\//, "");
}
