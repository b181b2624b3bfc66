/** Many testbenches only print their failures, and would pass whatever the design does. */
import type { Top } from "./design.js";

const FORMAT = /%-?\d*\.?\d*[a-z]/gi;
const COLOUR = /\\0?33\[[\d;]*m/g;
/** A text up to its word for failure and the signs after that. After another word, `ERROR` may name what is tested. */
const FAILURE =
  /^(?:.*?(?:(?<!(?<!%\d*)\w )(?:\b|(?<=%s))(?:ERROR|FAIL|FAILURE)|(?:\b|(?<=%s))FAILED)|\W*Error(?=[:!]))\b[^\w%\\]{0,2}/;
/** Totals, signals and the titles of tests are printed when all is well too. */
const MAY_BE_GOOD = [
  /\bpass(ed)?\b|\b(no|expected) (err|fail)/i,
  /(?<!(test|case|vector|check|tc) ?#?)%\d*d (\w\S* )?(err|fail)/i,
  /(error|fail\w*)(\W*%\d*[bd]\W*(%\d*d\W*)?$| *=| (count|cnt|flag|bit|status|inject|recover|handling|test\b(?! *[%\d])))/i,
  /failed *: *$/i,
];
/** This fails a run already, and Icarus starts the line of an `$error` so. */
const KNOWN = "ERROR: ";

const isFailure = (line: string): boolean => FAILURE.test(line) && !MAY_BE_GOOD.some((pattern) => pattern.test(line));

/** Of the text between the formats, only the start, the word for failure and what follows it: each `.*` costs time. */
function patternOf(text: string): string {
  const literals = text.trimEnd().split(FORMAT);
  const at = literals.findIndex((literal) => /ERROR|FAIL|Error/.test(literal));
  const kept = literals.filter((_, index) => [0, at, at + 1].includes(index));
  return kept.map((literal) => literal.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join(".*");
}

function linesPrintedBy({ language, reached }: Top): string[] {
  const strings = language === "verilog" ? reached.flatMap((source) => source.strings) : [];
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
    .filter((line) => isFailure(line) && !line.startsWith(KNOWN))
    .flatMap((line) => [FAILURE.exec(line)?.[0] ?? line, line].map(patternOf).find(isTelling) ?? []);
  // Questa starts every line with a hash. A match on a line of `$error` would cost that its place.
  return patterns.length > 0 ? `^(?:# |(?!ERROR: ))((?:${[...new Set(patterns)].join("|")}).*)` : undefined;
}

export function hasChecks(top: Top): boolean {
  return top.reached.some(({ traits }) => traits.has("checks")) || linesPrintedBy(top).some(isFailure);
}
