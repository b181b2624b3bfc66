/** Many testbenches only print their failures, and would pass whatever the design does. */
import { literally } from "../../core/wildcard.js";
import type { Top } from "./design.js";
import type { Language, Printed } from "./source.js";

const FORMAT = /%-?\d*\.?\d*[a-z]/gi;
const COLOUR = /(?:\\0?33|\\x1[bB]|%c)\[[\d;]*m/g;
/** A text up to its word for failure and the signs after that. After another word, `ERROR` may name what is tested. */
const FAILURE =
  /^(?:.*?(?:(?<!(?<!%\d*)\w )(?:\b|(?<=%s))(?:ERROR|FAIL|FAILURE)|(?:\b|(?<=%s))FAILED)|\W*Error(?=[:!]))\b[^\w%\\]{0,2}/;
/** Wordings that tell of a failure in any letter case. */
const PLAINLY =
  /^(?:(?:.*?[^\w%])??(?<!%\d*d )(?:test(?:case|bench)?|simulation)(?: %\d*[ds])? fail(?:ed)?\b(?! \w*(?:count|cnt|test))|\W*(?:(?:\w+|%\w+): )?(?:error(?: at | in |, | :|\. )|mismatch(?: at |:|!)))/i;
/** Those also start titles and measurements. */
const TITLE = /^\W*(?:info|note)\b|^[-=]{3} *error.*[-=]{3} *$|\b(?:inject|checking|limit)/i;
/** A total that tells of one unless it is zero. */
const TOTAL = /^[^%]*%\d*d( (?:tests?|test ?cases?|checks?) (?:failed|did not (?:pass|complete)))\b[^%]*$/i;
const TOTAL_LAST = /^([^%]*\b(?:(?:tests|cases|checks) failed|failed (?:tests|cases|checks))[^\w%]+)%\d*d[^\w%]*$/i;
/** The same after a count of passes, or after a verdict. The groups are the words before and after it. */
const TALLIES = [
  /^[^%]*%\d*d( (?:\w+ )?pass\w*[^\w%]+)%\d*d( (?:\w+ )?failed)\b/i,
  /^([^\w%]*FAIL(?:ED)?[^\w%]+)%\d*d( (?:error|mismatch))/,
  /^(?!.*(?:inject|\bexpected))([^%]*\b(?:FAIL(?:ED)?\b|ERROR[:!])[^%]*)%\d*d( (?:error|mismatch))/,
];
/** A verdict at the start, and then words: whatever they are, they say what failed. */
const VERDICT = /^\W*FAIL(?:ED)?(?:: |\] )[a-z]{2}/;
/** As a run's last words, it means that the design hung. */
const GIVES_UP = /^.*?\b(?:timed?[ -]?out|watchdog (?:expired|fired)|fatal)\b(?! test)/i;
/** A closing summary has those words too, with a count or with one of these. */
const SUMS_UP =
  /(?<!not |never )\b(?:done|complete|success|finished|ok\b)|\b(?:no|without|expected)\b|(?<!\b(?:at|after|time|cycle)\W{1,2}|^\W*(?=%\d*d\W*[\]:]))%\d*d/i;
const HINT = /\b(?:errors?|fail(?:ed|ure)?|mismatch|wrong|incorrect|fatal|timed out|time-?out(?=\W*$))\b/i;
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

/** The line up to where it has said that it is a failure; undefined for any other. */
function startOfFailure({ text, isLast }: Printed): string | undefined {
  if (mayBeGood(text)) return undefined;
  const found = FAILURE.exec(text) ?? (TITLE.test(text) ? null : PLAINLY.exec(text));
  return (found ?? (isLast && !SUMS_UP.test(text) ? GIVES_UP.exec(text) : null))?.[0];
}

const isFailure = (line: Printed): boolean => startOfFailure(line) !== undefined;
const isKnown = ({ text, follows }: Printed): boolean => text.startsWith(KNOWN) && !follows;

/** For a line with a count of failures, the pattern of those in which that is not zero. */
function totalIn(line: string): string | undefined {
  const words = TOTAL.exec(line)?.[1];
  if (words) return `.*(?<![\\d/]|of )0*[1-9]\\d*${words}`;
  const label = TOTAL_LAST.exec(line)?.[1];
  if (label) return `.*${literally(label.trim())} *0*[1-9]`;
  const [, before, after] = TALLIES.map((tally) => tally.exec(line)).find(Boolean) ?? [];
  return before && `.*${literally(before)} *0*[1-9]\\d*${after}`;
}

/** Of the text between the formats, only the start, the word for failure and what follows it: each `.*` costs time. */
function patternOf(text: string): string {
  const literals = text.trimEnd().split(FORMAT);
  const at = literals.findIndex((literal) => /error|fail|mismatch/i.test(literal) || GIVES_UP.test(literal));
  const kept = literals.filter((_, index) => [0, at, at + 1].includes(index));
  return kept.map(literally).join(".*");
}

function linesPrintedBy({ language, reached }: Top): Printed[] {
  const strings = reached.flatMap((source) => source.printed);
  if (language === "vhdl") return strings;
  const decoded = (text: string) => text.replace(COLOUR, "").replaceAll("\\t", "\t").replaceAll('\\"', '"');
  // A lone word or a leading space comes after something else, as in `$display($time, " FAIL")`.
  const whole = (line: string) => line.replaceAll("%%", "%s").replace(/^(?= \S|FAIL(ED)?$)/, "%s");
  const lines = strings.flatMap(({ text, follows, isLast }) =>
    decoded(text)
      .split("\\n")
      .map((line, at) => ({ text: whole(line), follows: follows && at === 0, isLast })),
  );
  return [...new Map(lines.map((line) => [JSON.stringify(line), line])).values()];
}

/** Each line that announces a failure, with a pattern that no other line matches, where there is one. */
function patternsOf(top: Top): Map<string, string[]> {
  const lines = linesPrintedBy(top).filter(({ isUnsure }) => !isUnsure);
  const failing = new Set(lines.filter(isFailure).map(({ text }) => text));
  const others = lines.filter(({ text }) => !failing.has(text)).map(({ text }) => text.replace(FORMAT, "0"));
  const isTelling = (pattern: string) => !others.some((other) => other.match(`^${pattern}`));
  const patterns = new Map<string, string[]>();
  for (const line of lines) {
    const start = top.language === "verilog" && isKnown(line) ? undefined : startOfFailure(line);
    const exact = start === undefined ? [] : [start, line.text].map(patternOf);
    const anywhere = line.follows ? exact.map((pattern) => pattern.replace(/^(\.\*)?/, ".*")) : [];
    const found = [[...anywhere, ...exact].find(isTelling), totalIn(line.text)].filter((one) => one !== undefined);
    if (found.length > 0) patterns.set(line.text, [...(patterns.get(line.text) ?? []), ...found]);
  }
  return patterns;
}

/** A regular expression for the lines with which a testbench announces a failure; undefined if it needs none. */
export function failurePattern(top: Top): string | undefined {
  const all = [...new Set([...patternsOf(top).values()].flat())];
  return all.length > 0 ? `${STARTS[top.language]}((?:${all.join("|")}).*)` : undefined;
}

const asserts = ({ reached }: Top): boolean => reached.some(({ traits }) => traits.has("checks"));

/** A line that may tell of a failure, and that the testbench's matcher leaves alone. */
export function unmatchedHint(top: Top): string | undefined {
  const matched = patternsOf(top);
  const left = linesPrintedBy(top).flatMap((line) => (isKnown(line) || matched.has(line.text) ? [] : line.text));
  const isDoubtful = (text: string) => !TITLE.test(text) && (FAILURE.test(text) || PLAINLY.test(text));
  const isCheckedCount = (text: string) => asserts(top) && /%\d*d/.test(text);
  return (
    left.find((text) => HINT.test(text) && !mayBeGood(text)) ??
    left.find((text) => isDoubtful(text) && !isCheckedCount(text))
  );
}

export function hasChecks(top: Top): boolean {
  return (
    asserts(top) ||
    linesPrintedBy(top).some((line) => isFailure({ text: line.text }) || totalIn(line.text) !== undefined)
  );
}
