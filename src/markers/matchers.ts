import path from "node:path";
import { asText, isMap, type Json, type JsonMap } from "../core/json.js";
import type { Marker } from "../core/marker.js";
import { didYouMean, messageOf, userError } from "../core/problem.js";
import { diagnostic, place } from "./format.js";

const FIELDS = ["file", "fromPath", "line", "column", "severity", "code", "message"] as const;
/** Any other word, such as `ILLEGAL`, says nothing of how grave the line is. */
const SEVERITY = /^(?:[efwni](?![a-z])|err|fatal|fail|wa?rn|not(?:e|ice)|inf(?:o|$))/i;
type Fields = Partial<Record<(typeof FIELDS)[number], string>>;
type Pattern = { regexp: RegExp; groups: [keyof Fields, number][]; loop: boolean };

/** Is given every line in turn. `lines` says over how many of them the marker's message was spread. */
export type Matcher = (line: string) => { marker: Marker; lines: number; downgrades: boolean } | undefined;

function compilePattern(pattern: Json, last: boolean): Pattern {
  if (!isMap(pattern) || typeof pattern.regexp !== "string") throw new Error("each pattern needs a 'regexp'");
  // GitHub's expressions are .NET's, where this prefix is the only way to ignore case.
  const source = pattern.regexp.replace(/^\(\?i\)/, "");
  const regexp = new RegExp(source, source === pattern.regexp ? "" : "i");
  const count = new RegExp(`${source}|`).exec("")?.length ?? 1;
  const groups = FIELDS.filter((name) => pattern[name] !== undefined).map((name): [keyof Fields, number] => {
    const group = pattern[name];
    if (typeof group === "number" && Number.isInteger(group) && group >= 0 && group < count) return [name, group];
    throw new Error(`'${name}' is ${asText(group)}, which is not the number of a group of ${regexp}`);
  });
  if (pattern.loop === true && !last) throw new Error("only the last pattern may have 'loop'");
  return { regexp, groups, loop: pattern.loop === true };
}

function markerOf(fields: Fields, defaults: JsonMap, line: string): Marker | undefined {
  const message = fields.message?.trim() || line.trim();
  if (!message) return undefined;
  const word = SEVERITY.exec(fields.severity?.trim() ?? "")?.[0] ?? asText(defaults.severity);
  const from = fields.fromPath ?? asText(defaults.fromPath);
  const name = fields.file?.trim();
  const file = name && from && !path.isAbsolute(name) ? path.join(path.dirname(from), name) : name;
  return diagnostic(word || "error", message, place(file, fields.line, fields.column), fields.code).marker;
}

function compile(matcher: JsonMap): Matcher {
  const listed = Array.isArray(matcher.pattern) ? matcher.pattern : matcher.pattern ? [matcher.pattern] : [];
  const patterns = listed.map((pattern, index) => compilePattern(pattern, index === listed.length - 1));
  if (!patterns.some(({ groups }) => groups.some(([name]) => name === "message"))) {
    throw new Error("one of its patterns must give the group of the 'message'");
  }
  // At each index, what the lines before this one gave to the patterns before that one.
  let waiting: (Fields | undefined)[] = [];
  return (line) => {
    const next: (Fields | undefined)[] = [];
    for (let index = patterns.length - 1; index >= 0; index--) {
      const [pattern, before] = [patterns[index], index === 0 ? {} : waiting[index]];
      const match = before && pattern?.regexp.exec(line);
      if (!pattern || !match) continue;
      const fields: Fields = { ...before };
      for (const [name, group] of pattern.groups) fields[name] = match[group] ?? fields[name];
      if (index < patterns.length - 1) {
        next[index + 1] = fields;
        continue;
      }
      waiting = [];
      if (pattern.loop) waiting[index] = before;
      const marker = markerOf(fields, matcher, line);
      return marker && { marker, lines: patterns.length, downgrades: matcher.downgrade === true };
    }
    waiting = next;
    return undefined;
  };
}

/** What is wrong with each key that would be ignored. */
export function unknownKeys(matcher: JsonMap): string[] {
  const complain = (map: JsonMap, known: string[]): string[] =>
    Object.keys(map)
      .filter((key) => !known.includes(key))
      .map((key) => `a problem matcher's key '${key}' is ignored.${didYouMean(key, known)}`);
  const patterns = [matcher.pattern ?? []].flat().filter(isMap);
  return [
    ...complain(matcher, ["owner", "severity", "fromPath", "downgrade", "pattern"]),
    ...patterns.flatMap((pattern) => complain(pattern, ["regexp", "loop", ...FIELDS])),
    ...patterns.flatMap(({ loop = false }) =>
      typeof loop === "boolean" ? [] : "a problem matcher's 'loop' is ignored unless it is true, without quotes",
    ),
  ];
}

/** From GitHub's problem matchers, or whole files of them. Throws a UserError for one that cannot work. */
export function compileMatchers(matchers: JsonMap[]): Matcher[] {
  const each = matchers.flatMap((entry) =>
    Array.isArray(entry.problemMatcher) ? entry.problemMatcher.filter(isMap) : [entry],
  );
  return each.map((matcher, index) => {
    try {
      return compile(matcher);
    } catch (error) {
      throw userError(`problem matcher '${asText(matcher.owner) || index + 1}': ${messageOf(error)}`);
    }
  });
}
