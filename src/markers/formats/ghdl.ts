import { type Diagnostic, diagnostic, extend, type Format, looksLikePath, place } from "../format.js";

// Whatever `write` left on the line may come first.
const RUN_TIME =
  /(?:^|: *)([^:]+):(\d+):(\d+):@[^:]+:\((?:psl )?(?:assertion|report) (note|warning|error|failure)\): ?(.*)/;
const ANALYSIS = /^([^:]+\.vhdl?):(\d+):(\d+):(?: ?(warning|error|note|fatal):)? (.*)/i;
// The gcc and llvm back ends speak under the name of the executable that they built.
const PROGRAM = /^(?:[^\s:]*ghdl[\w-]*|\.?\/[^:]+):(error|warning): (.*)/;
const CLOSING =
  /^(?:(?:assertion|report|simulation) failed$|compilation error|error during elaboration|importation has failed)/;

function analysis(line: string): Diagnostic | undefined {
  const [, file = "", number, column, word = "error", text = ""] = ANALYSIS.exec(line) ?? [];
  if (!looksLikePath(file)) return undefined;
  // A remark that quoted source has parted from its message.
  if (word === "note" || text.startsWith("(in ")) return {};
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
