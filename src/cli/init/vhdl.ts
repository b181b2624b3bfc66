import { captures, type Printed, type Source, traitsOf, type Unit } from "./source.js";

const COMMENT_OR_LITERAL = /--.*|\/\*[\s\S]*?\*\/|'.'|"[^"\n]*"/g;
const STRING = /"([^"\n]*)"/g;
const COMPLETION = /\b(?:architecture\s+\w+\s+of|package\s+body)\s+(\w+)\s+is\b/g;

// Under a condition it may stop.
const TOGGLES =
  /\b(?<!\b(?:then|else|while\b[^;]{0,200}\bloop)\s{1,200})(\w+)\s*<=\s*not\s*\(?\s*\1\s*\)?\s+after\s(?:(?!\bwhen\b)[^;])*;/;
/** A process of nothing but assignments and delays. */
const REPEATS = /\bprocess\s+(?:is\s+)?begin\s+(?:(?:\w+\s*<=|wait\s+for\b)[^;]*;\s*){2,50}end\s+process\b/;

const TRAITS = {
  stimulus: /\b(wait|after|report|assert)\b/,
  checks: /\b(assert|severity\s+(?!note\b|warning\b)\w+|vunit_lib|osvvm|uvvm_util)\b/,
  clock: new RegExp(`${TOGGLES.source}|${REPEATS.source}`),
  ends: /\benv\b/,
  opens: /\bfile\b/,
  synopsys: /\bieee\.std_logic_(arith|unsigned|signed|misc)\b/,
};

// Before VHDL-2008 a testbench could end only by failing.
const HAPPY_FAILURE = /"[^"\n]*\b(success|complete|finish|end of|ended|done|passed)[^"\n]*"\s*severity\s+failure\b/i;

const READ = /\bopen\s+read_mode\s+is\s+"([^"\n]+)"\s*;/gi;
const UNSET_GENERIC =
  /(?:\bgeneric\s*\(|;)\s*(?!(?:attribute|signal|shared|file|alias)\b)(?:constant\s+)?(\w+)[\w\s,]*:[^;:]*;/;

const REPORT = /(\bassert\b(?:[^;"]|"[^"\n]*"){0,500}?)?\breport\b((?:[^;"]|"[^"\n]*")*);/gi;
const SEVERITY = /\bseverity\s+(\w+)\s*$/i;
/** After a value, the word may be a label or a title: "READY 1, ERROR 0" or "Test 3: FAIL-safe mode". */
const LISTED_VALUE = /^(?:(?!fail|error)[^%])*%.*\b(?:error|fail(?:ed|ure)?)(?:-\w|\W*%)/i;
const WRITE = /\bs?write\s*\(\s*\w+\s*,((?:[^;"]|"[^"\n]*")*);/gi;

/** A concatenation as a format. Once its first literal has named a failure, the rest only describes that. */
function formatOf(expression: string): string {
  const pieces = expression.split(STRING).map((piece, at) => {
    if (at % 2 === 1) return piece;
    if (piece.replace(/string\s*'|[\s()&]/gi, "") === "") return "";
    return /image|str/i.test(piece) ? "%0d" : "%s";
  });
  const [before, first = "", after] = pieces;
  return before === "" && /err|fail|mismatch/i.test(first) ? first + (after ? "%0d" : "") : pieces.join("");
}

/** The reports whose severity lets the run pass, and what `textio` writes. */
function printedIn(text: string): Printed[] {
  const reports = [...text.matchAll(REPORT)].flatMap(([, assertion, rest = ""]) => {
    const severity = SEVERITY.exec(rest)?.[1] ?? (assertion ? "error" : "note");
    if (!/^(note|warning)$/i.test(severity)) return [];
    const format = formatOf(rest.replace(SEVERITY, ""));
    return { text: format, isUnsure: LISTED_VALUE.test(format) };
  });
  return [...reports, ...captures(text, WRITE).map((written) => ({ text: formatOf(written), isUnsure: true }))];
}

export function scanVhdl(file: string, raw: string): Source {
  const text = raw.replace(COMMENT_OR_LITERAL, (found) => (found.startsWith('"') ? found : " "));
  const code = text.replace(STRING, '""').toLowerCase();
  const entities = Array.from(
    code.matchAll(/\bentity\s+(\w+)\s+is\b([\s\S]*?)\bend\b/g),
    ([, name = "", header = ""]): Unit => {
      const hasPorts = /\bport\s*\(/.test(header);
      return { name, kind: "module", hasPorts, unset: hasPorts ? undefined : UNSET_GENERIC.exec(header)?.[1] };
    },
  );
  const declared = captures(code, /\b(?:package|context)\s+(\w+)\s+is\b/g);
  return {
    file,
    language: "vhdl",
    units: [...entities, ...declared.map((name): Unit => ({ name, kind: "declaration", hasPorts: false }))],
    completes: Array.from(code.matchAll(COMPLETION), ([, name = ""]) => name),
    mentions: {
      module: new Set([
        ...captures(code, /\bentity\s+\w+\.(\w+)/g),
        ...captures(code, /:\s*(?:component\s+)?(\w+)\s+(?:generic|port)\s+map\b/g),
      ]),
      declaration: new Set(captures(code, /\b(?!ieee\.|std\.)[a-z]\w*\.(\w+)/g)),
    },
    optional: [],
    includes: [],
    strings: captures(text, STRING),
    // A name that stands twice may be that of a file which it writes first.
    inputs: captures(text, READ).filter((name) => text.split(`"${name}"`).length === 2),
    printed: printedIn(text),
    binds: [],
    options: [],
    libraries: captures(code, /\blibrary\s+([\w\s,]+);/g).flatMap((names) => names.trim().split(/[\s,]+/)),
    traits: new Set([...traitsOf(code, TRAITS), ...traitsOf(text, { stops: HAPPY_FAILURE })]),
  };
}
