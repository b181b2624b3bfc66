import { isMap, type Json } from "../core/json.js";
import { UserError } from "../core/problem.js";
import {
  checkTemplate,
  LIMITS as EXPRESSION_LIMITS,
  ExpressionError,
  evaluateTemplate,
  hasExpression,
  parseExpression,
  parseTemplate,
  render,
  renderTemplate,
  type Scope,
  sizeOf,
  type Template,
} from "../expr/index.js";
import { formatCount } from "./limits.js";
import { mistake } from "./problems.js";
import { entries, items, locateWithin, type Source, type Text, type Written } from "./written.js";

// The text of a base task, or of a matrix body, is evaluated once for each instance.
const TEMPLATES = new WeakMap<Source, Map<string, Template>>();

function expressionMistake(text: Text, { message, span }: ExpressionError): UserError {
  return mistake(message, locateWithin(text, span.start, span.end - span.start));
}

/** Does the work, and gives any mistake in the text's expressions its place in the file. */
export function within<T>(text: Text, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof ExpressionError ? expressionMistake(text, error) : error;
  }
}

export function templateOf(text: Text): Template {
  const known = TEMPLATES.get(text.source) ?? new Map<string, Template>();
  TEMPLATES.set(text.source, known);
  const template = known.get(text.value) ?? within(text, () => parseTemplate(text.value));
  known.set(text.value, template);
  return template;
}

/** For a text whose braces are optional, such as a condition. */
export function bareTemplateOf(text: Text): Template {
  return hasExpression(text.value) ? templateOf(text) : [within(text, () => parseExpression(text.value))];
}

export function expandText(text: Text, scope: Scope): string {
  return hasExpression(text.value) ? within(text, () => renderTemplate(templateOf(text), scope)) : text.value;
}

export function holdsExpression(value: Json): boolean {
  if (typeof value === "string") return hasExpression(value);
  return typeof value === "object" && value !== null && Object.values(value).some(holdsExpression);
}

export function checkSize(value: Json, at: Written): Json {
  if (sizeOf(value) <= EXPRESSION_LIMITS.size) return value;
  throw mistake(`this value is past the limit of ${formatCount(EXPRESSION_LIMITS.size)} characters or elements`, at);
}

/**
 * A value with its expressions evaluated, at any depth. One that is a whole string keeps its type, but as an element of
 * a list: there a list is spliced in, and a scalar becomes text unless `keepTypes` is set.
 */
export function expand(written: Written, scope: Scope, keepTypes = false): Json {
  const { value } = written;
  if (!holdsExpression(value)) return value;
  if (typeof value === "string") {
    const text = written as Text;
    return within(text, () => evaluateTemplate(templateOf(text), scope));
  }
  if (isMap(value)) {
    const pairs = entries(written).map(([key, entry]) => [key, expand(entry, scope, keepTypes)]);
    return checkSize(Object.fromEntries(pairs), written);
  }
  const parts = items(written).map((item) => {
    const element = expand(item, scope, keepTypes);
    if (typeof item.value !== "string" || isMap(element)) return [element];
    return Array.isArray(element) ? element : [keepTypes ? element : render(element)];
  });
  checkSize(parts, written);
  return parts.flat();
}

/** The value of a text whose braces are optional. */
export function evaluateBare(written: Written, scope: Scope): Json {
  if (typeof written.value !== "string") return written.value;
  const text = written as Text;
  return within(text, () => evaluateTemplate(bareTemplateOf(text), scope));
}

/** Throws for the mistakes that show without evaluating: bad syntax, unknown filters and unknown variables. */
export function checkExpressions(written: Written, scope: Scope, isDefined: (path: string[]) => boolean): void {
  if (typeof written.value !== "string") {
    for (const part of [...items(written), ...entries(written).map(([, entry]) => entry)]) {
      checkExpressions(part, scope, isDefined);
    }
  } else if (hasExpression(written.value)) checkText(written as Text, templateOf(written as Text), scope, isDefined);
}

export function checkText(text: Text, template: Template, scope: Scope, isDefined: (path: string[]) => boolean): void {
  const errors = checkTemplate(template, scope, isDefined);
  if (errors.length > 0) throw new UserError(errors.flatMap((error) => expressionMistake(text, error).problems));
}
