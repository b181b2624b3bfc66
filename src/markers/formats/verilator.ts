import path from "node:path";
import { diagnostic, type Format, looksLikePath, place } from "../format.js";

// At run time, whatever `$write` left on the line may come first.
const HEAD = /(?:^|\[ *\d[^\]]{0,40}\] )%(Error|Warning|Fatal)(?:-([\w-]+))?: (.*)/;
const UNTIMED = /%(Error|Warning)(): ([^:]+:\d+: (?:Verilog \$stop|\$readmem).*)/;
const SECOND_FINISH = /- ([^:]+):(\d+): Second verilog \$finish, exiting$/;
const PLACE = /^(Internal Error: )?([^:]+):(\d+):(?:(\d+):)? ?(.*)/;
const CLOSING = /^(?:Exiting due to |Command Failed |This may be because there's no search path)/;
const QUOTED = /^ *(?:\d+ )?\| |^ +(?:: |\S*\.\.\. |\S+: \.\.\. )/;

export const verilator: Format = {
  hint: /%(?:Error|Warning|Fatal)|Second verilog \$finish/,
  start(line, { previous }) {
    const [, source, at] = SECOND_FINISH.exec(line) ?? [];
    if (source)
      return diagnostic("warning", "a second $finish ended the run before any final block", place(source, at));
    const [, word, code, rest = ""] = HEAD.exec(line) ?? UNTIMED.exec(line) ?? [];
    if (!word) return undefined;
    const [, internal = "", file = "", number, column, located = ""] = PLACE.exec(rest) ?? [];
    const loc = looksLikePath(file) ? place(file, number, column) : null;
    const text = loc ? internal + located : rest;
    const take = (next: string) => QUOTED.test(next);
    if (CLOSING.test(text)) return { take };

    // An assertion names its file by base name, and the stop that follows it by whole path.
    const before = previous?.format === verilator ? previous.marker : undefined;
    if (text.startsWith("Verilog $stop") && before?.severity === "error" && before.loc?.line === loc?.line) {
      if (before.loc && path.basename(before.loc.path) === path.basename(file)) {
        before.loc.path = file;
        return {};
      }
    }
    return { ...diagnostic(word, text, loc, code), take };
  },
};
