import { asText, field, isMap, type Json } from "../core/json.js";
import { didYouMean, type Problem, UserError } from "../core/problem.js";
import { hasExpression, render, type Scope } from "../expr/index.js";
import { convert, convertTyped, emptyValue, TYPE_NOUNS, typeOfValue } from "./convert.js";
import { checkSize, expand, holdsExpression } from "./evaluate.js";
import type { Given, Home, Operation, Param, ParamType, Setting } from "./model.js";
import { either, mistake, type Problems, placeOf, some, unlessMistaken } from "./problems.js";
import { kindOf } from "./schema.js";
import { child, entries, items, locateKey, textOf, type Written } from "./written.js";

const OPERATIONS: Operation[] = ["value", "prepend", "append", "path-prepend", "path-append"];
const DEFINING_KEYS = new Set([...OPERATIONS, "type", "doc", "desc", "values", "cli"]);

function typeIn(definition: Written): ParamType | undefined {
  const written = child(definition, "type")?.value;
  const name = isMap(written) ? Object.keys(written)[0] : written;
  return typeof name === "string" && field(TYPE_NOUNS, name) ? (name as ParamType) : undefined;
}

export function valueSetting(name: string, written: Written, home: Home): Setting {
  return { name, written, home, isDefinition: false, operations: written.value === null ? [] : [["value", written]] };
}

function readSetting(name: string, written: Written, home: Home): Setting {
  const { value } = written;
  if (!isMap(value) || !Object.keys(value).some((key) => DEFINING_KEYS.has(key))) {
    return valueSetting(name, written, home);
  }
  const operations = OPERATIONS.flatMap((operation): Setting["operations"] => {
    const operand = child(written, operation);
    return operand ? [[operation, operand]] : [];
  });
  return { name, written, home, type: typeIn(written), isDefinition: true, operations };
}

/** The entries of a `with`, which is a map or a list of maps. */
export function readSettings(block: Written | undefined, home: Home): Setting[] {
  if (!block) return [];
  const pairs = Array.isArray(block.value) ? items(block).flatMap(entries) : entries(block);
  return pairs.map((pair) => readSetting(pair[0], pair[1], home));
}

export function unknownParameter(owner: string, name: string, known: Iterable<string>): string {
  const names = [...known];
  const hint = didYouMean(name, names) || (names.length > 0 ? ` It has ${some(names)}.` : "");
  return `${owner} has no parameter '${name}'.${hint}`;
}

function fits(operation: Operation, type: ParamType): boolean {
  return operation === "value" || type === "list" || (type === "str" && operation.startsWith("path-"));
}

function notAList(name: string, type: ParamType, operation: Operation, at: Written): UserError {
  return mistake(`'${operation}' needs a list, and '${name}' is ${TYPE_NOUNS[type]}`, locateKey(at));
}

/** Most settings are a bare value of the declared type, which then needs no evaluation. */
function plainValue(before: Param | undefined, { isDefinition, written: { value } }: Setting): Json | undefined {
  if (isDefinition || typeof value !== "string" || hasExpression(value)) return undefined;
  return (before?.type === "str" || before?.type === "list") && !declared(before, "values") ? value : undefined;
}

/**
 * Parameters with further settings on top. `base` names what they come from, when a setting with no type must be for
 * one of them. Throws a UserError.
 */
export function mergeParams(
  inherited: ReadonlyMap<string, Param>,
  settings: Setting[],
  base?: string,
): ReadonlyMap<string, Param> {
  if (settings.length === 0) return inherited;
  const params = new Map(inherited);
  const problems: Problem[] = [];
  for (const setting of settings) {
    const { name } = setting;
    const before = params.get(name);
    if (!before && !setting.type && base !== undefined) {
      // A type that the schema has refused is reported already.
      if (!setting.isDefinition || !child(setting.written, "type")) {
        const message = unknownParameter(base, name, inherited.keys());
        problems.push({ severity: "error", kind: "LoadError", message, location: locateKey(setting.written) });
      }
    }
    const type = setting.type ?? before?.type ?? "list";
    const misfit = type !== "list" && setting.operations.find(([operation]) => !fits(operation, type));
    if (misfit) problems.push(...notAList(name, type, ...misfit).problems);
    const all = before ? before.settings.concat(setting) : [setting];
    params.set(name, {
      name,
      type: setting.type ?? before?.type,
      settings: all,
      constant: plainValue(before, setting),
    });
  }
  if (problems.length > 0) throw new UserError(problems);
  return params;
}

/** The nearest declaration of `desc`, `doc`, `values` or `cli`, each of which is inherited on its own. */
export function declared(param: Param, key: "desc" | "doc" | "values" | "cli"): Written | undefined {
  for (let index = param.settings.length - 1; index >= 0; index--) {
    const setting = param.settings[index];
    const found = setting?.isDefinition ? child(setting.written, key) : undefined;
    if (found) return found;
  }
  return undefined;
}

/** The values that a parameter lists. `open` ones allow others too. */
export function choicesOf(param: Param): { values: { value: Json; desc: string }[]; open: boolean } | undefined {
  const written = declared(param, "values");
  const values = items(child(written, "of") ?? written).map((item) => {
    const entry = child(item, "value") ?? item;
    const value = (param.type === "str" ? textOf(entry)?.value : undefined) ?? entry.value;
    return { value, desc: textOf(child(item, "desc"))?.value ?? "" };
  });
  return values.length > 0 ? { values, open: child(written, "open")?.value === true } : undefined;
}

function checkChoice(param: Param, value: Json, lead: string, at: Written | undefined, problems: Problems): void {
  const choices = choicesOf(param);
  if (!choices) return;
  const known = choices.values.map((choice) => asText(choice.value));
  const words = param.type === "list" && typeof value === "string" ? value.split(/[\s,]+/) : [value].flat();
  // The empty string stands for "not chosen".
  const odd = words.map(asText).find((word) => word !== "" && !known.includes(word));
  if (odd === undefined) return;
  const verb = choices.open ? "is usually" : "must be";
  const message = `${lead} ${verb} ${either(known)}, not '${odd}'.${didYouMean(odd, known)}`;
  if (!choices.open) throw mistake(message, at);
  problems.warn(message, at);
}

function wrongType(lead: string, type: ParamType, value: Json, at?: Written): UserError {
  const shown = typeof value === "object" ? kindOf(value) : `'${value}'`;
  return mistake(`${lead} must be ${TYPE_NOUNS[type]}, not ${shown}`, at);
}

function combine(param: Param, before: Json | undefined, operation: Operation, operand: Json, at: Written): Json {
  const type = param.type ?? (before === undefined ? undefined : typeOfValue(before));
  const [old, more] = [before === undefined || before === "" ? [] : [before].flat(), [operand].flat()];
  const joined = operation.endsWith("append") ? [...old, ...more] : [...more, ...old];
  if (operation.startsWith("path-") && (type ?? "str") === "str") return joined.map(render).filter(Boolean).join(":");
  if ((type ?? "list") === "list") return joined;
  throw notAList(param.name, type ?? "str", operation, at);
}

/** The settings that count: a value hides all before it. */
export function effectiveSettings({ settings }: Param): Setting[] {
  const last = settings.findLastIndex((setting) => setting.operations[0]?.[0] === "value");
  return last <= 0 ? settings : settings.slice(last);
}

function writtenValue(param: Param, scopeOf: (setting: Setting) => Scope) {
  let value: Json | undefined;
  let at: Written | undefined;
  let isComputed = false;
  for (const setting of effectiveSettings(param)) {
    for (const [operation, written] of setting.operations) {
      at = written;
      let operand = written.value;
      if (!setting.literal && holdsExpression(operand)) {
        isComputed = true;
        operand = expand(written, scopeOf(setting));
      } else if (param.type === "str" && (!setting.literal || (setting.isAsWritten && typeof operand === "number")))
        operand = textOf(written)?.value ?? operand;
      value = operation === "value" ? operand : checkSize(combine(param, value, operation, operand, written), written);
    }
  }
  return { value: value === undefined ? emptyValue(param.type) : value, at, isComputed };
}

export interface Evaluation {
  scopeOf(setting: Setting): Scope;
  /** A value that outranks the settings. */
  given?: Pick<Given, "value" | "typed" | "label"> & { at?: Written };
  /** For warnings. */
  problems: Problems;
}

function givenValue(param: Param, { scopeOf, problems }: Evaluation, given: NonNullable<Evaluation["given"]>): Json {
  const lead = `${given.label}: parameter '${param.name}'`;
  let value: Json | undefined;
  let type = param.type;
  const asWritten = type === "str" && typeof given.at?.value === "number" ? textOf(given.at) : undefined;
  if (asWritten) value = asWritten.value;
  else if (given.typed && typeof given.value === "string") {
    type ??= typeOfValue(unlessMistaken(() => writtenValue(param, scopeOf).value) ?? "");
    if (type === "int" && !param.type && convert(given.value, type) === undefined) type = "float";
    value = convertTyped(given.value, type);
    if (type === "bool" && (value === undefined || given.value.trim() === "")) {
      problems.warn(`${lead} is true or false, and '${given.value}' counts as false`);
      value = false;
    }
  } else value = convert(given.value, type);
  if (value === undefined) throw wrongType(lead, type ?? "str", given.value, given.at);
  checkChoice(param, value, lead, given.at, problems);
  return value;
}

/** A parameter's final value. Throws a UserError. */
export function evaluateParam(param: Param, evaluation: Evaluation): Json {
  if (evaluation.given) return givenValue(param, evaluation, evaluation.given);
  if (param.constant !== undefined) return param.constant;
  const { value, at, isComputed } = writtenValue(param, evaluation.scopeOf);
  const converted = at ? convert(value, param.type) : value;
  const lead = `parameter '${param.name}'`;
  if (converted === undefined) throw wrongType(lead, param.type ?? "str", value, at);
  if (at) checkChoice(param, converted, lead, at, evaluation.problems);
  // A warning about a value is due in every graph that uses it.
  if (!isComputed && !choicesOf(param)?.open) param.constant = converted;
  return converted;
}

export function circularParameter(param: Param): UserError {
  const message = `parameter '${param.name}' is computed from itself, and no enclosing scope has one of that name`;
  return mistake(message, placeOf(param.settings.at(-1)?.written));
}
