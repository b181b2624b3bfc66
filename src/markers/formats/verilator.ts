import path from "node:path";
import type { Marker } from "../../core/marker.js";
import { diagnostic, endedBy, type Format, looksLikePath, place } from "../format.js";

// At run time, whatever `$write` left on the line may come first.
const HEAD = /(?:^|\[ *\d[^\]]{0,40}\] )%(Error|Warning|Fatal)(?:-([\w-]+))?: (.*)/;
const UNTIMED = /%(Error|Warning)(): ([^:]+:\d+: (?:Verilog \$stop|\$readmem).*)/;
const SECOND_FINISH = /- ([^:]+):(\d+): Second verilog \$finish, exiting$/;
const PLACE = /^(Internal Error: )?([^:]+):(\d+):(?:(\d+):)? ?(.*)/;
const CLOSING = /^(?:Exiting due to |Command Failed |This may be because there's no search path)/;
const QUOTED = /^ *(?:\d+ )?\| |^ +(?:: |\S*\.\.\. |\S+: \.\.\. )/;
const STOP = /^(?:%Error|-Info): ([^:]+):(\d+): Verilog \$stop/;

/** An assertion names its file by base name, and the stop that follows it by whole path. */
function completes({ severity, loc }: Marker, line: string): boolean {
  const [, file = "", number] = STOP.exec(line) ?? [];
  if (severity !== "error" || loc?.line !== Number(number) || path.basename(loc.path) !== path.basename(file))
    return false;
  loc.path = file;
  return true;
}

export const verilator: Format = {
  hint: /%(?:Error|Warning|Fatal)|Second verilog \$finish/,
  start(line, { previous, sawError }) {
    const [, source, at] = SECOND_FINISH.exec(line) ?? [];
    if (source)
      return diagnostic("warning", "a second $finish ended the run before any final block", place(source, at));
    const [, word, code, rest = ""] = HEAD.exec(line) ?? UNTIMED.exec(line) ?? [];
    if (!word) return undefined;
    const [, internal = "", file = "", number, column, located = ""] = PLACE.exec(rest) ?? [];
    const loc = looksLikePath(file) ? place(file, number, column) : null;
    const text = loc ? internal + located : rest;
    const take = (next: string) => QUOTED.test(next);
    if (CLOSING.test(text) || (sawError && text === "Cannot continue")) return { take };
    if (previous?.format === verilator && completes(previous.marker, `%Error: ${rest}`)) return {};
    const { marker } = diagnostic(word, text, loc, code);
    const stops = marker.severity === "error" && text.startsWith("Assertion failed in ");
    return stops ? endedBy(marker, (next) => completes(marker, next)) : { marker, take };
  },
};
