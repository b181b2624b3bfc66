import type { Json, JsonMap } from "../core/json.js";
import { joinedCommand } from "./joined.js";
import { plainScalar } from "./scalars.js";
import type { Written } from "./written.js";

const UNUSUAL = new Error("this needs the full parser");
/** Well within the limits, which the full parser enforces. */
const MAX_DEPTH = 40;
const MAX_ALIASED = 10_000;

const KEY = /(?:[\w$][\w.$/-]*(?:::[\w./-]+)*|"[^"\\\n]*"|'[^'\n]*'):(?=[ \n])/y;
/** Keys that an object would reorder or misread, and merges. */
const ODD_KEY = /^(?:\d+|__proto__|<<|.{1000,})$/;
const ANCHOR = /[&*][\w-]+(?=[ \n,\]}])/y;
const START = String.raw`(?:[^-?:,[\]{}#&*!|>'"%@\x60\s]|-(?=[^\s,[\]{}]))`;
const PLAIN = new RegExp(String.raw`${START}[^\s:]*(?:(?::(?=\S)| +(?=[^\s:#]))[^\s:]*)*`, "y");
const FLOW_PLAIN = new RegExp(
  String.raw`${START}[^\s,[\]{}:]*(?:(?::(?=[^\s,[\]{}])| +(?=[^\s,[\]{}:#]))[^\s,[\]{}:]*)*`,
  "y",
);
const QUOTED = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\n]*(?:''[^'\n]*)*'/y;
const BLOCK_HEADER = /[|>]-? *(?: #[^\n]*)?\n/y;
/** The rest of a line, any empty lines and comments, and the next line's indent. */
const GAP = /(?: +#[^\n]*| *)\n(?: *(?:#[^\n]*)?\n)* */y;

/** Reads one value at a time, leaving its record in `record` and `at` after it. */
class Reader {
  readonly table: number[] = [];
  record = 0;
  private readonly text: string;
  /** The key spans and records of the children of all open lists and maps. */
  private readonly open: number[] = [];
  private readonly anchors = new Map<string, { value: Json; record: number; size: number }>();
  private at = 0;
  /** The indent of the line that `at` starts; -1 at the end of the text. */
  private indent = 0;
  /** Where the last value ended. */
  private end = 0;
  private size = 0;
  private aliased = 0;

  constructor(text: string) {
    this.text = text;
  }

  /** Where the pattern's match at `at` ends; 0 when there is none. */
  private match(pattern: RegExp): number {
    pattern.lastIndex = this.at;
    return pattern.test(this.text) ? pattern.lastIndex : 0;
  }

  private skipSpaces(): void {
    while (this.text[this.at] === " ") this.at++;
  }

  /** Goes to the next line with content, if this one has no more. */
  private nextLine(): boolean {
    const end = this.match(GAP);
    if (end === 0) return false;
    this.at = end;
    this.indent = end === this.text.length ? -1 : end - this.text.lastIndexOf("\n", end - 1) - 1;
    return true;
  }

  private note(start: number, end: number, children = this.open.length): void {
    const { table, open } = this;
    this.record = table.length;
    this.end = end;
    this.size++;
    table.push(start, end);
    for (let index = children; index < open.length; index++) table.push(open[index] as number);
    open.length = children;
  }

  private scalar(plain: RegExp, isKey = false): Json {
    const start = this.at;
    const quote = this.text[start];
    this.at = this.match(quote === '"' || quote === "'" ? QUOTED : plain);
    if (this.at === 0) throw UNUSUAL;
    const raw = this.text.slice(start, this.at);
    if (!isKey) this.note(start, this.at);
    if (quote === "'") return raw.slice(1, -1).replaceAll("''", "'");
    if (quote === '"') return raw.includes("\\") ? (JSON.parse(raw) as string) : raw.slice(1, -1);
    return isKey ? raw : plainScalar(raw);
  }

  private blockScalar(outer: number): string {
    const { text } = this;
    const [isFolded, isStripped] = [text[this.at] === ">", text[this.at + 1] === "-"];
    const first = this.match(BLOCK_HEADER);
    this.at = first;
    this.skipSpaces();
    const start = this.at;
    if (first === 0 || start - first <= outer || !/\S/.test(text[start] ?? "")) throw UNUSUAL;
    const margin = text.slice(first, start);
    const lines: string[] = [];
    let [kept, end] = [0, first];
    for (let from = first; from < text.length; ) {
      const to = text.indexOf("\n", from);
      const line = text.slice(from, to);
      if (!line.startsWith(margin) && !margin.startsWith(line)) break;
      if (lines.push(line.slice(margin.length)) && line.length > margin.length) [kept, end] = [lines.length, to];
      from = to + 1;
    }
    const written = lines.slice(0, kept).join("\n");
    const value = isFolded ? written.replace(/\n(\n*)/g, (_, more: string) => more || " ") : written;
    if (/^\s*$/.test(lines[kept - 1] ?? "")) throw UNUSUAL;
    if (isFolded && (/^[ \t]/m.test(written) || joinedCommand(written, value))) throw UNUSUAL;
    this.at = end;
    this.note(start, end + 1);
    return isStripped ? value : `${value}\n`;
  }

  /** An alias, or the value after an anchor. */
  private anchored(read: () => Json): Json {
    const isAlias = this.text[this.at] === "*";
    const end = this.match(ANCHOR);
    const name = this.text.slice(this.at + 1, end);
    this.at = end;
    const known = this.anchors.get(name);
    if (isAlias && end > 0 && known) {
      this.size += known.size;
      this.aliased += known.size;
      if (this.aliased > MAX_ALIASED) throw UNUSUAL;
      [this.record, this.end] = [known.record, end];
      return known.value;
    }
    if (isAlias || end === 0 || known || !/^(?:\n| +[^&* ])/.test(this.text.slice(end, end + 40))) throw UNUSUAL;
    const before = this.size;
    const value = read();
    if (value === null || this.anchors.has(name)) throw UNUSUAL;
    this.anchors.set(name, { value, record: this.record, size: this.size - before });
    return value;
  }

  private put(map: JsonMap, key: string, start: number, end: number, value: Json): void {
    if (Object.hasOwn(map, key) || ODD_KEY.test(key)) throw UNUSUAL;
    map[key] = value;
    this.open.push(start, end, this.record);
  }

  private flowGap(outer: number): string | undefined {
    const next = this.text[this.at];
    if (next !== " " && next !== "\n") return next;
    if (!this.nextLine()) this.skipSpaces();
    else if (this.indent <= outer) throw UNUSUAL;
    return this.text[this.at];
  }

  private flowValue(outer: number, depth: number): Json {
    const first = this.flowGap(outer);
    if (first === "[" || first === "{") return this.flowCollection(outer, depth + 1);
    return first === "&" || first === "*" ? this.anchored(() => this.flowValue(outer, depth)) : this.scalar(FLOW_PLAIN);
  }

  private flowCollection(outer: number, depth: number): Json {
    if (depth > MAX_DEPTH) throw UNUSUAL;
    const start = this.at++;
    const children = this.open.length;
    const made: Json = this.text[start] === "[" ? [] : {};
    const close = Array.isArray(made) ? "]" : "}";
    while (this.flowGap(outer) !== close) {
      const from = this.at;
      if (Array.isArray(made)) {
        made.push(this.flowValue(outer, depth));
        this.open.push(0, 0, this.record);
      } else {
        const key = this.scalar(FLOW_PLAIN, true) as string;
        const to = this.at++;
        if (!this.text.startsWith(": ", to)) throw UNUSUAL;
        this.put(made, key, from, to, this.flowValue(outer, depth));
      }
      const next = this.flowGap(outer);
      if (next === ",") this.at++;
      else if (next !== close) throw UNUSUAL;
    }
    this.note(start, ++this.at, children);
    return made;
  }

  private isDash(): boolean {
    const after = this.text[this.at + 1];
    return this.text[this.at] === "-" && (after === " " || after === "\n");
  }

  /** The value after a key's colon or a dash, which may be on the lines below. It leaves `at` on a new line. */
  private value(outer: number, depth: number, afterKey: boolean): Json {
    const { text } = this;
    const here = this.at;
    if (this.nextLine()) {
      if (this.indent > outer || (afterKey && this.indent === outer && this.isDash()))
        return this.collection(depth + 1);
      this.note(here, here);
      return null;
    }
    this.skipSpaces();
    const first = text[this.at];
    if (first === "&") return this.anchored(() => this.valueAfterAnchor(outer, depth, afterKey));
    if (!afterKey && (this.isDash() || this.match(KEY) > 0)) {
      this.indent = this.at - text.lastIndexOf("\n", this.at) - 1;
      return this.collection(depth + 1);
    }
    let value: Json;
    if (first === "|" || first === ">") value = this.blockScalar(outer);
    else value = first === "[" || first === "{" || first === "*" ? this.flowValue(outer, depth) : this.scalar(PLAIN);
    if (!this.nextLine()) throw UNUSUAL;
    return value;
  }

  /** An anchor that a key follows on its line is the key's. */
  private valueAfterAnchor(outer: number, depth: number, afterKey: boolean): Json {
    return this.value(outer, depth, afterKey || this.match(GAP) === 0);
  }

  private collection(depth: number): Json {
    if (depth > MAX_DEPTH) throw UNUSUAL;
    const { at: start, indent, text } = this;
    const children = this.open.length;
    const made: Json = this.isDash() ? [] : {};
    while (this.indent === indent) {
      const from = this.at;
      if (Array.isArray(made)) {
        if (!this.isDash()) break;
        this.at++;
        made.push(this.value(indent, depth, false));
        this.open.push(0, 0, this.record);
      } else {
        this.at = this.match(KEY);
        const to = this.at - 1;
        if (to < 0) throw UNUSUAL;
        const key = text[from] === '"' || text[from] === "'" ? text.slice(from + 1, to - 1) : text.slice(from, to);
        this.put(made, key, from, to, this.value(indent, depth, true));
      }
    }
    if (this.indent > indent) throw UNUSUAL;
    this.note(start, this.end, children);
    return made;
  }

  document(): Json {
    this.at = /^(?: *(?:#[^\n]*)?\n)*(?:--- *\n(?: *(?:#[^\n]*)?\n)*)?/.exec(this.text)?.[0].length ?? 0;
    const value = this.collection(0);
    if (this.indent >= 0) throw UNUSUAL;
    return value;
  }
}

/**
 * Parses the forms of YAML that nearly all flow files keep to, and gives undefined for anything else, every mistake
 * included. For 2,000 tasks it takes 27 ms of CPU, and the `yaml` library 470.
 * A property test holds the two to the same values and positions.
 */
export function parsePlainYaml(file: string, text: string): Written | undefined {
  if (/[\r\ufeff]/.test(text)) return undefined;
  const reader = new Reader(text.endsWith("\n") ? text : `${text}\n`);
  try {
    const value = reader.document();
    return { value, source: { file, text, table: reader.table }, record: reader.record, slot: -1 };
  } catch (error) {
    // JSON knows fewer escapes than YAML, and a regular expression's stack is not endless.
    if (error === UNUSUAL || error instanceof SyntaxError || error instanceof RangeError) return undefined;
    throw error;
  }
}
