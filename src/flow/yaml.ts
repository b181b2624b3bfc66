import type { CST, ParsedNode, Scalar, YAMLError, YAMLMap, YAMLSeq } from "yaml";
import { isMap } from "../core/json.js";
import { yaml } from "../core/libraries.js";
import { type Problem, UserError } from "../core/problem.js";
import { joinedCommand } from "./joined.js";
import { formatCount, LIMITS } from "./limits.js";
import { pastedCause } from "./pasted.js";
import { plainScalar } from "./scalars.js";
import {
  addMapRecord,
  addRecord,
  entries,
  items,
  locateSpan,
  type Origin,
  type Recorded,
  type Source,
  type Written,
} from "./written.js";

// Scalars, merges and repeated keys are dealt with here, which is both faster and closer to dfm's parser.
const OPTIONS = {
  schema: "failsafe",
  merge: false,
  resolveKnownTags: false,
  uniqueKeys: false,
  strict: false,
} as const;
const STANDARD_TAG = /^(!|tag:yaml\.org,2002:(str|int|float|bool|null|map|seq|timestamp|merge))$/;
/** How many elements of a long list are held as syntax trees at a time. */
const BATCH = 64;

interface Reader {
  source: Source;
  table: number[];
  warnings: Problem[];
  plain: typeof plainScalar;
  anchors: Map<string, { made: Recorded; size: number; depth: number }>;
  /** How many values have been read, and how many of those came from aliases. */
  size: number;
  aliased: number;
  /** The deepest level reached within the value being read. */
  deepest: number;
  /** The elements already read of each long list, by the list's offset. */
  earlier: Map<number, Recorded[]>;
}

function problem(reader: Reader, message: string, [start = 0, end = start]: readonly number[]): Problem {
  return { severity: "error", kind: "ParseError", message, location: locateSpan(reader.source, start, end) };
}

function warn(reader: Reader, message: string, range: readonly number[]): void {
  reader.warnings.push({ ...problem(reader, message, range), severity: "warning", kind: "ParseWarning" });
}

function refuse(reader: Reader, message: string, range: readonly number[]): never {
  throw new UserError([problem(reader, message, range)]);
}

function syntaxError(reader: Reader, error: YAMLError): UserError {
  const { text } = reader.source;
  const [at] = error.pos;
  const line = text.slice(text.lastIndexOf("\n", at - 1) + 1).split("\n", 1)[0] ?? "";
  let message = `not valid YAML: ${error.message}`;
  if (/^ *\t/.test(line)) message = "not valid YAML: this line is indented with a tab; use spaces";
  else if (pastedCause(text, line)) message += pastedCause(text, line);
  else if (/[[{].*\$\{\{/.test(line.replace(/"[^"]*"|'[^']*'/g, "")))
    message += ". Within [ ] or { }, put quotes around text that holds ${{ }}";
  return new UserError([problem(reader, message, error.pos)]);
}

function compose(reader: Reader, tokens: CST.Token[]): ParsedNode | null {
  const documents = [...new (yaml().Composer)(OPTIONS).compose(tokens, true, reader.source.text.length)];
  // What follows the first syntax error is mostly its echo.
  const [error] = documents.flatMap((document) => document.errors).sort((a, b) => a.pos[0] - b.pos[0]);
  if (error) throw syntaxError(reader, error);
  const [first, second] = documents.flatMap(({ contents }) =>
    contents && !(yaml().isScalar(contents) && contents.source === "") ? [contents] : [],
  );
  if (second) refuse(reader, "a flow file holds one YAML document, and a second starts here", second.range);
  return first ?? null;
}

function readScalar(reader: Reader, node: Scalar.Parsed): Recorded {
  const typed = node.tag ? /(int|float|bool|null)$/.test(node.tag) : node.type === "PLAIN";
  let [start, end] = node.range;
  if (node.type === "BLOCK_LITERAL" || node.type === "BLOCK_FOLDED") {
    start += /^.*\n */.exec(reader.source.text.slice(start, end))?.[0].length ?? 0;
  }
  return addRecord(reader.table, typed ? reader.plain(node.source) : node.source, start, end);
}

/** The entries that a `<<` key brings in. Of several maps, the first wins. */
function mergedEntries(reader: Reader, merged: Recorded): [string, Recorded][] {
  const { source, table } = reader;
  const written: Written = { value: merged.value, source, record: merged.record, slot: -1 };
  const maps = Array.isArray(merged.value) ? items(written) : [written];
  if (!maps.every((map) => isMap(map.value))) {
    refuse(reader, "'<<' takes a map or a list of maps", [merged.keyStart, merged.keyEnd]);
  }
  return maps.flatMap(entries).map(([key, { value, record, slot }]) => {
    return [key, { value, record, keyStart: table[slot] ?? 0, keyEnd: table[slot + 1] ?? 0 }];
  });
}

function readMap(reader: Reader, node: YAMLMap.Parsed, depth: number): Recorded {
  const parts = new Map<string, Recorded>();
  let merged: [string, Recorded][] = [];
  for (const { key, value } of node.items) {
    const name = yaml().isScalar(key) && !key.anchor ? key.source : read(reader, key, depth + 1).value;
    if (typeof name === "object") refuse(reader, "a key must be text. If this is a value, put it in quotes", key.range);
    const [keyStart, keyEnd] = key.range;
    const part = value
      ? read(reader, value, depth + 1, name === "desc" || name === "doc")
      : addRecord(reader.table, null, keyStart, keyEnd);
    [part.keyStart, part.keyEnd] = [keyStart, keyEnd];
    if (name === "<<") merged = merged.concat(mergedEntries(reader, part));
    else if (parts.size === parts.set(String(name), part).size) {
      warn(reader, `the key '${name}' is given twice, and only this one counts`, key.range);
    }
    if (name === "run" && yaml().isScalar(value) && value.type !== "BLOCK_LITERAL") {
      const message = joinedCommand(reader.source.text.slice(value.range[0], value.range[1]), value.source);
      if (message) warn(reader, message, key.range);
    }
  }
  const [start, end] = node.range;
  if (merged.length === 0) return addMapRecord(reader.table, parts, start, end);
  const all = new Map<string, Recorded>();
  for (const [name, part] of merged) if (!all.has(name)) all.set(name, part);
  return addMapRecord(reader.table, new Map([...all, ...parts]), start, end);
}

function readList(reader: Reader, node: YAMLSeq.Parsed, depth: number): Recorded {
  const [start, end] = node.range;
  const parts = reader.earlier.get(start) ?? [];
  reader.earlier.delete(start);
  for (const item of node.items) parts.push(read(reader, item, depth + 1));
  const values = parts.map((part) => part.value);
  return addRecord(reader.table, values, start, end, parts);
}

function checkDepth(reader: Reader, depth: number, range: readonly number[]): void {
  if (depth > LIMITS.nesting) refuse(reader, `values are nested past the limit of ${LIMITS.nesting} levels`, range);
}

function readAlias(reader: Reader, name: string, range: readonly number[], depth: number): Recorded {
  const anchor = reader.anchors.get(name);
  if (!anchor) {
    refuse(reader, `'*${name}' refers to no complete anchor above it. If this is text, put it in quotes`, range);
  }
  reader.size += anchor.size;
  reader.aliased += anchor.size;
  if (reader.aliased > LIMITS.aliasedValues) {
    refuse(reader, `YAML aliases expand past the limit of ${formatCount(LIMITS.aliasedValues)} values`, range);
  }
  checkDepth(reader, depth + anchor.depth, range);
  reader.deepest = Math.max(reader.deepest, depth + anchor.depth);
  return { ...anchor.made };
}

function read(reader: Reader, node: ParsedNode, depth: number, isProse = false): Recorded {
  if (yaml().isAlias(node)) return readAlias(reader, node.source, node.range, depth);
  // In `run: ! grep …` YAML takes the `!` for a tag, and the command would mean the opposite.
  if (node.tag === "!" && yaml().isScalar(node) && !isProse && !node.type?.startsWith("BLOCK")) {
    refuse(reader, "YAML would drop the '!' before this. Put the whole value, with its '!', in quotes", node.range);
  }
  if (node.tag && !STANDARD_TAG.test(node.tag)) {
    refuse(reader, `the YAML tag '${node.tag}' is not supported. If this is text, put it in quotes`, node.range);
  }
  const { size, deepest } = reader;
  reader.size += 1;
  reader.deepest = depth;
  let made: Recorded;
  if (yaml().isScalar(node)) made = readScalar(reader, node);
  else made = yaml().isMap(node) ? readMap(reader, node, depth) : readList(reader, node, depth);
  if (node.anchor) reader.anchors.set(node.anchor, { made, size: reader.size - size, depth: reader.deepest - depth });
  reader.deepest = Math.max(reader.deepest, deepest);
  return made;
}

/** Turns the finished elements of a long list into data, so that their syntax trees can go: 350 MB for 10,000 tasks. */
function readFinished(reader: Reader, list: CST.BlockSequence): void {
  const value = { ...list, items: list.items.splice(0, BATCH) };
  const batch = compose(reader, [{ type: "document", offset: list.offset, start: [], value }]) as YAMLSeq.Parsed;
  const parts = reader.earlier.get(list.offset) ?? [];
  for (const item of batch.items) parts.push(read(reader, item, 1));
  reader.earlier.set(list.offset, parts);
}

function tokenize(reader: Reader): CST.Token[] {
  const parser = new (yaml().Parser)();
  const tokens: CST.Token[] = [];
  // An alias must be read after its anchor, which a batch cannot promise.
  let inBatches = true;
  for (const lexeme of new (yaml().Lexer)().lex(reader.source.text)) {
    for (const token of parser.next(lexeme)) tokens.push(token);
    if (lexeme.startsWith("&")) inBatches = false;
    if (parser.stack.length > LIMITS.nesting) checkDepth(reader, parser.stack.length, [parser.offset - 1]);
    if (lexeme !== "-" || !inBatches) continue;
    const top = parser.stack.at(-1);
    if (top?.type === "block-seq" && top.items.length > BATCH + 1) readFinished(reader, top);
  }
  return [...tokens, ...parser.end()];
}

/** Throws a UserError for a file that is not YAML. `plain` says what an unquoted scalar means. */
export function parseYaml(
  file: string,
  text: string,
  warnings: Problem[],
  plain = plainScalar,
  origin?: Origin,
): Written {
  const table: number[] = [];
  const source: Source = { file, text, table, origin };
  const counts = { size: 0, aliased: 0, deepest: 0 };
  const reader: Reader = { source, table, warnings, plain, anchors: new Map(), earlier: new Map(), ...counts };
  const contents = compose(reader, tokenize(reader));
  const { value, record } = contents ? read(reader, contents, 0) : addRecord(table, null, 0, 0);
  source.table = Int32Array.from(table);
  return { value, source, record, slot: -1 };
}
