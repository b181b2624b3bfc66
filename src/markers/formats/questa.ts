import { diagnostic, type Format, place, untilTimeLine } from "../format.js";

const HEAD = /\*\* (Error|Fatal|Failure|Warning|Note|Info)(?: \(suppressible\))?: ?(.*)/;
const BODY = /^(?:\((\w+-\d+)\) )?(?:(?:\[\d+\] )?([^:]+\.\w+)\((\d+)(?:\.(\d+))?\): ?)?(?:\((\w+-\d+)\) )?(.*)/;

function read(word: string, body: string) {
  const [, before, file, number, column, after, text = ""] = BODY.exec(body) ?? [];
  return diagnostic(word, text, place(file, number, column), before ?? after).marker;
}

export const questa: Format = {
  hint: /\*\* (?:Error|Fatal|Failure|Warning)/,
  start(line) {
    const match = HEAD.exec(line);
    const [, word, body = ""] = match ?? [];
    // Progress dots from `$write` may come first, but no words.
    if (!match || !word || /[\w*]/.test(line.slice(0, match.index))) return undefined;
    if (word === "Note" || word === "Info" || /(?:Verilog|VHDL) Compiler exiting$/.test(body)) return {};
    const marker = read(word, body);
    return {
      marker,
      // In an included file or a macro, the innermost place and the text come last.
      take(next) {
        if (next.startsWith("** at ")) {
          const inner = read(word, next.slice("** at ".length));
          Object.assign(
            marker,
            inner.code || !marker.code ? inner : diagnostic(word, inner.msg, inner.loc, marker.code).marker,
          );
        }
        return /^\*\* (?:at|while parsing) /.test(next);
      },
      absorb: marker.loc ? undefined : untilTimeLine(marker),
    };
  },
};
