/** The conditions of `iff` and of control flow. */
import { quietly } from "../core/problem.js";
import { type Expression, evaluate, hasExpression, isTrue, type Scope, variablesIn } from "../expr/index.js";
import { bareTemplateOf, evaluateBare, templateOf } from "./evaluate.js";
import { mistake, type Problems } from "./problems.js";
import type { Text, Written } from "./written.js";

/** The environment and `-D` can give only text. */
const NO = /^\s*(false|no|off|0)\s*$/i;
const OPERATOR = /[=!<>]=| [<>] |&&|\|\|/;
const OPERATOR_WORD = / (?:and|or) /;

/** A default runs to the closing braces, so in `x:-a == 'b'` nothing is compared. */
function refuseSwallowed(text: Text): void {
  const swallower = variablesIn(bareTemplateOf(text)).find(({ fallback = [], start }) => {
    const words = fallback.filter((part) => typeof part === "string").join("");
    return OPERATOR.test(words) || (OPERATOR_WORD.test(words) && !text.value.slice(0, start).trimEnd().endsWith("("));
  });
  if (!swallower) return;
  const advice = `Put it in parentheses, as in (${swallower.path.join(".")}:-text) == 'text'`;
  throw mistake(`all that follows ':-' is the default's text, so nothing is compared. ${advice}`, text);
}

/** Whether a condition holds. It does not when its value is a word for "no". */
export function holds(written: Written, scope: Scope): boolean {
  if (typeof written.value === "string" && hasExpression(written.value)) {
    const parts = templateOf(written as Text).filter((part) => typeof part !== "string" || part.trim() !== "");
    if (parts.length > 1)
      throw mistake("put the whole condition within one ${{ }}: as text it is always true", written);
  }
  if (typeof written.value === "string" && written.value.includes(":-")) refuseSwallowed(written as Text);
  const value = evaluateBare(written, scope);
  return typeof value === "string" ? value.trim() !== "" && !NO.test(value) : isTrue(value);
}

function operandsOf(node: Expression): Expression[] {
  const direct =
    node.kind === "not" ? [node.of] : node.kind === "and" || node.kind === "or" ? [node.left, node.right] : [];
  return direct.flatMap((operand) => [operand, ...operandsOf(operand)]);
}

/** Text never equals a number or a boolean, so with `FULL=1` the condition `env.FULL == 1` does not hold. */
function unlikeComparison(node: Expression, scope: Scope): string | undefined {
  if (node.kind !== "binary" || (node.operator !== "==" && node.operator !== "!=")) return undefined;
  const { left, right } = node;
  if (left.kind !== "variable" || right.kind !== "literal" || typeof right.value === "string") return undefined;
  const [name, value] = [left.path.join("."), String(right.value)];
  if (quietly(() => evaluate(left, scope)) !== value) return undefined;
  return `${name} is the text '${value}', which never equals ${value}. Write ${name} ${node.operator} '${value}'`;
}

/** To an operator any text is true, so with `SKIP=0` neither `env.SKIP` nor `not env.SKIP` holds. */
export function warnOfTextOperands(written: Written, scope: Scope, problems: Problems): void {
  const parts = typeof written.value === "string" ? bareTemplateOf(written as Text) : [];
  const wholes = parts.filter((part) => typeof part !== "string");
  const operands = wholes.flatMap(operandsOf);
  const unlike = [...wholes, ...operands].flatMap((node) => unlikeComparison(node, scope) ?? []);
  for (const message of unlike) problems.warn(message, written);
  for (const operand of operands) {
    if (operand.kind !== "variable") continue;
    const [name, value] = [operand.path.join("."), quietly(() => evaluate(operand, scope))];
    const isComparedToo = variablesIn(parts).filter(({ path }) => path.join(".") === name).length > 1;
    if (typeof value !== "string" || !NO.test(value) || isComparedToo) continue;
    const advice = `Compare it, as in ${name} == '${value}'`;
    problems.warn(`${name} is the text '${value}', which 'not', 'and' and 'or' take for true. ${advice}`, written);
  }
}
