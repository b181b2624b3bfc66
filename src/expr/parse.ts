import { field, type Json } from "../core/json.js";
import { isBuiltIn } from "./built-ins.js";
import { type Arithmetic, type Comparison, type Expression, ExpressionError, LIMITS, type Template } from "./syntax.js";
import { matchAt, readToken, type Token } from "./tokens.js";

const OPEN = "${{";
const CLOSE = "}}";
const CONSTANTS: Record<string, Json> = { true: true, false: false, null: null, True: true, False: false };
const KEYWORDS = new Set(["and", "or", "not", "if", "else"]);
/** A filter of a package whose name has a hyphen, such as `my-lib.sources`. */
const QUALIFIED = /\w+(-\w+)*(\.\w+(-\w+)*)*\.[A-Za-z_]\w*/y;

const NOT = 3;
const SIGN = 8;
/** How tightly each binary operator binds. */
const POWERS: Record<string, number> = {
  ...{ "||": 1, or: 1, "&&": 2, and: 2 },
  ...{ "==": 4, "!=": 4, "<": 5, "<=": 5, ">": 5, ">=": 5 },
  ...{ "+": 6, "-": 6, "|": 6, "*": 7, "/": 7, "//": 7, "%": 7, "**": 9 },
};

/** Text with any number of `${{ }}` in it. Throws an ExpressionError. */
export function parseTemplate(source: string): Template {
  if (!source.includes(OPEN)) return source === "" ? [] : [source];
  return new Parser(source).template(false);
}

/** An expression with no braces around it, such as a filter's `expr`. Throws an ExpressionError. */
export function parseExpression(source: string): Expression {
  const parser = new Parser(source);
  const expression = parser.expression();
  parser.expectEnd();
  return expression;
}

export function hasExpression(text: string): boolean {
  return text.includes(OPEN);
}

class Parser {
  private readonly source: string;
  /** The end of the last token taken. */
  private at = 0;
  private ahead?: Token;
  private depth = 0;
  /** Inside brackets `a:-1` is a slice or a map entry, not a default. */
  private brackets = 0;
  /** Inside parentheses a default ends where they do. */
  private parentheses = 0;

  constructor(source: string) {
    this.source = source;
  }

  /** As the default of `x:-text`, it stops before the braces or the parenthesis that close the expression around it. */
  template(isDefault: boolean): Template {
    const parts: (string | Expression)[] = [];
    const { parentheses } = this;
    for (;;) {
      const open = this.source.indexOf(OPEN, this.at);
      const close = isDefault ? this.source.indexOf(parentheses > 0 ? ")" : CLOSE, this.at) : -1;
      const stop = close < 0 ? this.source.length : close;
      const isLast = open < 0 || open > stop;
      const text = this.source.slice(this.at, isLast ? stop : open);
      const kept = isLast && isDefault ? text.trimEnd() : text;
      if (kept !== "") parts.push(kept);
      this.moveTo(isLast ? this.at + kept.length : open + OPEN.length);
      if (isLast) return parts;
      if (!this.source.includes(CLOSE, this.at)) {
        throw new ExpressionError(`this '${OPEN}' has no closing '${CLOSE}'`, { start: open, end: this.at });
      }
      this.parentheses = 0;
      parts.push(this.expression());
      this.parentheses = parentheses;
      const { start } = this.peek();
      if (!this.source.startsWith(CLOSE, start)) throw this.unexpected(`an operator or '${CLOSE}'`);
      this.moveTo(start + CLOSE.length);
    }
  }

  expression(): Expression {
    const depth = this.deepen();
    let result = this.binary(1, false);
    if (this.accept("if")) {
      const condition = this.binary(1, false);
      this.expect("else");
      const no = this.expression();
      result = { kind: "choice", condition, yes: result, no, start: result.start, end: this.at };
    }
    this.depth = depth;
    return result;
  }

  expectEnd(): void {
    if (this.peek().kind !== "end") throw this.unexpected("an operator");
  }

  /** `piped`: it stands right after a `|`, so a bare name at its start is a function. */
  private binary(least: number, piped: boolean): Expression {
    const depth = this.deepen();
    const { start } = this.peek();
    let left = this.unary(piped);
    for (;;) {
      const { kind, text } = this.peek();
      const power = kind === "string" ? undefined : field(POWERS, text);
      if (power === undefined || power < least) break;
      this.take();
      this.deepen();
      const right = this.binary(text === "**" ? SIGN : power + 1, text === "|");
      const operands = { left, right, start, end: this.at };
      if (text === "|") left = { kind: "pipe", ...operands };
      else if (power < NOT) left = { kind: power === 1 ? "or" : "and", ...operands };
      else left = { kind: "binary", operator: text as Arithmetic | Comparison, ...operands };
    }
    this.depth = depth;
    return left;
  }

  private unary(piped: boolean): Expression {
    const { start } = this.peek();
    if (this.accept("!") || this.accept("not"))
      return { kind: "not", of: this.binary(NOT, false), start, end: this.at };
    if (this.accept("-")) return { kind: "negate", of: this.binary(SIGN, false), start, end: this.at };
    let of = this.primary(piped);
    for (;;) {
      if (this.accept(".")) of = { kind: "field", of, name: this.name(), start, end: this.at };
      else if (this.accept("[")) of = this.subscript(of, start);
      else return of;
      this.deepen();
    }
  }

  private subscript(of: Expression, start: number): Expression {
    if (this.accept("]")) return { kind: "elements", of, start, end: this.at };
    this.brackets++;
    const from = this.sees(":") ? undefined : this.expression();
    const isSlice = this.accept(":");
    const to = isSlice && !this.sees("]") ? this.expression() : undefined;
    this.expect("]");
    this.brackets--;
    const span = { start, end: this.at };
    return from && !isSlice ? { kind: "index", of, index: from, ...span } : { kind: "slice", of, from, to, ...span };
  }

  private primary(piped: boolean): Expression {
    const token = this.peek();
    const { kind, text, start, end } = token;
    if (kind === "variable" || (kind === "name" && !KEYWORDS.has(text))) return this.named(piped);
    if (kind === "string" || kind === "number") {
      this.take();
      return { kind: "literal", value: kind === "string" ? text : numberOf(token), start, end };
    }
    if (this.accept(".")) {
      const current: Expression = { kind: "current", start, end };
      const next = this.peek();
      if (next.kind !== "name" || next.start !== end) return current;
      return { kind: "field", of: current, name: this.name(), start, end: this.at };
    }
    if (this.accept("(")) {
      this.parentheses++;
      const inner = this.expression();
      this.parentheses--;
      this.expect(")");
      return inner;
    }
    if (this.accept("[")) {
      return { kind: "list", entries: this.series("]", () => this.expression()), start, end: this.at };
    }
    if (this.accept("{")) return { kind: "map", entries: this.series("}", () => this.entry()), start, end: this.at };
    throw this.unexpected("a value");
  }

  private entry(): [string, Expression] {
    const key = this.peek().kind === "string" ? this.take().text : this.name();
    this.expect(":");
    return [key, this.expression()];
  }

  private named(piped: boolean): Expression {
    const { kind, text, start, end } = this.take();
    const constant = field(CONSTANTS, text);
    if (constant !== undefined) return { kind: "literal", value: constant, start, end };
    if (piped && kind === "name") {
      if (text === "input" || text === "item") return { kind: "current", start, end };
      const name = isBuiltIn(text) ? text : (matchAt(QUALIFIED, this.source, start) ?? text);
      this.moveTo(start + name.length);
      return this.call(name, start);
    }
    const path = [kind === "variable" ? text.slice(1) : text];
    while (this.accept(".")) path.push(this.name());
    if (this.brackets === 0 && this.source.startsWith(":-", this.at)) {
      const nameEnd = this.at;
      this.moveTo(nameEnd + 2);
      return { kind: "variable", path, fallback: this.template(true), start, end: nameEnd };
    }
    if (kind === "name" && this.sees("(")) return this.call(path.join("."), start);
    return { kind: "variable", path, start, end: this.at };
  }

  private call(name: string, start: number): Expression {
    const args = this.accept("(") ? this.series(")", () => this.expression()) : [];
    return { kind: "call", name, args: name === "shell" ? args.map(asCommand) : args, start, end: this.at };
  }

  private series<T>(close: string, read: () => T): T[] {
    const entries: T[] = [];
    this.brackets++;
    while (!this.accept(close)) {
      entries.push(read());
      if (!this.accept(",") && !this.sees(close)) throw this.unexpected(`',' or '${close}'`);
    }
    this.brackets--;
    return entries;
  }

  private name(): string {
    if (this.peek().kind !== "name") throw this.unexpected("a name");
    return this.take().text;
  }

  /** Counts one more level, and gives the count before it. A chain of operators nests as brackets do. */
  private deepen(): number {
    if (this.depth >= LIMITS.nesting) {
      throw new ExpressionError(
        `this expression nests too deeply (the limit is ${LIMITS.nesting} levels)`,
        this.peek(),
      );
    }
    return this.depth++;
  }

  private peek(): Token {
    this.ahead ??= readToken(this.source, this.at);
    return this.ahead;
  }

  private moveTo(index: number): void {
    this.at = index;
    this.ahead = undefined;
  }

  private take(): Token {
    const token = this.peek();
    this.moveTo(token.end);
    return token;
  }

  private sees(text: string): boolean {
    const token = this.peek();
    return token.text === text && token.kind !== "string";
  }

  private accept(text: string): boolean {
    const seen = this.sees(text);
    if (seen) this.take();
    return seen;
  }

  private expect(text: string): void {
    if (!this.accept(text)) throw this.unexpected(`'${text}'`);
  }

  private unexpected(wanted: string): ExpressionError {
    const token = this.peek();
    const atEnd = token.kind === "end" || this.source.startsWith(CLOSE, token.start);
    const found = atEnd ? "the expression ends" : `found '${this.source.slice(token.start, token.end).slice(0, 40)}'`;
    return new ExpressionError(`expected ${wanted}, but ${found}`, token);
  }
}

function numberOf(token: Token): number {
  const value = Number(token.text);
  const isWhole = /^(0[xX].*|\d+)$/.test(token.text);
  if (isWhole ? Number.isSafeInteger(value) : Number.isFinite(value)) return value;
  throw new ExpressionError("this number is too large to be exact; write it as a string", token);
}

/** A command written out in `shell('…')` may hold expressions of its own. One that is computed is never scanned. */
function asCommand(argument: Expression): Expression {
  if (argument.kind !== "literal" || typeof argument.value !== "string" || !hasExpression(argument.value)) {
    return argument;
  }
  // The padding keeps the positions inside the string close to those in the whole text.
  const padding = argument.start + 1;
  const [first, ...rest] = parseTemplate(" ".repeat(padding) + argument.value);
  return { kind: "text", template: [String(first).slice(padding), ...rest], start: argument.start, end: argument.end };
}
