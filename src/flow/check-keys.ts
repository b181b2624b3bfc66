import { isMap, type JsonMap } from "../core/json.js";
import { membersOf, nearest, runOf } from "./chain.js";
import { isAbstract, maps } from "./definitions.js";
import { endsWithName } from "./given.js";
import type { Chain, TaskDef } from "./model.js";
import type { Problems } from "./problems.js";
import { child, entries, items, locateKey, textAt, type Written } from "./written.js";

/** The keys that each kind of control flow must have, and those that it may. */
const CONTROL_KEYS: Record<string, [required: string[], optional: string[]]> = {
  if: [["cond"], ["else"]],
  match: [["cases"], []],
  while: [["cond", "max_iter"], ["state"]],
  "do-while": [["until", "max_iter"], ["state"]],
  repeat: [["count"], ["until", "state"]],
};
const GROUP_KEYS = ["max_failures", "on_error", "set", "provide", "let"];

function checkControl(problems: Problems, def: TaskDef, control: Written, hasBody: boolean): void {
  const type = textAt(control, "type")?.value ?? "";
  if (!Object.hasOwn(CONTROL_KEYS, type)) return;
  const [required = [], optional = []] = CONTROL_KEYS[type] ?? [];
  for (const key of required.filter((each) => !child(control, each))) {
    problems.error(`a control of type '${type}' needs the key '${key}'`, locateKey(control));
  }
  const known = Object.values(CONTROL_KEYS).flat(2);
  for (const [key, written] of entries(control)) {
    if (known.includes(key) && !required.includes(key) && !optional.includes(key)) {
      problems.warn(`'${key}' has no effect in a control of type '${type}'`, locateKey(written));
    }
  }
  const cases = child(control, "cases");
  if (type === "match" && cases && items(cases).length === 0) problems.error("'cases' must not be empty", cases);
  for (const each of type === "match" ? maps(cases) : []) {
    if (!child(each, "when") && child(each, "default")?.value !== true) {
      problems.error("a case needs 'when', or 'default: true'", each);
    }
  }
  if (type === "match" && def.body.length > 0) {
    problems.warn("the body has no effect in a 'match': each case has its own", def.body[0]?.label);
  }
  if (type !== "match" && !hasBody && def.branches.flat().length === 0) {
    problems.error(`task '${def.short}' has 'control' and no 'body' for it to run`, locateKey(control));
  }
}

function checkStrategy(problems: Problems, def: TaskDef, strategy: Written, hasBody: boolean): void {
  const has = (key: string) => Boolean(child(strategy, key)?.value);
  const sweep = ["matrix", "sequences", "multi_path_sequences"].find(has);
  const [first, second] = [sweep ?? [], ["select", "generate"].filter(has)].flat();
  if (second) problems.error(`a strategy cannot have both '${first}' and '${second}'`, locateKey(strategy));
  if (has("select") && def.owner) problems.error("only a top-level task can have 'select'", locateKey(strategy));
  if (has("select") && has("chain")) {
    problems.warn("'chain' has no effect beside 'select'. Give the body's tasks 'needs'", locateKey(strategy));
  }
  if (has("generate") && def.body.length > 0) {
    problems.warn("the body has no effect beside 'generate', which makes it", def.body[0]?.label);
  }
  if (!has("generate") && !hasBody && (first || has("chain"))) {
    const message = `task '${def.short}' has a strategy and no 'body'. List the tasks to repeat under 'body'`;
    problems.error(message, locateKey(strategy));
  }
}

function ignored(problems: Problems, def: TaskDef, keys: string[], why: string): void {
  for (const key in def.written.value as object) {
    const written = keys.includes(key) && child(def.written, key);
    if (written) problems.warn(`'${key}' has no effect ${why}`, locateKey(written));
  }
}

function checkCompound(problems: Problems, def: TaskDef, chain: Chain): void {
  ignored(problems, def, ["run", "pytask", "consumes"], "on a task with a body");
  if (child(def.written, "passthrough")?.value !== "none") {
    ignored(problems, def, ["passthrough"], "on a task with a body, whose output is that of its subtasks");
  }
  if (typeof child(def.written, "uptodate")?.value === "string") {
    ignored(problems, def, ["uptodate"], "as a function on a task with a body");
  }
  const worker =
    chain.links[1] && def.body.length > 0
      ? chain.links.slice(1).find((link) => runOf(link) || link.body[0])
      : undefined;
  const run = worker && runOf(worker);
  // `PassOn` only warns of settings, so a body may take its place.
  if (worker && run && run.value !== "hdlsim.PassOn") {
    problems.error(
      `task '${def.short}' has a body, so it cannot use '${worker.name}', which has 'run'`,
      def.uses?.text ?? def.label,
    );
  }
}

/** An override that means only to add a value also moves the place from which a fileset's patterns start. */
function checkMovedFiles(problems: Problems, def: TaskDef, { links }: Chain): void {
  const { overridden, home } = def;
  if (!overridden || def.uses || overridden.home.dir === home.dir || links.at(-1)?.name !== "std.FileSet") return;
  const givenBy = (link: TaskDef) =>
    ["base", "include"].flatMap((key) => child(child(link.written, "with"), key) ?? []);
  const inherited = JSON.stringify(
    links
      .slice(1, -1)
      .flatMap(givenBy)
      .map(({ value }) => value),
  );
  if (givenBy(def).length > 0 || inherited === "[]" || /"\/|\$\{\{/.test(inherited)) return;
  const moved = `the patterns of '${def.short}' now start in this file's directory, not in ${overridden.home.dir}`;
  problems.warn(`${moved}. Give it a 'base'`, def.label);
}

function isBase({ home, name }: TaskDef): boolean {
  return [...home.pkg.tasks.values()].some(({ uses }) => uses && endsWithName(name, uses.text.value));
}

/** A task with no base and no `run` passes whatever its parameters say. */
function checkIdle(problems: Problems, def: TaskDef): void {
  const { written, short } = def;
  if (def.overridden || isAbstract(def)) return;
  if ((written.value as JsonMap).run === null) problems.warn(`the 'run' of '${short}' is empty`, def.label);
  const params = child(written, "with");
  const given = (key: string) => [child(params, key)].find((one) => one && !isMap(one.value));
  const misplaced = ["uses", "run", "needs"].find((key) => given(key) && !child(written, key));
  const telling = given("type") ? given("include") : child(written, "needs") && (given("top") ?? given("plusargs"));
  if (!(misplaced ?? telling) || isBase(def)) return;
  if (misplaced)
    problems.warn(`under 'with', '${misplaced}' is only a parameter. Indent it as 'with' is`, given(misplaced));
  else if (telling) problems.warn(`task '${short}' has no 'uses', so it does nothing with this`, locateKey(telling));
}

const STRICT_SHEBANG = /^#!\S*(?: \w*)?sh +(-[a-z]*e\w*)/;

function checkShebang(problems: Problems, def: TaskDef): void {
  const run = runOf(def);
  const flag = run && STRICT_SHEBANG.exec(run.value)?.[1];
  if (!flag || /\bset +-(?:[a-z]*e|\w*o errexit)/.test(run.value)) return;
  problems.warn(`in 'run' a '#!' line is only a comment, so ${flag} has no effect. Write 'set -e'`, run);
}

function checkLeaf(problems: Problems, def: TaskDef, chain: Chain): void {
  if (chain.links.length === 1 && !def.uses && !runOf(def)) checkIdle(problems, def);
  checkShebang(problems, def);
  checkMovedFiles(problems, def, chain);
  ignored(problems, def, GROUP_KEYS, "on a task with no body");
  const shell = textAt(def.written, "shell");
  const worker = shell && chain.links.find(runOf);
  if (worker && worker !== def && shell.value !== (textAt(worker.written, "shell")?.value ?? "bash")) {
    ignored(problems, def, ["shell"], "without 'run': an inherited one keeps its own");
  }
}

/** Records keys that contradict each other, are missing, or would be passed over. The chain may not be known. */
export function checkKeys(problems: Problems, def: TaskDef, chain: Chain | undefined): void {
  const strategy = child(def.written, "strategy");
  const control = child(def.written, "control");
  const hasBody = !chain || def.body.length > 0 || (chain.links.length > 1 && membersOf(chain).length > 0);
  if (strategy && control) problems.error("a task cannot have both 'strategy' and 'control'", locateKey(control));
  if (strategy) checkStrategy(problems, def, strategy, hasBody);
  if (control) checkControl(problems, def, control, hasBody);
  if (control) ignored(problems, def, ["max_failures", "on_error"], "beside 'control'. Put it on a task in the body");
  if (!chain) return;
  if (hasBody || nearest(chain, "control") || child(nearest(chain, "strategy")?.written, "generate")) {
    checkCompound(problems, def, chain);
  } else if (!strategy) checkLeaf(problems, def, chain);
}
