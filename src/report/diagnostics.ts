import path from "node:path";
import { oneLine, plainText, shorten } from "../core/display.js";
import { isWithin, relativeIn, statOf } from "../core/files.js";
import type { Marker, MarkerLoc, Severity } from "../core/marker.js";
import type { Location, Problem } from "../core/problem.js";
import { readText } from "../core/text.js";

/** Colours a piece of text by what it is. */
export type Paint = (role: Severity | "strong" | "faint" | "good", text: string) => string;

export const noPaint: Paint = (_role, text) => text;

const LARGEST_SOURCE = 8_000_000;
const WIDEST_EXCERPT = 160;
const LONGEST_MESSAGE = 4000;

/** A path relative to `base` when it lies below it, and otherwise as it is. */
export function displayPath(file: string, base: string): string {
  return path.isAbsolute(file) && isWithin(base, file) ? relativeIn(base, file) || "." : file;
}

/** `file:line:column`, with as much as is known. */
export function formatPlace(loc: MarkerLoc, base: string): string {
  return oneLine([displayPath(loc.path, base), loc.line, loc.line && loc.pos].filter(Boolean).join(":"));
}

export function placeOf({ file, line, column }: Location): MarkerLoc {
  return { path: file, line, pos: column };
}

// Diagnostics come in runs about one file. The time stamp keeps this right across the runs of `--watch`.
let lastRead: { file: string; modified: number; lines: string[] } | undefined;

function sourceLine(file: string, line: number): string | undefined {
  const stats = path.isAbsolute(file) ? statOf(file) : undefined;
  if (!stats?.isFile() || stats.size > LARGEST_SOURCE) return undefined;
  try {
    if (lastRead?.file !== file || lastRead.modified !== stats.ctimeMs) {
      lastRead = { file, modified: stats.ctimeMs, lines: readText(file).split("\n") };
    }
    return lastRead.lines[line - 1];
  } catch {
    return undefined;
  }
}

const shown = (text: string) => plainText(text).replaceAll("\t", "    ").replaceAll("\n", " ");

/** The line of source at a place, underlined where the column is known; empty when it cannot be read. */
export function sourceExcerpt(loc: MarkerLoc, length?: number, underline = (carets: string) => carets): string {
  const line = loc.line ? sourceLine(loc.path, loc.line) : undefined;
  if (!line?.trim()) return "";
  const column = Math.min(Math.max(1, loc.pos ?? 1) - 1, line.length);
  const skipped = column > WIDEST_EXCERPT - 40 ? column - 40 : 0;
  const before = (skipped > 0 ? "…" : "") + shown(line.slice(skipped, column));
  const rest = shorten(
    shown(line.slice(column, column + WIDEST_EXCERPT)),
    Math.max(40, WIDEST_EXCERPT - before.length),
  );
  const number = String(loc.line).padStart(5);
  const source = `${number} | ${before}${rest}`.trimEnd();
  if (!loc.pos) return source;
  const width = Math.max(1, Math.min(length ?? /^[`$]?\w*/.exec(rest)?.[0].length ?? 1, rest.length));
  return `${source}\n${" ".repeat(number.length)} | ${" ".repeat(before.length)}${underline("^".repeat(width))}`;
}

/** A marker's message with the tool's code for it, unless the message already has that. */
export function markerText({ msg, code }: Marker): string {
  return shorten(plainText(code && !msg.includes(code) ? `${msg} [${code}]` : msg).trimEnd(), LONGEST_MESSAGE);
}

function format(marker: Marker, length: number | undefined, base: string, paint: Paint): string {
  const { severity, loc } = marker;
  const place = loc ? `${paint("strong", `${formatPlace(loc, base)}:`)} ` : "";
  const excerpt = loc ? sourceExcerpt(loc, length, (carets) => paint(severity, carets)) : "";
  const message = markerText(marker).replaceAll("\n", "\n  ");
  return `${place}${paint(severity, `${severity}:`)} ${message}${excerpt && `\n${excerpt}`}`;
}

/** `file:line:column: severity: message`, then the line of source. Paths are shown relative to `base`. */
export function formatMarker(marker: Marker, base: string, paint = noPaint): string {
  return format(marker, undefined, base, paint);
}

export function problemAsMarker({ severity, message, location }: Problem): Marker {
  return { severity, msg: message, loc: location ? placeOf(location) : null };
}

/** A problem in the form of `formatMarker`. */
export function formatProblem(problem: Problem, base: string, paint = noPaint): string {
  return format(problemAsMarker(problem), problem.location?.length, base, paint);
}
