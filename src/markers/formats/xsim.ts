import { type Diagnostic, diagnostic, type Format, place, untilTimeLine } from "../format.js";
import { yosys } from "./yosys.js";

const TOOL = /^(ERROR|FATAL_ERROR|WARNING|CRITICAL WARNING): \[([\w-]+ \d+-\d+)\] (.*)/;
const RUN_TIME = /^\W*(Error|Fatal|Failure|Warning): ?(.*)/;

export const xsim: Format = {
  hint: /(?:ERROR|WARNING): \[|(?:Error|Fatal|Failure|Warning):/,
  start(line, context) {
    const [, level, code, rest = ""] = TOOL.exec(line) ?? [];
    if (level) {
      const at = /\[([^[\]]+):(\d+)\]\s*$/.exec(rest);
      return diagnostic(level, rest.slice(0, at?.index), place(at?.[1], at?.[2]), code);
    }
    const [, word, text = ""] = RUN_TIME.exec(line) ?? [];
    if (!word) return undefined;
    // Any program may print `Error: text`. Only the time line makes it xsim's; without one, a warning is Yosys's.
    const found: Diagnostic = { marker: yosys.start(line, context)?.marker };
    const { marker } = diagnostic(word, text || `$${word.toLowerCase()}`, null);
    found.absorb = untilTimeLine(marker, () => {
      found.marker = marker;
    });
    return found;
  },
};
