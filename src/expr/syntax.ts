import type { Json } from "../core/json.js";

/** A stretch of the text that was parsed: `start` is its first character's index, and `end` the one after its last. */
export interface Span {
  start: number;
  end: number;
}

export type Arithmetic = "+" | "-" | "*" | "/" | "//" | "%" | "**";
export type Comparison = "==" | "!=" | "<" | "<=" | ">" | ">=";

export type Expression = Span &
  (
    | { kind: "literal"; value: Json }
    | { kind: "list"; entries: Expression[] }
    | { kind: "map"; entries: [string, Expression][] }
    | { kind: "text"; template: Template }
    | { kind: "current" }
    | { kind: "variable"; path: string[]; fallback?: Template }
    | { kind: "call"; name: string; args: Expression[] }
    | { kind: "field"; of: Expression; name: string }
    | { kind: "index"; of: Expression; index: Expression }
    | { kind: "slice"; of: Expression; from?: Expression; to?: Expression }
    | { kind: "elements"; of: Expression }
    | { kind: "not" | "negate"; of: Expression }
    | { kind: "pipe" | "and" | "or"; left: Expression; right: Expression }
    | { kind: "binary"; operator: Arithmetic | Comparison; left: Expression; right: Expression }
    | { kind: "choice"; condition: Expression; yes: Expression; no: Expression }
  );

export type Variable = Extract<Expression, { kind: "variable" }>;
export type Call = Extract<Expression, { kind: "call" }>;

/** Text with `${{ }}` in it: its plain stretches and its expressions, in order. */
export type Template = readonly (string | Expression)[];

/** A mistake in an expression, found while parsing or evaluating it. Whoever parsed the text knows its file. */
export class ExpressionError extends Error {
  readonly span: Span;

  constructor(message: string, { start, end }: Span) {
    super(message);
    this.span = { start, end };
  }
}

/** A value that an operation cannot take. The evaluator adds the place. */
export class ValueError extends Error {}

export const LIMITS = {
  /** Brackets and operators inside one another, in one expression. */
  nesting: 200,
  /** Filters that call filters. */
  filterDepth: 32,
  /** Operations in one evaluation. */
  steps: 5_000_000,
  /** Characters and elements in one value. */
  size: 16 * 1024 * 1024,
  /** For `shell()` and for a `run` filter. */
  processSeconds: 120,
} as const;
