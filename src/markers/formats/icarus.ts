import type { Marker } from "../../core/marker.js";
import {
  type Diagnostic,
  diagnostic,
  extend,
  type Format,
  isCount,
  looksLikePath,
  place,
  type ScanContext,
} from "../format.js";

const RUN_TIME = /(ERROR|FATAL|WARNING|INFO): ((?:[^:]|:(?! ))+?):(\d+):(?: (.*)|$)/;
const TIME_LINE = /^\s+Time: \d+ +Scope: /;
const ERROR_TIME = /^ {7}Time: (\d+) +Scope: (.*)/;
const MOST_LINES = 100;
const LOCATED = /^([^:]+):(\d+): (.*)/;
const WORDED = /^(?:[\w.-]+ )?([Ee]rror|warning|sorry|internal error): (.*)/;
const WORDLESS = /^(?:syntax error|Include file .* not found|(?:parse|Syntax) error|Errors in )/;
const FILE_TASK = /^\$(?:readmem|writemem|f[a-z]+|dump)/;

/** After these the simulation ends at once, or goes on without what was asked for, and still exits with 0. */
const GIVING_UP = [
  /(?:(?:VCD|FST|LXT2?) Error|^SORRY): (?<file>[^:]+):(?<line>\d+): (?<text>.*)/,
  /^ERROR:(?<file>[^:\s][^:]*):(?<line>\d+): (?<text>\$.*)/,
  /^(?<file>[^:]+):(?:(?<line>\d+): ?)?(?<text>(?:SDF|TABLE) ERROR: .*)/,
  /^[^:]+: ?(?<text>Unable to find (?:a|module file) `.*|`.*' failed to open using dlopen\(\) because:)$/,
  /^<command line>: error: (?<text>.*)/,
  /^(?<text>[^:]+\.(?:s?vh?|vl?g): No such file or directory)$/,
];

function givingUp(line: string): Diagnostic | undefined {
  const { file, line: number, text } = GIVING_UP.map((pattern) => pattern.exec(line)).find(Boolean)?.groups ?? {};
  if (text === undefined) return undefined;
  const { marker } = diagnostic("error", text, place(file, number));
  function take(next: string): boolean {
    const isCause = marker.msg.endsWith("because:");
    if (isCause) extend(marker, next);
    return isCause;
  }
  return { marker, take };
}

function runTime(line: string): Diagnostic | undefined {
  const match = RUN_TIME.exec(line);
  const [, word = "", file = "", number, text = ""] = match ?? [];
  if (!match || !looksLikePath(file) || /^[^/]* (?:at|in line) /.test(file)) return undefined;
  if (word === "INFO") return match.index === 0 ? {} : undefined;
  const { marker } = diagnostic(
    word,
    text.trim() || (word === "ERROR" ? "assertion failed" : `$${word.toLowerCase()}`),
    place(file, number),
  );
  // A bare `ERROR: text` is an error whatever it goes on to mention.
  if (match.index > 0 && /^(?:ERROR|FATAL): /.test(line)) return undefined;
  // After what `$write` left on the line, only the time line tells a message from a mention of one.
  const found: Diagnostic = match.index === 0 || FILE_TASK.test(text) ? { marker } : {};
  const between: string[] = [];
  let ended = false;
  found.take = (next) => {
    if (ended || !TIME_LINE.test(next) || (word === "WARNING" && ERROR_TIME.test(next))) return false;
    for (const more of between) extend(marker, more);
    found.marker = marker;
    ended = true;
    return true;
  };
  found.absorb = (next) => !ended && !RUN_TIME.test(next) && between.push(next) < MOST_LINES;
  return found;
}

/** An error whose first line was lost in other output still shows by its time line, indented to fit `ERROR: `. */
function strayTime(line: string, { sawError }: ScanContext): Diagnostic | undefined {
  const [, time, scope] = ERROR_TIME.exec(line) ?? [];
  return scope && !sawError ? diagnostic("error", `$error in ${scope} at time ${time}`, null) : undefined;
}

/** The preprocessor stops at a missing file, and the compiler then complains of the text that it never got. */
function followsFrom(before: Marker | undefined, { msg, loc }: Marker): boolean {
  if (!before || !/^Include file |: No such file or directory$/.test(before.msg)) return false;
  if (!loc) return msg.startsWith("Unable to find the root module");
  return msg === "syntax error" && loc.path === before.loc?.path && (loc.line ?? 0) >= (before.loc.line ?? 0);
}

function compileTime(line: string, { previous }: ScanContext): Diagnostic | undefined {
  const [, file = "", number, rest = ""] = LOCATED.exec(line) ?? [];
  const located = /\.(?:s?vh?|svi|svp|vl?g|inc|h|vams)$/i.test(file) && looksLikePath(file);
  const [, word, text = rest] =
    (located ? WORDED.exec(rest) : /^(?::0: )?(error|warning|sorry): (.*)/.exec(line)) ?? [];
  if (located ? !word && !WORDLESS.test(rest) : !word || isCount(text)) return undefined;
  // A missing include is reported on the line after it.
  const at = text.startsWith("Include file ") ? String(Math.max(1, Number(number) - 1)) : number;
  const { marker } = diagnostic(
    word ?? "error",
    word === "sorry" ? `sorry: ${text}` : text,
    located ? place(file, at) : null,
  );
  const explanation = `${file}:${number}: error: `;
  return {
    marker: followsFrom(previous?.marker, marker) ? undefined : marker,
    take(next) {
      const more = /^(?:[^:]+:\d+:)? {2,}: (.*)/.exec(next)?.[1];
      if (more !== undefined) extend(marker, more);
      else if (marker.msg === "syntax error" && next.startsWith(explanation))
        extend(marker, next.slice(explanation.length), ": ");
      else return false;
      return true;
    },
  };
}

export const icarus: Format = {
  hint: /ERROR: |FATAL: |WARNING: |error|Error: |warning: |sorry: |Include file |Errors in | Time: \d|SORRY: |ERROR:[^ ]|Unable to find |dlopen\(\)|: No such file /,
  start: (line, context) => givingUp(line) ?? runTime(line) ?? strayTime(line, context) ?? compileTime(line, context),
};
