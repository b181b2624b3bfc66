import { type Diagnostic, diagnostic, extend, type Format, looksLikePath, place } from "../format.js";

const RUN_TIME = /(ERROR|FATAL|WARNING|INFO): ([^:]+):(\d+):(?: (.*)|$)/;
const LOCATED = /^([^:]+):(\d+): (.*)/;
const WORDED = /^(?:[\w.-]+ )?(error|warning|sorry|internal error): (.*)/;
const WORDLESS = /^(?:syntax error|Include file .* not found|(?:parse|Syntax) error|Errors in )/;
const FILE_TASK = /^\$(?:readmem|writemem|f[a-z]+|dump)/;

function runTime(line: string): Diagnostic | undefined {
  const match = RUN_TIME.exec(line);
  const [, word = "", file = "", number, text = ""] = match ?? [];
  if (!match || !looksLikePath(file)) return undefined;
  if (word === "INFO") return match.index === 0 ? {} : undefined;
  const { marker } = diagnostic(
    word,
    text.trim() || (word === "WARNING" ? "$warning" : "assertion failed"),
    place(file, number),
  );
  // After what `$write` left on the line, only the line that follows tells a message from a mention of one.
  const found: Diagnostic = match.index === 0 || FILE_TASK.test(text) ? { marker } : {};
  found.take = (next) => {
    if (!/^\s+Time: \d+ +Scope: /.test(next)) return false;
    found.marker = marker;
    return true;
  };
  return found.marker || !/^[A-Z]+: /.test(line) ? found : undefined;
}

function compileTime(line: string): Diagnostic | undefined {
  const [, file = "", number, rest = ""] = LOCATED.exec(line) ?? [];
  const located = /\.(?:s?vh?|svi|svp|vl?g|inc|h|vams)$/i.test(file) && looksLikePath(file);
  const [, word, text = rest] = (located ? WORDED.exec(rest) : /^(error|warning|sorry): (.*)/.exec(line)) ?? [];
  if (!word && !(located && WORDLESS.test(rest))) return undefined;
  // A missing include is reported on the line after it.
  const at = text.startsWith("Include file ") ? String(Math.max(1, Number(number) - 1)) : number;
  const { marker } = diagnostic(
    word ?? "error",
    word === "sorry" ? `sorry: ${text}` : text,
    located ? place(file, at) : null,
  );
  const explanation = `${file}:${number}: error: `;
  return {
    marker,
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
  hint: /ERROR: |FATAL: |WARNING: |error|warning: |sorry: |Include file |Errors in /,
  start: (line) => runTime(line) ?? compileTime(line),
};
