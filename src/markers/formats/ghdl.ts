import { type Diagnostic, diagnostic, extend, type Format, looksLikePath, place } from "../format.js";

const RUN_TIME = /^([^:]+):(\d+):(\d+):@[^:]+:\((?:psl )?(?:assertion|report) (note|warning|error|failure)\): ?(.*)/;
const ANALYSIS = /^([^:]+\.vhdl?):(\d+):(\d+):(?: ?(warning|error|note|fatal):)? (.*)/i;
// The gcc and llvm back ends speak under the name of the executable that they built.
const PROGRAM = /^(?:[^\s:]*ghdl[\w-]*|\.?\/[^:]+):(error|warning): (.*)/;
const CLOSING =
  /^(?:(?:assertion|report|simulation) failed$|compilation error|error during elaboration|importation has failed)/;

function analysis(line: string): Diagnostic | undefined {
  const [, file = "", number, column, word = "error", text = ""] = ANALYSIS.exec(line) ?? [];
  if (!looksLikePath(file)) return undefined;
  if (word === "note") return {};
  const { marker } = diagnostic(word, text, place(file, number, column), /\[-W([\w-]+)\]$/.exec(text)?.[1]);
  // A remark in brackets, at the same place, belongs to the message before it.
  const remark = `${file}:${number}:${column}: (`;
  return {
    marker,
    take(next) {
      if (next.startsWith(remark)) extend(marker, next.slice(remark.length - 1));
      return next.startsWith(remark);
    },
  };
}

export const ghdl: Format = {
  hint: /\.(?:vhd|VHD)[lL]?:\d|\((?:psl )?(?:assertion|report) [wef]|:error: |:warning: /,
  start(line) {
    const [, file, number, column, word, text = ""] = RUN_TIME.exec(line) ?? [];
    if (word) return word === "note" ? {} : diagnostic(word, text || `assertion ${word}`, place(file, number, column));
    const analysed = analysis(line);
    if (analysed) return analysed;
    const [, severity, message = ""] = PROGRAM.exec(line) ?? [];
    if (!severity) return undefined;
    if (CLOSING.test(message)) return {};
    const [, source, at, pos] = / at ([^:]+\.vhdl?):(\d+)(?::(\d+))?/i.exec(message) ?? [];
    return diagnostic(severity, message, place(source?.split(" at ").at(-1), at, pos));
  },
};
