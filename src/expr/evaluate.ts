import { field, isMap, type Json, type JsonMap } from "../core/json.js";
import { groupBy } from "../core/objects.js";
import { didYouMean } from "../core/problem.js";
import { elementsOf, fieldOf, indexOf, isLenient, LENIENT, sliceOf } from "./access.js";
import { calleeOf, findFunction } from "./functions.js";
import { runScript } from "./processes.js";
import { type Filter, type Scope, scopeOf } from "./scope.js";
import {
  type Call,
  type Expression,
  ExpressionError,
  LIMITS,
  type Template,
  ValueError,
  type Variable,
} from "./syntax.js";
import { checkSize, describe, isTrue, keyOf, listOf, operate, render, sizeOf } from "./values.js";

interface Context {
  scope: Scope;
  /** `.`, which a pipe sets too. Undefined outside any. */
  current?: Json;
  /** `input` and `item`, which only a filter, `map`, `select` and `group_by` set. */
  element?: Json;
  filterDepth: number;
  /** Shared by the whole evaluation. */
  work: { steps: number };
}

/** Undefined is a value that `select` has rejected. It passes along a pipe, `map` drops it, and elsewhere it is null. */
type Outcome = Json | undefined;

/** Throws an ExpressionError. */
export function evaluate(expression: Expression, scope: Scope): Json {
  return value(expression, { scope, filterDepth: 0, work: { steps: 0 } });
}

/** A template that is exactly one expression gives that expression's value; any other gives text. */
export function evaluateTemplate(template: Template, scope: Scope): Json {
  const [only] = template;
  return template.length === 1 && typeof only === "object" ? evaluate(only, scope) : renderTemplate(template, scope);
}

/** What is substituted is not scanned again. */
export function renderTemplate(template: Template, scope: Scope): string {
  return text(template, { scope, filterDepth: 0, work: { steps: 0 } });
}

function text(template: Template, context: Context): string {
  let result = "";
  for (const part of template) {
    if (typeof part === "string") result += part;
    else {
      result += placed(part, () => {
        const rendered = render(value(part, context));
        checkSize(result.length + rendered.length);
        return rendered;
      });
    }
  }
  return result;
}

function placed<T>(expression: Expression, compute: () => T): T {
  try {
    return compute();
  } catch (error) {
    if (error instanceof ValueError) throw new ExpressionError(error.message, expression);
    if (error instanceof RangeError)
      throw new ExpressionError("this value is too large or nests too deeply", expression);
    throw error;
  }
}

function value(expression: Expression, context: Context): Json {
  return outcome(expression, context) ?? null;
}

function spend({ work }: Context, steps: number): void {
  work.steps += steps;
  if (work.steps > LIMITS.steps) {
    throw new ValueError(`this expression takes too long (the limit is ${LIMITS.steps} steps)`);
  }
}

/** The kinds whose work or result grows with their operands. */
const BUILDS = new Set<Expression["kind"]>(["list", "map", "binary", "call", "slice"]);

function outcome(expression: Expression, context: Context): Outcome {
  return placed(expression, () => {
    spend(context, 1);
    const result = compute(expression, context);
    if (result !== undefined && BUILDS.has(expression.kind)) {
      checkSize(sizeOf(result));
      if (typeof result === "string" || Array.isArray(result)) spend(context, result.length / 16);
    }
    return result;
  });
}

function compute(node: Expression, context: Context): Outcome {
  const of = (operand: Expression | undefined): Json => (operand ? value(operand, context) : null);
  switch (node.kind) {
    case "literal":
      return node.value;
    case "list":
      return node.entries.map(of);
    case "map":
      return Object.fromEntries(node.entries.map(([key, entry]) => [key, of(entry)]));
    case "text":
      return text(node.template, context);
    case "current":
      return currentOf(context);
    case "variable":
      return variable(node, context);
    case "call":
      return call(node, context);
    case "field":
      return fieldOf(of(node.of), node.name, isLenient(node.of));
    case "index":
      return indexOf(of(node.of), of(node.index));
    case "slice":
      return sliceOf(of(node.of), of(node.from), of(node.to));
    case "elements":
      return elementsOf(of(node.of));
    case "not":
      return !isTrue(of(node.of));
    case "negate": {
      const operand = of(node.of);
      if (typeof operand !== "number") throw new ValueError(`cannot negate ${describe(operand)}`);
      return 0 - operand;
    }
    case "and":
      return isTrue(of(node.left)) && isTrue(of(node.right));
    case "or":
      return isTrue(of(node.left)) || isTrue(of(node.right));
    case "pipe": {
      const current = outcome(node.left, context);
      return current === undefined ? undefined : outcome(node.right, { ...context, current });
    }
    case "binary":
      return operate(node.operator, of(node.left), of(node.right));
    case "choice":
      return outcome(isTrue(of(node.condition)) ? node.yes : node.no, context);
  }
}

function currentOf({ current, scope }: Context): Json {
  if (current !== undefined) return current;
  const inputs = scope.lookup(["inputs"]);
  if (inputs) return inputs.value;
  throw new ValueError("there is no current value here: put one and a '|' before this");
}

function lookUp(path: string[], { scope, element }: Context): ReturnType<Scope["lookup"]> {
  const [name, ...fields] = path;
  if ((name === "input" || name === "item") && element !== undefined) return { value: element, parts: 1 };
  return scope.lookup(path) ?? (name === "input" ? scope.lookup(["inputs", ...fields]) : undefined);
}

function variable(node: Variable, context: Context): Outcome {
  const { path, fallback } = node;
  const found = lookUp(path, context);
  if (fallback) {
    const fields = path.slice(found?.parts);
    const result = fields.reduce<Outcome>((map, name) => (isMap(map) ? field(map, name) : undefined), found?.value);
    return result ?? text(fallback, context);
  }
  if (found) {
    const lenient = LENIENT.has(path[0] ?? "");
    return path
      .slice(found.parts)
      .reduce((map, name, i) => fieldOf(map, name, lenient, path.slice(0, found.parts + i).join(".")), found.value);
  }
  const name = path.join(".");
  // As in `map(length)`.
  if (context.current !== undefined && findFunction(name, context.scope.filters)) {
    return call({ kind: "call", name, args: [], start: node.start, end: node.end }, context);
  }
  throw unknownVariable(node, context.scope);
}

export function unknownVariable(node: Variable, scope: Scope): ExpressionError {
  const [first = "", second] = node.path;
  if (first === "env" && second !== undefined) {
    const message = `the environment variable '${second}' is not set. Write 'env.${second}:-text' for a default.`;
    return new ExpressionError(message, node);
  }
  const name = node.path.join(".");
  const known = [...(scope.names?.(node.path) ?? [])];
  const hyphenated = known.find((each) => each.startsWith(`${name}-`));
  const suggestion = hyphenated
    ? ` In '${hyphenated}' the '-' subtracts. Write params['a-b'] for a parameter, and import a package with 'as'.`
    : didYouMean(name, known) || didYouMean(first, known);
  return new ExpressionError(`there is no variable named '${name}'.${suggestion}`, node);
}

function call(node: Call, context: Context): Outcome {
  const callee = calleeOf(node, context.scope.filters);
  if (callee.kind === "per-element") return perElement(node, context);
  const args = node.args.map((argument) => value(argument, context));
  if (callee.kind === "filter") return applyFilter(callee.filter, currentOf(context), args, context);
  const { subject, apply } = callee.native;
  if (subject === "none") return apply(null, args, context.scope);
  const [first] = args;
  return apply(subject === "either" && first !== undefined ? first : currentOf(context), args, context.scope);
}

function perElement({ name, args }: Call, context: Context): Outcome {
  const subject = currentOf(context);
  const each = (element: Json): Outcome => args[0] && outcome(args[0], { ...context, current: element, element });
  if (name === "select") {
    const holds = (element: Json): boolean => isTrue(each(element) ?? null);
    if (Array.isArray(subject)) return subject.filter(holds);
    return holds(subject) ? subject : undefined;
  }
  const list = listOf(subject ?? [], name);
  if (name === "map") return list.map(each).filter((result) => result !== undefined);
  return [...groupBy(list, (element) => keyOf(each(element) ?? null)).values()];
}

function applyFilter(filter: Filter, subject: Json, given: Json[], context: Context): Outcome {
  const { name, body, params } = filter;
  if (context.filterDepth >= LIMITS.filterDepth) {
    throw new ValueError(`filter '${name}' recurses too deeply (the limit is ${LIMITS.filterDepth} calls)`);
  }
  const args = [...given, ...params.slice(given.length).map((param) => param.value ?? null)];
  const named: JsonMap = Object.fromEntries(params.map((param, i) => [param.name, args[i] ?? null]));
  const home = filter.scope();
  const host = home.host ?? context.scope.host;
  if (body.kind === "run") return runScript({ name, ...body }, { value: subject, args, named }, { ...home, host });
  const positional = Object.fromEntries(args.map((argument, i) => [`arg${i}`, argument]));
  const scope = { ...scopeOf({ ...named, ...positional }, home), host };
  const filterDepth = context.filterDepth + 1;
  try {
    return outcome(body.expression, { scope, current: subject, element: subject, filterDepth, work: context.work });
  } catch (error) {
    // The body's positions are in another text, so the error moves to the call.
    if (!(error instanceof ExpressionError)) throw error;
    const isNamed = /^(in )?filter '/.test(error.message);
    throw new ValueError(isNamed ? error.message : `in filter '${name}': ${error.message}`);
  }
}
