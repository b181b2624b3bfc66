import {
  type Diagnostic,
  diagnostic,
  endedBy,
  extend,
  type Format,
  looksLikePath,
  place,
  type ScanContext,
} from "../format.js";

// Whatever `write` left on the line may come first.
const RUN_TIME =
  /(?:^|: *)([^:]+):(\d+):(\d+):@[^:]+:\((?:psl )?(?:assertion|report) (note|warning|error|failure)\): ?(.*)/;
const ANALYSIS = /^([^:]+\.vhdl?):(\d+):(\d+):(?: ?(warning|error|note|fatal):)? (.*)/i;
// The gcc and llvm back ends speak under the name of the executable that they built.
const PROGRAM = /^(?:[^\s:]*ghdl[\w-]*|\.?\/[^:]+):(error|warning): (.*)/;
const CLOSING =
  /^(?:(?:assertion|report|simulation) failed$|compilation error|error during elaboration|importation has failed)/;
const STOPPED = /:error: (?:assertion|report) failed$/;
const FRAME = /^ {2}from: (?!ieee\.|std\.)\S.* at ([^:]+\.vhdl?):(\d+)$/i;
/** The standard libraries are named from where GHDL was built. */
const LIBRARY = /(?:^|\/)src\/(?:ieee|std|synopsys)\w*\/|\/lib\/ghdl\//;

/** A frame is often a line late, so it places only an error that has no place in the design. */
function frame(line: string, { previous }: ScanContext): Diagnostic | undefined {
  const [, file, number] = FRAME.exec(line) ?? [];
  if (!file) return undefined;
  const marker = previous?.format === ghdl ? previous.marker : undefined;
  if (marker?.severity === "error" && (!marker.loc || LIBRARY.test(marker.loc.path))) marker.loc = place(file, number);
  return {};
}

function runTime(line: string): Diagnostic | undefined {
  const [, file, number, column, word, text = ""] = RUN_TIME.exec(line) ?? [];
  if (!word) return undefined;
  if (word === "note") return {};
  const { marker } = diagnostic(word, text || `assertion ${word}`, place(file, number, column));
  return word === "warning" ? { marker } : endedBy(marker, (next) => STOPPED.test(next));
}

function analysis(line: string): Diagnostic | undefined {
  const [, file = "", number, column, word = "error", text = ""] = ANALYSIS.exec(line) ?? [];
  if (!looksLikePath(file)) return undefined;
  // A remark that quoted source has parted from its message.
  if (word === "note" || /^(?:\(in |previous declaration: )/.test(text)) return {};
  const { marker } = diagnostic(word, text, place(file, number, column), /\[-W([\w-]+)\]$/.exec(text)?.[1]);
  return {
    marker,
    take(next) {
      // A remark in brackets belongs to the message before it.
      const remark = ANALYSIS.exec(next)?.[5] ?? "";
      if (remark.startsWith("(")) extend(marker, remark);
      return remark.startsWith("(");
    },
  };
}

export const ghdl: Format = {
  hint: /\.(?:vhd|VHD)[lL]?:\d|\((?:psl )?(?:assertion|report) [wef]|:error: |:warning: /,
  start(line, context) {
    const found = runTime(line) ?? frame(line, context) ?? analysis(line);
    if (found) return found;
    const [, severity, message = ""] = PROGRAM.exec(line) ?? [];
    if (!severity) return undefined;
    if (CLOSING.test(message)) return {};
    const [, source, at, pos] = / at ([^:]+\.vhdl?):(\d+)(?::(\d+))?/i.exec(message) ?? [];
    return diagnostic(severity, message, place(source?.split(" at ").at(-1), at, pos));
  },
};
