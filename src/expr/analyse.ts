import { PER_ELEMENT } from "./built-ins.js";
import { unknownVariable } from "./evaluate.js";
import { calleeOf, findFunction } from "./functions.js";
import type { Scope } from "./scope.js";
import { type Expression, ExpressionError, type Template, type Variable } from "./syntax.js";

/** What is bound where an expression stands. */
interface Position {
  current: boolean;
  element: boolean;
  /** A condition decides whether it is evaluated at all. */
  guarded?: boolean;
}

const OUTERMOST: Position = { current: false, element: false };

type Visitor = (node: Expression, position: Position) => void;

function operandsOf(node: Expression): Template {
  switch (node.kind) {
    case "literal":
    case "current":
      return [];
    case "list":
      return node.entries;
    case "map":
      return node.entries.map(([, entry]) => entry);
    case "text":
      return node.template;
    case "variable":
      return node.fallback ?? [];
    case "call":
      return node.args;
    case "index":
      return [node.of, node.index];
    case "slice":
      return [node.of, node.from ?? "", node.to ?? ""];
    case "choice":
      return [node.condition, node.yes, node.no];
    default:
      return "of" in node ? [node.of] : [node.left, node.right];
  }
}

function walk(parts: Template, position: Position, visit: Visitor): void {
  for (const node of parts) {
    if (typeof node === "string") continue;
    visit(node, position);
    if (node.kind === "pipe") {
      walk([node.left], position, visit);
      walk([node.right], { ...position, current: true }, visit);
    } else if (node.kind === "choice" || node.kind === "and" || node.kind === "or") {
      const operands = operandsOf(node);
      walk(operands.slice(0, 1), position, visit);
      walk(operands.slice(1), { ...position, guarded: true }, visit);
    } else {
      const binds = node.kind === "call" && PER_ELEMENT.includes(node.name);
      walk(operandsOf(node), binds ? { ...position, current: true, element: true } : position, visit);
    }
  }
}

export function variablesIn(template: Template): Variable[] {
  const variables: Variable[] = [];
  walk(template, OUTERMOST, (node) => node.kind === "variable" && variables.push(node));
  return variables;
}

function isElement(path: string[], position: Position): boolean {
  return position.element && (path[0] === "input" || path[0] === "item");
}

/**
 * The mistakes that show without evaluating, for an expression that has to wait: unknown filters, wrong numbers of
 * arguments, and variables of which `isDefined` says no. A variable behind a condition may be missing, as it may in
 * an expression that is evaluated at once.
 */
export function checkTemplate(
  template: Template,
  scope: Scope,
  isDefined: (path: string[]) => boolean,
): ExpressionError[] {
  const errors: ExpressionError[] = [];
  walk(template, OUTERMOST, (node, position) => {
    if (node.kind === "call") {
      try {
        calleeOf(node, scope.filters);
      } catch (error) {
        if (!(error instanceof ExpressionError)) throw error;
        errors.push(error);
      }
    }
    if (node.kind !== "variable" || node.fallback || position.guarded) return;
    if (isElement(node.path, position) || isDefined(node.path)) return;
    if (node.path[0] === "input" && isDefined(["inputs"])) return;
    if (position.current && findFunction(node.path.join("."), scope.filters)) return;
    errors.push(unknownVariable(node, scope));
  });
  return errors;
}
