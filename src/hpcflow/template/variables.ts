/** `<<var:N>>`, which is replaced in a template's text before that is parsed. */
import { field } from "../../core/json.js";
import { yaml } from "../../core/libraries.js";
import { didYouMean, type Problem, UserError } from "../../core/problem.js";
import { locateSpan, type Origin } from "../../flow/written.js";

const PLACEHOLDER = /<<var:([^[\]<>\n]+)(?:\[default=(.*?)\])?>>|<<(demo_data_file):|<<var:/g;

const MALFORMED = "this stays as it is written. A variable is <<var:NAME>> or <<var:NAME[default=VALUE]>>";

type Span = [start: number, end: number];

/** YAML's own. A line of a block of text may start with `#` too. */
function commentsIn(text: string): Span[] {
  const { Lexer, CST } = yaml();
  const spans: Span[] = [];
  let [at, isScalar] = [0, false];
  for (const lexeme of new Lexer().lex(text)) {
    if (!isScalar && lexeme.startsWith("#")) spans.push([at, at + lexeme.length]);
    isScalar = lexeme === CST.SCALAR;
    if (!isScalar && lexeme !== CST.DOCUMENT && lexeme !== CST.FLOW_END) at += lexeme.length;
  }
  return spans;
}

/** What lies within a value counts as its placeholder. `edits` are in order, as spans of the new text and the old. */
function offsetBefore(edits: [Span, Span][], at: number): number {
  const [now, before] = edits.findLast(([[start]]) => start <= at) ?? [];
  if (!now || !before) return at;
  return at < now[1] ? before[0] : before[1] + at - now[1];
}

/** Throws a UserError for a variable with no value. */
export function fillVariables(
  file: string,
  text: string,
  vars: Record<string, string>,
  warnings: Problem[],
): { filled: string; origin: Origin } {
  const source = { file, text, table: [] };
  const problems: Problem[] = [];
  const used = new Set<string>();
  const edits: [Span, Span][] = [];
  let comments: Span[] | undefined;
  let growth = 0;
  const fill = (whole: string, name?: string, fallback?: string, refused?: string, at = 0): string => {
    comments ??= commentsIn(text);
    if (comments.some(([start, end]) => start <= at && at < end)) return whole;
    if (name !== undefined) used.add(name);
    const value = name === undefined ? undefined : (field(vars, name) ?? fallback);
    if (value !== undefined) {
      if (value === fallback && value.includes("<<var:")) {
        const message = "a default cannot be another variable";
        warnings.push({ severity: "warning", message, location: locateSpan(source, at, at + whole.length) });
      }
      const start = at + growth;
      edits.push([
        [start, start + value.length],
        [at, at + whole.length],
      ]);
      growth += value.length - whole.length;
      return value;
    }
    const location = locateSpan(source, at, at + whole.length);
    // A line that starts so may be a comment of a script.
    const mayBeComment = /^[ \t]*#/.test(text.slice(text.lastIndexOf("\n", at) + 1, at));
    if (refused) {
      if (!mayBeComment) problems.push({ severity: "error", message: `"${refused}" is not supported`, location });
    } else if (name === undefined) warnings.push({ severity: "warning", message: MALFORMED, location });
    else {
      const message = `the variable '${name}' has no value. Give it one with --var ${name} VALUE`;
      (mayBeComment ? warnings : problems).push({ severity: mayBeComment ? "warning" : "error", message, location });
    }
    return whole;
  };
  const filled = text.replace(PLACEHOLDER, fill);
  if (problems.length > 0) throw new UserError(problems);
  for (const name of Object.keys(vars).filter((given) => !used.has(given))) {
    warnings.push({ severity: "warning", message: `the template has no <<var:${name}>>.${didYouMean(name, used)}` });
  }
  return { filled, origin: { source, offsetOf: (at) => offsetBefore(edits, at) } };
}
