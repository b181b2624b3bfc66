/** Many testbenches only print their failures, and would pass whatever the design does. */
import type { Top } from "./design.js";
import type { Language } from "./source.js";

const FORMAT = /%-?\d*\.?\d*[a-z]/gi;
const COLOUR = /\\0?33\[[\d;]*m/g;
/** A text up to its word for failure and the signs after that. After another word, `ERROR` may name what is tested. */
const FAILURE =
  /^(?:.*?(?:(?<!(?<!%\d*)\w )(?:\b|(?<=%s))(?:ERROR|FAIL|FAILURE)|(?:\b|(?<=%s))FAILED)|\W*Error(?=[:!]))\b[^\w%\\]{0,2}/;
/** Wordings that tell of a failure in any letter case. */
const PLAINLY =
  /^(?:(?:.*?[^\w%])??(?<!%\d*d )(?:test(?:case|bench)?|simulation)(?: %\d*[ds])? fail(?:ed)?\b(?! \w*(?:count|cnt|test))|\W*(?:(?:\w+|%\w+): )?(?:error(?: at | in |, | :|\. )|mismatch(?: at |:|!)))/i;
/** Those also start titles and measurements. */
const TITLE = /^\W*(?:info|note)\b|^[-=]{3} *error.*[-=]{3} *$|\b(?:inject|checking|limit)/i;
/** A total that tells of one unless it is zero. */
const TOTAL = /^[^%]*%\d*d( (?:tests?|test ?cases?|checks?) failed)\b[^%]*$/i;
/** The same after a count of passes, or after a verdict. The groups are the words before and after it. */
const TALLIES = [
  /^[^%]*%\d*d( (?:\w+ )?pass\w*[^\w%]+)%\d*d( (?:\w+ )?failed)\b/i,
  /^([^\w%]*FAIL(?:ED)?[^\w%]+)%\d*d( (?:error|mismatch))/,
];
/** A verdict at the start, and then words: whatever they are, they say what failed. */
const VERDICT = /^\W*FAIL(?:ED)?(?:: |\] )[a-z]{2}/;
const HINT = /\b(?:errors?|fail(?:ed|ure)?|mismatch|wrong|incorrect)\b/i;
/** Totals, signals and the titles of tests are printed when all is well too. */
const MAY_BE_GOOD = [
  /\bpass(ed)?\b|\b(no|expected) (err|fail)/i,
  /(?<!(test|case|vector|check|tc) ?#?|\btest failed\b.*)%\d*d (\w\S* )?(err|fail)/i,
  /(error|fail\w*|mismatch)(\W*%\d*[bd]\W*(%\d*d\W*)?$| *=| (count|cnt|flag|bit|status|inject|recover|handling|test\b(?! *[%\d])))/i,
  /failed *: *$|(failed|mismatch)\W*%\d*d ?(of|out of|\/) ?%/i,
];
/** This fails a run already, and Icarus starts the line of an `$error` so. */
const KNOWN = "ERROR: ";

/** What comes before a printed line. For VHDL it has two groups: the file and the line. */
const STARTS: Record<Language, string> = {
  // Questa starts every line with a hash. A match on a line of `$error` would cost that its place.
  verilog: "^(?:# |(?!ERROR: ))",
  vhdl: String.raw`^([^:]+):(\d+):\d+:@[^:]+:\((?:assertion|report) (?:note|warning)\): `,
};

const mayBeGood = (line: string): boolean => !VERDICT.test(line) && MAY_BE_GOOD.some((pattern) => pattern.test(line));
const startOfFailure = (line: string): string | undefined =>
  (FAILURE.exec(line) ?? (TITLE.test(line) ? null : PLAINLY.exec(line)))?.[0];
const isFailure = (line: string): boolean => startOfFailure(line) !== undefined && !mayBeGood(line);

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** For a line with a count of failures, the pattern of those in which that is not zero. */
function totalIn(line: string): string | undefined {
  const words = TOTAL.exec(line)?.[1];
  if (words) return `.*(?<![\\d/]|of )[1-9]\\d*${words}`;
  const [, before, after] = TALLIES.map((tally) => tally.exec(line)).find(Boolean) ?? [];
  return before && `.*${escaped(before)} *0*[1-9]\\d*${after}`;
}

/** Of the text between the formats, only the start, the word for failure and what follows it: each `.*` costs time. */
function patternOf(text: string): string {
  const literals = text.trimEnd().split(FORMAT);
  const at = literals.findIndex((literal) => /error|fail|mismatch/i.test(literal));
  const kept = literals.filter((_, index) => [0, at, at + 1].includes(index));
  return kept.map(escaped).join(".*");
}

function linesPrintedBy({ language, reached }: Top): string[] {
  const strings = reached.flatMap((source) => source.printed);
  if (language === "vhdl") return strings;
  const decoded = (text: string) => text.replace(COLOUR, "").replaceAll("\\t", "\t").replaceAll('\\"', '"');
  // A lone word or a leading space comes after something else, as in `$display($time, " FAIL")`.
  const whole = (line: string) => line.replaceAll("%%", "%s").replace(/^(?= \S|FAIL(ED)?$)/, "%s");
  return strings.flatMap((text) => decoded(text).split("\\n")).map(whole);
}

/** A regular expression for the lines with which a testbench announces a failure; undefined if it needs none. */
export function failurePattern(top: Top): string | undefined {
  const lines = linesPrintedBy(top);
  const others = lines.filter((line) => !isFailure(line)).map((line) => line.replace(FORMAT, "0"));
  const isTelling = (pattern: string) => !others.some((other) => other.match(`^${pattern}`));
  const patterns = lines
    .filter((line) => isFailure(line) && !(top.language === "verilog" && line.startsWith(KNOWN)))
    .flatMap((line) => [startOfFailure(line) ?? line, line].map(patternOf).find(isTelling) ?? []);
  const totals = lines.flatMap((line) => totalIn(line) ?? []);
  const all = [...new Set([...patterns, ...totals])];
  return all.length > 0 ? `${STARTS[top.language]}((?:${all.join("|")}).*)` : undefined;
}

/** A line that may tell of a failure, and that the testbench's matcher leaves alone. */
export function unmatchedHint(top: Top): string | undefined {
  const isHint = (line: string) => HINT.test(line) && !mayBeGood(line) && !line.startsWith(KNOWN);
  const isGuessed = failurePattern(top) !== undefined;
  return linesPrintedBy(top).find((line) => isHint(line) && !(isGuessed && (isFailure(line) || totalIn(line))));
}

export function hasChecks(top: Top): boolean {
  return (
    top.reached.some(({ traits }) => traits.has("checks")) ||
    linesPrintedBy(top).some((line) => isFailure(line) || totalIn(line) !== undefined)
  );
}
