import { isMap } from "../core/json.js";
import { hasExpression } from "../expr/index.js";
import type { Home, Project, Reference, TaskDef, TypeDef, Visibility } from "./model.js";
import { readSettings } from "./params.js";
import type { Problems } from "./problems.js";
import { child, items, locate, locateKey, type Text, textAt, textsAt, type Written } from "./written.js";

const SCOPES: Visibility[] = ["root", "export", "local"];
const NAME_KEYS = ["name", ...SCOPES, "override"];
const SYNONYMS = new Map(
  Object.entries({ type: "uses", tasks: "body", pytask: "run", provide: "set", template: "abstract" }),
);
/** What dfm calls a task that has no name. */
const NAMELESS = "None";

export function references(block: Written, key: string, home: Home): Reference[] {
  return textsAt(block, key).map((text) => ({ text, home, target: undefined }));
}

function nameOf(written: Written, problems: Problems): Text | undefined {
  const keys = NAME_KEYS.filter((key) => child(written, key));
  // An override may also have a `name`, which says nothing.
  const named = keys.length > 1 && keys.includes("override") ? keys.filter((key) => key !== "name").reverse() : keys;
  if (named[1]) {
    const message = `a task has one of 'name', 'root', 'export', 'local' and 'override', and this has '${named[0]}' too. For several scopes, use 'scope'`;
    problems.error(message, locateKey(child(written, named[1]) ?? written));
  }
  const name = named[0] === undefined ? undefined : textAt(written, named[0]);
  if (name?.value.trim() === "") problems.error("a task's name must not be empty", name);
  return name;
}

function checkSynonyms(written: Written, problems: Problems): void {
  for (const key in written.value as object) {
    const usual = SYNONYMS.get(key);
    const second = usual && child(written, usual) && child(written, key);
    if (second) problems.error(`'${key}' is another spelling of '${usual}', and this task has both`, locateKey(second));
  }
}

export function qualify({ fragment }: Home, name: string): string {
  return fragment === undefined ? name : `${fragment}.${name}`;
}

export function duplicate(what: string, first: Written): string {
  const { file, line } = locate(first);
  return `${what} is defined twice: here and at ${file}:${line}`;
}

export function maps(list: Written | undefined): Written[] {
  return items(list).filter(({ value }) => isMap(value));
}

function readBody(project: Project, list: Written[], owner: TaskDef): TaskDef[] {
  const seen = new Map<string, TaskDef>();
  return list.map((written) => {
    const def = readTask(project, written, owner.home, owner);
    const first = seen.get(def.short);
    if (first && !hasExpression(def.short))
      project.problems.error(duplicate(`task '${def.name}'`, first.label), def.label);
    seen.set(def.short, def);
    return def;
  });
}

export function readTask(project: Project, written: Written, home: Home, owner?: TaskDef, as?: string): TaskDef {
  const label = nameOf(written, project.problems);
  checkSynonyms(written, project.problems);
  const own = label?.value ?? NAMELESS;
  const short = as ?? (owner ? own : qualify(home, own));
  const uses = textAt(written, "uses") ?? textAt(written, "type");
  const listed = textsAt(written, "scope").map((text) => text.value);
  const def: TaskDef = {
    kind: "task",
    name: `${(owner ?? home.pkg).name}.${short}`,
    short,
    label: label ?? written,
    written,
    home,
    owner,
    order: project.loader.count++,
    scope: SCOPES.filter((scope) => listed.includes(scope) || Object.hasOwn(written.value as object, scope)),
    uses: uses && { text: uses, home },
    inherited: false,
    settings: readSettings(child(written, "with"), home),
    needs: references(written, "needs", home),
    feeds: references(written, "feeds", home),
    feeders: [],
    body: [],
    branches: [],
    chain: undefined,
  };
  const inner = child(child(written, "strategy"), "body");
  const body = child(written, "body") ?? child(written, "tasks");
  if (inner || body) def.body = readBody(project, [...maps(inner), ...maps(body)], def);
  const control = child(written, "control");
  if (control) {
    const cases = maps(child(control, "cases")).map((each) => child(each, "body"));
    const branches = textAt(control, "type")?.value === "match" ? cases : [child(control, "else")];
    def.branches = branches.map((branch) => readBody(project, maps(branch), def));
  }
  return def;
}

export function readType(written: Written, home: Home): TypeDef | undefined {
  const label = textAt(written, "name");
  if (!label) return undefined;
  const short = qualify(home, label.value);
  const uses = textAt(written, "uses");
  const settings = readSettings(child(written, "with"), home);
  const name = `${home.pkg.name}.${short}`;
  return { kind: "type", name, short, label, written, home, uses: uses && { text: uses, home }, settings };
}

export function isAbstract({ written }: TaskDef): boolean {
  return (child(written, "abstract") ?? child(written, "template"))?.value === true;
}

/** A key that `uses` does not hand down, but that an override keeps from the task which it only adjusts. */
export function ownKey(def: TaskDef, key: string): { written: Written; def: TaskDef } | undefined {
  const written = child(def.written, key);
  if (written) return { written, def };
  return def.overridden && !def.uses ? ownKey(def.overridden, key) : undefined;
}

/** The tasks that a definition itself holds, in its body and its branches. */
export function subtasksOf({ body, branches }: TaskDef): TaskDef[] {
  return branches.length === 0 ? body : body.concat(...branches);
}

export function withMembers(def: TaskDef): TaskDef[] {
  return [def, ...subtasksOf(def).flatMap(withMembers)];
}
