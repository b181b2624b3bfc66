import type { Marker, MarkerLoc, Severity } from "../core/marker.js";

/** One message of a tool, which may go on over further lines. It gives a marker if it has one when it ends. */
export interface Diagnostic {
  marker?: Marker;
  /** Whether the next line is surely part of this message, so that no format may look at it. */
  take?(line: string): boolean;
  /** Whether the next line, which starts no other message, is part of this one. */
  absorb?(line: string): boolean;
}

export interface ScanContext {
  /** The last marker so far, which a later line may still complete, and the format that made it. */
  previous?: { marker: Marker; format: Format };
  sawError: boolean;
  /** The directories in which a tool has said that it works, the latest first. */
  entered: string[];
  /** The part of a tool's report that the log has come to. */
  sections: Map<Format, string>;
  inProject(path: string): boolean;
}

/** How one tool writes its messages. */
export interface Format {
  /** Matches within the first line of every message; other lines are skipped in bulk. No flags, and linear in time. */
  hint: RegExp;
  start(line: string, context: ScanContext): Diagnostic | undefined;
}

const LONGEST_MESSAGE = 2000;

/** The severity that a tool's word stands for: `Fatal`, `warning`, `E`. */
function severityOf(word: string): Severity {
  if (/^(w|critical w|lint|sorry)/i.test(word)) return "warning";
  return /^(n|i(?!nternal)|remark)/i.test(word) ? "info" : "error";
}

/** A place, from the groups of a match. Tools write 0 for a line or column that they do not know. */
export function place(path: string | undefined, line?: string, column?: string): MarkerLoc | null {
  if (!path) return null;
  return { path, ...(Number(line) > 0 && { line: Number(line) }), ...(Number(column) > 0 && { pos: Number(column) }) };
}

/** Tells a file's name from a time of day, an echoed command or a sentence before a colon. */
export function looksLikePath(text: string): boolean {
  return !/^\s|: |"| '|^\+ /.test(text) && /\.[A-Za-z][\w+]*$|(?:^|\/)[A-Za-z_][\w-]*$/.test(text);
}

/** Whether what follows a bare `ERROR: ` is a count in a summary. */
export function isCount(text: string): boolean {
  return /^\s*(?:\d+\s*$|0 (?:error|warning)s?\b)/i.test(text);
}

export function diagnostic(word: string, text: string, loc: MarkerLoc | null, code?: string): { marker: Marker } {
  const body = text.trim().slice(0, LONGEST_MESSAGE);
  const msg = code && !body.includes(code) ? `[${code}] ${body}`.trim() : body;
  return { marker: { severity: severityOf(word), msg, loc, ...(code && { code }) } };
}

/** Adds a further line of a message to its marker. */
export function extend(marker: Marker, text: string, separator = " "): void {
  const more = text.trim();
  if (!more || marker.msg.length >= LONGEST_MESSAGE) return;
  marker.msg = (marker.msg ? marker.msg + separator + more : more).slice(0, LONGEST_MESSAGE);
}

const MOST_FURTHER_LINES = 20;

/** A message whose further lines can be told from other output only once `isEnd` knows the line that follows them. */
export function endedBy(marker: Marker, isEnd: (line: string) => boolean): Diagnostic {
  const between: string[] = [];
  let ended = false;
  return {
    marker,
    take(line) {
      if (ended || !isEnd(line)) return false;
      for (const text of between) extend(marker, text);
      ended = true;
      return true;
    },
    absorb: (line) => !ended && between.push(line) <= MOST_FURTHER_LINES,
  };
}

/** Reads on to the `Time: … File: a.sv Line: 7` line with which Questa and xsim end a run-time message. */
export function untilTimeLine(marker: Marker, onFound?: () => void): (line: string) => boolean {
  let left = 8;
  const between: string[] = [];
  return (line) => {
    if (left-- <= 0) return false;
    if (!/^\s*Time: \d/.test(line)) return between.push(line) > 0;
    const [, file, number] = /\bFile: (.+?)(?: Line: (\d+))?(?: Expr: .*)?$/.exec(line.trimEnd()) ?? [];
    marker.loc = place(file, number) ?? marker.loc;
    for (const text of between) extend(marker, text);
    left = 0;
    onFound?.();
    return true;
  };
}
