import { field } from "../../core/json.js";
import { type Location, userError } from "../../core/problem.js";
import { child, locate, locateKey, type Written } from "../../flow/written.js";
import { isNumeric, showValue, type Value } from "../../sequences/value.js";
import { typed } from "./document.js";
import { checkKeys, flagAt, listAt, mistake, pairs, required, text, unknown, unsupported } from "./reading.js";

const ROOTS = ["inputs", "outputs", "input_files", "resources"] as const;

export interface Rule {
  root: (typeof ROOTS)[number];
  /** The rest of the path. */
  keys: string[];
  /** Throws a UserError for a value that it cannot judge. */
  holds(value: Value | undefined): boolean;
  location: Location;
}

/** Gives the value that a rule's path leads to. */
export type Subject = (rule: Rule) => Value | undefined;

export function allHold(rules: Rule[], subject: Subject): boolean {
  return rules.every((rule) => rule.holds(subject(rule)));
}

function asNumber(value: Value): bigint | number | undefined {
  return typeof value === "boolean" ? Number(value) : isNumeric(value) ? value : undefined;
}

/** Python's `==`, for which 2, 2.0 and, for 1, true are the same. */
function same(a: Value, b: Value): boolean {
  const [x, y] = [asNumber(a), asNumber(b)];
  if (x !== undefined && y !== undefined) return x <= y && x >= y;
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((v, i) => same(v, b[i] ?? null));
  if (!(a instanceof Map && b instanceof Map)) return a === b;
  return a.size === b.size && [...a].every(([key, v]) => b.has(key) && same(v, b.get(key) ?? null));
}

/** Undefined when the two cannot be compared. */
type Operator = (value: Value, operand: Value) => boolean | undefined;
type Ordered = bigint | number | string;

function ordering(test: (a: Ordered, b: Ordered) => boolean): Operator {
  return (value, operand) => {
    if (typeof value === "string" && typeof operand === "string") return test(value, operand);
    const [a, b] = [asNumber(value), asNumber(operand)];
    return a === undefined || b === undefined ? undefined : test(a, b);
  };
}

function membership(wanted: boolean): Operator {
  return (value, operand) => {
    if (Array.isArray(operand)) return operand.some((member) => same(value, member)) === wanted;
    if (typeof value !== "string") return undefined;
    if (typeof operand === "string") return operand.includes(value) === wanted;
    return operand instanceof Map ? operand.has(value) === wanted : undefined;
  };
}

const OPERATORS: Record<string, Operator> = {
  "value.equal_to": same,
  "value.not_equal_to": (value, operand) => !same(value, operand),
  "value.less_than": ordering((a, b) => a < b),
  "value.greater_than": ordering((a, b) => a > b),
  "value.less_than_or_equal_to": ordering((a, b) => a <= b),
  "value.greater_than_or_equal_to": ordering((a, b) => a >= b),
  "value.in": membership(true),
  "value.not_in": membership(false),
};

function readPath(written: Written): Omit<Rule, "holds"> {
  const path = text(written, "a rule's path").value;
  const [first = "", ...keys] = path.split(".");
  const root = ROOTS.find((candidate) => candidate === first);
  const location = locate(written);
  if (!root) throw unknown("a rule's path cannot start with", first, ROOTS, location);
  if (keys.length === 0) throw mistake(`the path '${path}' needs a name after it, as in ${path}.NAME`, written);
  if (path.includes("[")) throw unsupported(path, location);
  return { root, keys, location };
}

export function readRule(written: Written): Rule {
  checkKeys(written, "a rule", ["path", "condition", "default", "check_exists", "check_missing", "doc"], ["cast"]);
  const [kind, second] = ["path", "check_exists", "check_missing"].filter((key) => child(written, key));
  if (!kind || second) throw mistake("a rule needs exactly one of 'path', 'check_exists' and 'check_missing'", written);
  const path = readPath(required(written, kind, "a rule"));
  if (kind !== "path") {
    if (child(written, "condition")) throw mistake(`a rule with '${kind}' takes no 'condition'`, written);
    return { ...path, holds: (value) => (value !== undefined) === (kind === "check_exists") };
  }

  const condition = required(written, "condition", "a rule with 'path'");
  const [only, another] = pairs(condition, "'condition'");
  if (!only || another) throw mistake("a condition has one entry, such as {value.equal_to: 1}", condition);
  const [name, given] = only;
  const operator = field(OPERATORS, name);
  if (!operator) throw unsupported(name, locateKey(given));
  const operand = typed(given);
  const fallback = child(written, "default") && flagAt(written, "default");
  const shown = [path.root, ...path.keys].join(".");

  function holds(value: Value | undefined): boolean {
    if (value === undefined && fallback !== undefined) return fallback;
    // A setting that nobody gave is None in hpcflow.
    if (value === undefined && path.root === "resources") return operator?.(null, operand) ?? false;
    if (value === undefined) throw userError(`'${shown}' has no value, and the rule has no 'default'`, path.location);
    const answer = operator?.(value, operand);
    if (answer !== undefined) return answer;
    throw userError(
      `'${shown}' is ${showValue(value)}, which ${name} cannot test against ${showValue(operand)}`,
      path.location,
    );
  }
  return { ...path, holds };
}

export function readRules(owner: Written): Rule[] {
  return listAt(owner, "rules").map(readRule);
}

/** Refuses a path that names nothing, since such a rule would quietly skip its part in every element. */
export function checkRule(rule: Rule, names: Record<Exclude<Rule["root"], "resources">, string[]>): void {
  const [name = ""] = rule.keys;
  if (rule.root === "resources" || names[rule.root].includes(name)) return;
  throw unknown(`'${rule.root}' has no`, name, names[rule.root], rule.location);
}
