import path from "node:path";
import { statOf } from "../../core/files.js";
import { isMap } from "../../core/json.js";
import { didYouMean, type Location, type Problem, UserError, userError } from "../../core/problem.js";
import {
  child,
  entries,
  items,
  locate,
  locateKey,
  locateSpan,
  type Text,
  textOf,
  type Written,
} from "../../flow/written.js";
import { showValue } from "../../sequences/value.js";
import { orderedEntries, typed } from "./document.js";

export function mistake(message: string, at: Written): UserError {
  return userError(message, locate(at));
}

/** For what hpcflow has and dvflow does not. */
export function unsupported(word: string, at: Location): UserError {
  return userError(`"${word}" is not supported`, at);
}

/** The error for a name that is not among the `known` ones. `lead` is such as "there is no schema". */
export function unknown(lead: string, word: string, known: Iterable<string>, at: Location): UserError {
  const names = [...new Set(known)];
  const listed =
    names.length > 0 && names.length <= 12 ? ` There ${names.length > 1 ? "are" : "is"}: ${names.join(", ")}.` : "";
  return userError(`${lead} '${word}'.${didYouMean(word, names) || listed}`, at);
}

function wrong(written: Written, what: string, wanted: string): UserError {
  return mistake(`${what} must be ${wanted}, not ${showValue(typed(written))}`, written);
}

/** The entries of a mapping whose keys the user chooses; none when it is left out. */
export function pairs(written: Written | undefined, what: string): [string, Written][] {
  if (written && !isMap(written.value)) throw wrong(written, what, "a mapping");
  return orderedEntries(written);
}

/** Checks that this is a mapping with no key but the `known` ones. `refused` are hpcflow's keys that dvflow lacks. */
export function checkKeys(written: Written, what: string, known: string[], refused: string[] = []): void {
  const problems = pairs(written, what).flatMap(([key, entry]): Problem[] => {
    if (known.includes(key)) return [];
    const error = refused.some((word) => (word.endsWith("*") ? key.startsWith(word.slice(0, -1)) : key === word))
      ? unsupported(key, locateKey(entry))
      : unknown(`${what} has no key`, key, known, locateKey(entry));
    return error.problems;
  });
  if (problems.length > 0) throw new UserError(problems);
}

/** A mapping's entry, even one whose value is null. */
export function entryAt(map: Written, key: string): Written | undefined {
  return entries(map).find(([name]) => name === key)?.[1];
}

export function required(map: Written, key: string, what: string): Written {
  const found = child(map, key);
  if (!found) throw mistake(`${what} needs '${key}'`, map);
  return found;
}

/** The entry for a key that has two spellings. */
export function either(map: Written | undefined, key: string, other: string): Written | undefined {
  const [first, second] = [child(map, key), child(map, other)];
  if (first && second) throw userError(`give '${key}' or '${other}', not both`, locateKey(second));
  return first ?? second;
}

export function listAt(map: Written | undefined, key: string): Written[] {
  const list = child(map, key);
  if (list && !Array.isArray(list.value)) throw wrong(list, `'${key}'`, "a list");
  return items(list);
}

/** The elements of a list, or a single value. */
export function oneOrMore(written: Written | undefined): Written[] {
  return !written ? [] : Array.isArray(written.value) ? items(written) : [written];
}

export function text(written: Written, what: string): Text {
  const found = textOf(written);
  if (!found) throw wrong(written, what, "text");
  return found;
}

export function optionalText(map: Written | undefined, key: string): Text | undefined {
  const found = child(map, key);
  return found && text(found, `'${key}'`);
}

export function identifier(written: Written, what: string): string {
  const { value } = text(written, what);
  if (!/^[\p{L}_][\p{L}\p{N}_]*$/u.test(value)) throw wrong(written, what, "a name of letters, digits and _");
  return value;
}

export function flagAt(map: Written, key: string): boolean {
  const found = child(map, key);
  if (found && typeof found.value !== "boolean") throw wrong(found, `'${key}'`, "true or false");
  return found?.value === true;
}

export function count(written: Written, what: string): number {
  const { value } = written;
  if (typeof value !== "number" || !Number.isInteger(value) || value < 1) {
    throw wrong(written, what, "a whole number above 0");
  }
  return value;
}

export function oneOf<T extends string>(written: Written, what: string, choices: readonly T[]): T {
  const word = text(written, what).value;
  const choice = choices.find((candidate) => candidate === word.toLowerCase());
  if (!choice) throw unknown(`there is no ${what}`, word, choices, locate(written));
  return choice;
}

/** Things by name, of which no two may share one. */
export function byName<T>(list: Written[], what: string, read: (written: Written) => [string, T]): Map<string, T> {
  const found = new Map<string, T>();
  for (const written of list) {
    const [name, thing] = read(written);
    if (found.has(name)) throw mistake(`the ${what} '${name}' is given twice`, written);
    found.set(name, thing);
  }
  return found;
}

/** The absolute path of a file that the template names. */
export function existingFile(name: string, what: string, at: Location): string {
  const file = path.resolve(path.dirname(at.file), name);
  if (statOf(file)?.isDirectory()) throw userError(`the ${what} '${name}' is a folder, not a file`, at);
  if (!statOf(file)?.isFile()) throw userError(`the ${what} '${name}' does not exist (looked for ${file})`, at);
  return file;
}

/** The place of a word within a string, or of the whole string where quoting has changed the word. */
export function locateWord(written: Written, word: string): Location {
  const { source, record } = written;
  const [start = 0, end = 0] = [source.table[record], source.table[record + 1]];
  const at = source.text.slice(start, end).indexOf(word);
  return at < 0 ? locate(written) : locateSpan(source, start + at, start + at + word.length);
}
