import path from "node:path";
import type { Environment } from "../../core/environment.js";
import { isMap } from "../../core/json.js";
import { type Problem, userError } from "../../core/problem.js";
import { child, locate, type Written } from "../../flow/written.js";
import type { CacheSetting } from "../../graph/node.js";
import { readCommandFiles } from "./command-files.js";
import { readDocument } from "./document.js";
import { readEnvironments } from "./environments.js";
import { type Loop, readLoops } from "./loops.js";
import { checkKeys, listAt, mistake, optionalText, text } from "./reading.js";
import { readResources } from "./resources.js";
import { readSchemas } from "./schemas.js";
import { chooseSources, type Sources } from "./sources.js";
import { readTasks, type Task } from "./tasks.js";

/** A template that has been read and checked. */
export interface Template {
  name: string;
  file: string;
  tasks: Task[];
  /** The tasks in order, with each outermost loop in the place of its own. */
  parts: (Task | Loop)[];
  sources: Sources;
  cache: CacheSetting;
  warnings: Problem[];
}

export interface TemplateRequest {
  /** Absolute. */
  file: string;
  vars: Record<string, string>;
  env: Environment;
  /** The seed of the named workflow. Called only for a random generator that has none. */
  seed(workflow: string): string;
}

const KEYS = ["name", "doc", "template_components", "tasks", "loops", "resources", "cache"];
const REFUSED = ["meta_tasks", "config", "imports", "environments", "env_presets", "store_kwargs", "merge_*"];
const COMPONENTS = ["task_schemas", "task_schema", "environments", "command_files", "parameters"];

function readName(root: Written): string {
  const given = optionalText(root, "name");
  const name = given?.value ?? path.parse(root.source.file).name;
  if (/^[^./\\\p{C}][^/\\\p{C}]*$/u.test(name) && Buffer.byteLength(name) <= 200) return name;
  const rule = "it names a folder, so it must be short, hold no slash and not start with a dot";
  throw mistake(`the workflow cannot be called '${name}': ${rule}. Give it another 'name'`, given ?? root);
}

function readCache(written: Written | undefined): CacheSetting {
  const none = { files: [], env: [], hash: {} };
  if (!written) return { mode: "unset", ...none };
  if (typeof written.value === "boolean") return { mode: written.value ? "declared" : "off", ...none };
  if (written.value === "auto") return { mode: "auto", ...none };
  if (!isMap(written.value)) throw mistake("'cache' must be true, false, auto, or {files: […], env: […]}", written);
  checkKeys(written, "'cache'", ["files", "env"]);
  const texts = (key: string) => listAt(written, key).map((entry) => text(entry, `an entry of '${key}'`).value);
  return { mode: "declared", files: texts("files"), env: texts("env"), hash: {} };
}

/** Throws a UserError for any fault in the template. */
export function readTemplate({ file, vars, env, seed }: TemplateRequest): Template {
  const warnings: Problem[] = [];
  const root = readDocument(file, vars, warnings);
  if (root.value === null) throw userError("the template is empty", locate(root));
  const flow = child(root, "package");
  if (flow) throw mistake("this is a flow file and not a workflow template. Use 'dvflow run' for it", root);
  checkKeys(root, "a template", KEYS, REFUSED);
  const name = readName(root);

  const components = child(root, "template_components");
  if (components) checkKeys(components, "'template_components'", COMPONENTS, ["meta_task_schemas", "scripts"]);
  const files = readCommandFiles(components);
  const written = [...listAt(components, "task_schemas"), ...listAt(components, "task_schema")];
  const schemas = readSchemas(written, { files, environments: readEnvironments(components) });

  const listed = listAt(root, "tasks");
  if (listed.length === 0)
    throw mistake("a template needs 'tasks', a list of at least one", child(root, "tasks") ?? root);
  const resources = readResources(root, new Map());
  const tasks = readTasks(listed, { schemas, files, resources, env, seed: () => seed(name) });
  const sources = chooseSources(tasks);
  const parts = readLoops(root, tasks, [...files.keys()]);
  return { name, file, tasks, parts, sources, cache: readCache(child(root, "cache")), warnings };
}
