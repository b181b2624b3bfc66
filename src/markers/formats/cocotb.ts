import { type Diagnostic, diagnostic, type Format } from "../format.js";
import { python, traceback } from "./python.js";

const FAILED =
  /^\s*[\d.-]+ ?[a-z]?s +(?:INFO|WARNING|ERROR) +\S*regression +(?:\S+:\d+ +in \S+ +)?(?:(\S+) failed(?::.*)?|Test Failed: (\S+).*)$/;
const TOTALS = /^\s*\*\* TESTS=\d+ PASS=\d+ FAIL=([1-9]\d*)/;

export const cocotb: Format = {
  hint: /regression |\*\* TESTS=/,
  start(line, context) {
    const failures = TOTALS.exec(line)?.[1];
    if (failures) return context.sawError ? {} : diagnostic("error", `${failures} cocotb test(s) failed`, null);
    const match = FAILED.exec(line.trimEnd());
    if (!match) return undefined;
    const failed = `${match[1] ?? match[2]} failed`;

    // cocotb 2 prints the traceback before this line, and cocotb 1 after it.
    const before = context.previous;
    if (before?.format === python && !/ INFO /.test(line)) {
      before.marker.msg = `${failed}: ${before.marker.msg}`;
      before.format = cocotb;
      return {};
    }
    let after: Diagnostic | undefined;
    const found: Diagnostic = {
      ...diagnostic("error", failed, null),
      take(next) {
        if (!after) {
          after = traceback(next, context);
          return after !== undefined;
        }
        const taken = after.take?.(next) === true;
        if (after.marker) found.marker = { ...after.marker, msg: `${failed}: ${after.marker.msg}` };
        return taken;
      },
    };
    return found;
  },
};
