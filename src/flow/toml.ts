import { parse, TomlDate, TomlError } from "smol-toml";
import type { Json } from "../core/json.js";
import { messageOf, UserError } from "../core/problem.js";
import { LIMITS } from "./limits.js";
import { pastedCause } from "./pasted.js";
import { addMapRecord, addRecord, type Recorded, type Written } from "./written.js";

/** Where a value is written. The parser does not say, so the text, known to be valid, is scanned a second time. */
interface Spot {
  key: [number, number];
  value: [number, number];
  children: Map<string, Spot>;
  /** The last element, for an array of tables. */
  latest?: Spot;
}

const TOKEN =
  /\s+|#.*|"""(?:\\[\s\S]|[^\\])*?"{3,5}|'''[\s\S]*?'{3,5}|"(?:\\.|[^"\\])*"|'[^']*'|[[\]{}=,.]|[^\s[\]{}=,.#"']+/y;
const BARE_VALUE = /[^\n,\]}#]*[^\s,\]}#]/y;

class Scanner {
  private token = "";
  private start = 0;
  private end = 0;
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
    this.advance();
  }

  private advance(): void {
    this.end = this.start + this.token.length;
    do {
      this.start += this.token.length;
      TOKEN.lastIndex = this.start;
      this.token = TOKEN.exec(this.text)?.[0] ?? "";
    } while (/^[\s#]/.test(this.token));
  }

  private take(token: string): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  private enter(parent: Spot, name: string): Spot {
    const here: [number, number] = [this.start, this.start + this.token.length];
    const spot = parent.children.get(name) ?? { key: here, value: here, children: new Map() };
    parent.children.set(name, spot);
    return spot;
  }

  private dottedKey(table: Spot): Spot {
    let spot = table;
    do {
      const name = /^["']/.test(this.token) ? String(parse(`key = ${this.token}`).key) : this.token;
      spot = this.enter(spot === table ? spot : (spot.latest ?? spot), name);
      this.advance();
    } while (this.take("."));
    return spot;
  }

  private pair(table: Spot): void {
    const spot = this.dottedKey(table);
    this.take("=");
    this.value(spot);
  }

  private value(spot: Spot): void {
    const start = this.start;
    const close = this.take("[") ? "]" : this.take("{") ? "}" : undefined;
    while (close && this.token && !this.take(close)) {
      if (close === "}") this.pair(spot);
      else this.value(this.enter(spot, String(spot.children.size)));
      this.take(",");
    }
    if (!close) {
      BARE_VALUE.lastIndex = start;
      if (!/^["']/.test(this.token)) this.token = BARE_VALUE.exec(this.text)?.[0] ?? this.token;
      this.advance();
    }
    spot.value = [start, this.end];
  }

  private header(root: Spot): Spot {
    const start = this.start;
    this.advance();
    const repeated = this.take("[");
    let spot = this.dottedKey(root);
    if (repeated) {
      spot.latest = this.enter(spot, String(spot.children.size));
      spot = spot.latest;
      this.take("]");
    }
    this.take("]");
    spot.value = [start, this.end];
    return spot;
  }

  document(): Spot {
    const root: Spot = { key: [0, 0], value: [0, 0], children: new Map() };
    for (let table = root; this.token; ) {
      if (this.token === "[") table = this.header(root);
      else this.pair(table);
    }
    return root;
  }
}

function scalar(value: unknown, written: string): Json {
  if (typeof value === "string" || typeof value === "boolean") return value;
  return typeof value === "number" && Number.isFinite(value) ? value : written;
}

function record(text: string, table: number[], value: unknown, spot: Spot, depth: number): Recorded {
  if (depth > LIMITS.nesting) throw new Error(`values are nested past the limit of ${LIMITS.nesting} levels`);
  const part = (key: string, entry: unknown) => record(text, table, entry, spot.children.get(key) ?? spot, depth + 1);
  let made: Recorded;
  if (Array.isArray(value)) {
    const parts = value.map((entry, index) => part(String(index), entry));
    const values = parts.map((entry) => entry.value);
    made = addRecord(table, values, ...spot.value, parts);
  } else if (typeof value === "object" && value !== null && !(value instanceof TomlDate)) {
    const parts = new Map(Object.entries(value).map(([key, entry]) => [key, part(key, entry)]));
    made = addMapRecord(table, parts, ...spot.value);
  } else made = addRecord(table, scalar(value, text.slice(...spot.value)), ...spot.value);
  return { ...made, keyStart: spot.key[0], keyEnd: spot.key[1] };
}

/** Throws a UserError for a file that is not TOML. */
export function parseToml(file: string, text: string): Written {
  try {
    const data = parse(text, { maxDepth: LIMITS.nesting, integersAsBigInt: "asNeeded" });
    const table: number[] = [];
    const top = record(text, table, data, new Scanner(text).document(), 0);
    return { value: top.value, source: { file, text, table }, record: top.record, slot: -1 };
  } catch (error) {
    const reason = messageOf(error).split("\n", 1)[0]?.replace("Invalid TOML document: ", "");
    const { line, column } = error instanceof TomlError ? error : { line: 1, column: 1 };
    const message = `not valid TOML: ${reason}${pastedCause(text, text.split("\n")[line - 1] ?? "")}`;
    throw new UserError([{ severity: "error", kind: "ParseError", message, location: { file, line, column } }]);
  }
}
