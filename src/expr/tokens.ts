import { ExpressionError, type Span } from "./syntax.js";

/** `text` is a string's value, and otherwise the token as written. */
export interface Token extends Span {
  kind: "number" | "string" | "name" | "variable" | "symbol" | "end";
  text: string;
}

const SPACE = /\s*/y;
const PATTERNS: [Token["kind"], RegExp][] = [
  ["name", /[A-Za-z_]\w*/y],
  ["symbol", /\*\*|\/\/|&&|\|\||[=!<>]=|[-+*/%|!<>()[\]{}.,:]/y],
  ["number", /0[xX][\da-fA-F]+|\d+(\.\d+)?([eE][-+]?\d+)?/y],
  ["variable", /\$[A-Za-z_]\w*/y],
];

const HINTS: Record<string, string> = {
  "=": " Write '==' to compare.",
  "&": " Write '&&' or 'and'.",
  "?": " Write 'a if condition else b'.",
  $: " Inside '${{ }}' a name needs no braces of its own.",
};

export function matchAt(pattern: RegExp, source: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(source)?.[0];
}

function readString(source: string, start: number): Token {
  const quote = source[start];
  for (let at = start + 1; at < source.length; at++) {
    if (source[at] === "\\") at++;
    else if (source[at] === quote) {
      // Other backslashes stay, so that a regular expression needs no second layer of them.
      const text = source.slice(start + 1, at).replace(/\\([\\'"])/g, "$1");
      return { kind: "string", text, start, end: at + 1 };
    }
  }
  throw new ExpressionError("this string has no closing quote", { start, end: start + 1 });
}

/** The first token at or after an index. Tokens are read on demand, since plain text follows an expression. */
export function readToken(source: string, from: number): Token {
  const start = from + (matchAt(SPACE, source, from)?.length ?? 0);
  if (start >= source.length) return { kind: "end", text: "", start, end: start };
  if (source[start] === "'" || source[start] === '"') return readString(source, start);
  for (const [kind, pattern] of PATTERNS) {
    const text = matchAt(pattern, source, start);
    if (text !== undefined) return { kind, text, start, end: start + text.length };
  }
  const character = String.fromCodePoint(source.codePointAt(start) ?? 0);
  throw new ExpressionError(`unexpected '${character}' in an expression.${HINTS[character] ?? ""}`, {
    start,
    end: start + character.length,
  });
}
