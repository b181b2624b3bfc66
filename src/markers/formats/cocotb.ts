import type { Marker } from "../../core/marker.js";
import { type Diagnostic, diagnostic, type Format } from "../format.js";
import { python, traceback } from "./python.js";

const FAILED =
  /^\s*[\d.-]+ ?[a-z]?s +(?:INFO|WARNING|ERROR) +\S*regression +(?:\S+:\d+ +in \S+ +)?(?:(\S+) failed(:.*)?|Test Failed: (\S+).*)$/;
/** One that cocotb raised itself, as for a timeout, has no traceback. */
const BARE_EXCEPTION = /^ {20,}cocotb[\w.]*\.(\w+(?::.*)?)$/;
const TOTALS = /^\s*\*\* TESTS=\d+ PASS=\d+ FAIL=([1-9]\d*)/;
const EXPECTED = /^\s*[\d.-]+ ?[a-z]?s +INFO +\S*regression +.*\b(?:failed|errored) as expected/;
const NO_TESTS = /^\s*[\d.-]+ ?[a-z]?s +WARNING +\S*regression +(No tests .*)/;
/** Before time begins, which it writes so. The simulator then ends with 0, having run no test. */
const NO_START = /^\s*-\.--ns +(?:ERROR|CRITICAL) +\S*gpi +(?:\S+:\d+ +in \S+ +)?(\S.*)/;
/** With no traceback, from a Python in which it is not installed. */
const NO_PACKAGE = /^ModuleNotFoundError: (No module named '(?:pygpi|cocotb)')/;
/** What the simulator's interface complains of, cocotb lives with. */
const OF_SIMULATOR = /^(?:VPI|VHPI|FLI) /;

/** The traceback of a test that was meant to fail, which is indented to its line's message. */
const expectedFailure = (): Diagnostic => ({ take: (next) => /^ {20}|^\s*$/.test(next) && !next.includes("** TEST") });

/** The tracebacks that have been given to a test. */
const claimed = new WeakSet<Marker>();

export const cocotb: Format = {
  hint: /regression |\*\* TESTS=|-\.--ns |No module named /,
  start(line, context) {
    if (EXPECTED.test(line)) return expectedFailure();
    const [cause, none] = [(NO_START.exec(line) ?? NO_PACKAGE.exec(line))?.[1], NO_TESTS.exec(line)?.[1]];
    if (cause && !OF_SIMULATOR.test(cause)) return diagnostic("error", `cocotb could not start: ${cause}`, null);
    if (none) return diagnostic("warning", none, null);
    const failures = TOTALS.exec(line)?.[1];
    if (failures) return context.sawError ? {} : diagnostic("error", `${failures} cocotb test(s) failed`, null);
    const match = FAILED.exec(line.trimEnd());
    if (!match) return undefined;
    const failed = `${match[1] ?? match[3]} failed`;

    // cocotb 2 prints the traceback before this line, and cocotb 1 after it.
    const before = context.previous;
    if (before?.format === python && !claimed.has(before.marker) && !/ INFO /.test(line)) {
      before.marker.msg = `${failed}: ${before.marker.msg}`;
      claimed.add(before.marker);
      return {};
    }
    let after: Diagnostic | undefined;
    const found: Diagnostic = {
      ...diagnostic("error", failed + (match[2] ?? ""), null),
      take(next) {
        const raised = after ? undefined : BARE_EXCEPTION.exec(next)?.[1];
        if (raised) found.marker = diagnostic("error", `${failed}: ${raised}`, null).marker;
        if (!after) {
          after = raised ? {} : traceback(next, context);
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
