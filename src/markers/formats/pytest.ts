import type { MarkerLoc } from "../../core/marker.js";
import { type Diagnostic, diagnostic, type Format, place } from "../format.js";
import { isOwnCode } from "./python.js";

/** A name that fills the line gets one underscore on each side. */
const HEADING = /^(?:_{2,}|_(?=.{36})) (?!_ )(\S.*) _+$/;
const SECTION = /^={2,} (X?FAILURES|ERRORS|short test summary info) ={2,}$/;
const END = /^(?:={2,}|-{2,} Captured) /;
/** It ends a frame that is shown in full, and starts one that is shown in short. */
const FRAME = /^([^:\s][^:]*\.py):(\d+):(?: |$)/;
const RAISED = /^E {3,}(\S.*)/;
/** Source and messages, in which another tool's words are only quoted. */
const QUOTED = /^(?:E(?: |$)|[> ] {3})/;
const MOST_LINES = 1000;

/** A failure's section of pytest's report, marked at its deepest frame in the project. */
export const pytest: Format = {
  hint: /== (?:X?FAILURES|ERRORS|short test summary info) ==|_(?<![^\n]_)_* [^\n]{1,1000} _/,
  start(heading, context) {
    const section = SECTION.exec(heading)?.[1];
    if (section) context.sections.set(pytest, section);
    const isOfFailures = /^(?:FAILURES|ERRORS)$/.test(context.sections.get(pytest) ?? "");
    const name = isOfFailures ? HEADING.exec(heading)?.[1] : undefined;
    if (name === undefined) return undefined;
    let [left, wasRaised] = [MOST_LINES, false];
    let text: string | undefined;
    let own: MarkerLoc | undefined;
    const found: Diagnostic = {
      take: (line) => QUOTED.test(line) && found.absorb?.(line) === true,
      absorb(line) {
        if (left-- <= 0 || END.test(line)) return false;
        const raised = RAISED.exec(line)?.[1];
        // Of chained exceptions the last counts, and of its lines the first.
        if (raised && !wasRaised) text = raised;
        wasRaised = /^E(?: |$)/.test(line);
        const [, file, number] = FRAME.exec(line) ?? [];
        if (file && isOwnCode(file, context)) own = place(file, number) ?? own;
        if (text && own) found.marker = diagnostic("error", `${name}: ${text}`, own).marker;
        return true;
      },
    };
    return found;
  },
};
