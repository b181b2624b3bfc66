import { oneLine, plainText, shorten } from "../../core/display.js";
import { asText, isMap, type Json } from "../../core/json.js";
import { render } from "../../expr/index.js";
import { displayPath } from "../../report/diagnostics.js";
import type { ParamFacts, packageDetails, TagFacts, taskDetails } from "./facts.js";
import { columns, firstLine, paragraph, section } from "./layout.js";

const LONGEST_VALUE = 44;

type Params = Record<string, ParamFacts>;

export type NeedFacts = { name: string; depth: number };

function shown(value: Json): string {
  return value === null ? "" : shorten(value === "" ? '""' : render(value), LONGEST_VALUE);
}

function helpOf({ doc, values }: ParamFacts): string {
  return [doc, values && `(${values.map(asText).join(", ")})`].filter(Boolean).join(" ");
}

export function paramLines(params: Params): string[] {
  return columns(Object.entries(params).map(([name, facts]) => [name, facts.type, shown(facts.value), helpOf(facts)]));
}

function flagLines(params: Params): string[] {
  return columns(
    Object.values(params).flatMap((facts) => {
      const { flags, type, value } = facts;
      if (!flags) return [];
      const argument = type === "bool" ? "" : ` <${type === "list" ? "a,b" : type}>`;
      const isEmpty = [null, "", false].includes(value as never) || asText(value) === "[]";
      return [[flags.join(", ") + argument, helpOf(facts) + (isEmpty ? "" : ` [default: ${shown(value)}]`)]];
    }),
  );
}

function tagText({ name, params }: TagFacts): string {
  const given = Object.entries(params).filter(([, value]) => value !== "");
  return [name, ...given.map(([key, value]) => `${key}=${render(value)}`)].join(" ");
}

/** Labelled facts, less those that are empty. */
function table(rows: [string, string | null][]): string[] {
  const lines = columns(rows.flatMap(([label, text]) => (text ? [[`${label}:`, text]] : [])));
  return lines.length > 0 ? ["", ...lines] : [];
}

function title(name: string, desc: string): string {
  return oneLine(desc ? `${name} - ${firstLine(desc)}` : name);
}

function exampleLines(example: Json): string[] {
  const parts = isMap(example) ? [example.title, example.code, example.caption] : [example];
  return parts.map((part) => plainText(asText(part)).trimEnd()).filter(Boolean);
}

export function describeTask(task: ReturnType<typeof taskDetails>, needs: NeedFacts[], cwd: string): string[] {
  return [
    title(task.name, task.desc),
    ...paragraph(task.doc),
    ...table([
      ["Defined at", `${displayPath(task.location.file, cwd)}:${task.location.line}`],
      ["Uses", task.uses],
      ["Scope", task.scope.join(", ")],
      ["Tags", task.tags.map(tagText).join(", ")],
      ["Consumes", task.consumes === null ? "" : render(task.consumes)],
      ["Passthrough", task.passthrough === null ? "" : render(task.passthrough)],
      ["Produces", task.produces.map(render).join(", ")],
    ]),
    ...section("Parameters", paramLines(task.params)),
    ...section("Flags", flagLines(task.params)),
    ...section(
      "Needs",
      needs.map(({ name, depth }) => "  ".repeat(Math.min(depth - 1, 40)) + oneLine(name)),
    ),
    ...section(
      "Body",
      task.body.map((name) => oneLine(name)),
    ),
    ...section(
      "Variants",
      task.variants.map((name) => oneLine(name)),
    ),
    ...section("Examples", task.examples.flatMap(exampleLines)),
  ];
}

export function describeUsage(task: ReturnType<typeof taskDetails>, projectParams: Params): string[] {
  const plain = Object.entries(task.params).filter(([, { flags }]) => !flags);
  return [
    oneLine(`Usage: dvflow run ${task.name} [options]`),
    ...paragraph(task.desc),
    ...section("Its flags", flagLines(task.params)),
    ...section("The project's flags", flagLines(projectParams)),
    ...section(oneLine(`Parameters, for -D ${task.short_name}.NAME=VALUE`), paramLines(Object.fromEntries(plain))),
    "",
    "'dvflow run --help' lists the options that every task has.",
  ];
}

/** `lists` are the sections after the parameters, as rows of a name and a description. */
export function describePackage(
  pkg: ReturnType<typeof packageDetails>,
  lists: Record<string, string[][]>,
  cwd: string,
): string[] {
  return [
    title(pkg.name, pkg.desc),
    ...paragraph(pkg.doc),
    ...table([
      ["File", displayPath(pkg.file, cwd)],
      ["Uses", pkg.uses],
      ["Imports", pkg.imports.join(", ")],
      ["Tags", pkg.tags.map(tagText).join(", ")],
      ["Filters", pkg.filters.join(", ")],
    ]),
    ...section("Parameters", paramLines(pkg.params)),
    ...Object.entries(lists).flatMap(([heading, rows]) => section(heading, columns(rows))),
  ];
}
