import fs from "node:fs";
import path from "node:path";
import { emptyDirectory, removeTree } from "../../cache/tree.js";
import { isWithin, statOf } from "../../core/files.js";
import { type Marker, newMarker } from "../../core/marker.js";
import { UserError } from "../../core/problem.js";
import type { BoundTask, Plan, Reads, TaskContext, TaskResult, Work } from "../../engine/implementation.js";
import { encodeValue, type ValueMap } from "../../sequences/value.js";
import type { Instance, Workflow } from "../graph.js";
import { OWN_FOLDER } from "../layout.js";
import { itemOf, type Ledger } from "../ledger.js";
import { stringsIn } from "../values.js";
import { runActions } from "./actions.js";
import { filesBelow } from "./files.js";
import { needsOf } from "./needs.js";

/** Raise it when the same element would leave a different result. */
const VERSION = "1";

/** Other elements' files that the inputs name. The path stays the same when such a file is made anew. */
function filesNamed(inputs: ValueMap, { rundir, dir }: BoundTask): Reads {
  const named = stringsIn(inputs).filter((text) => text.startsWith(rundir) || text.startsWith("../"));
  const paths = new Set(named.map((text) => path.resolve(dir, text)));
  const reads = { files: [] as string[], listed: [] as string[] };
  for (const file of paths) {
    const stats = isWithin(rundir, file) && !isWithin(file, dir) && !isWithin(dir, file) ? statOf(file) : undefined;
    if (stats?.isFile()) reads.files.push(file);
    if (!stats?.isDirectory()) continue;
    reads.listed.push(file);
    for (const name of filesBelow(file)) reads.files.push(path.join(file, name));
  }
  return reads;
}

async function markersFor({ problems }: UserError, context: TaskContext): Promise<Marker[]> {
  const found = await context.diagnostics();
  // An exception is in the log too, as a traceback.
  const told = (message: string) => found.some(({ msg }) => msg.split("\n", 1)[0] === message.split("\n", 1)[0]);
  const own = problems.filter(({ message }) => !told(message));
  return [...found, ...own.map(({ message, location }) => newMarker("error", message, location))];
}

async function run(instance: Instance, inputs: ValueMap, ledger: Ledger, context: TaskContext): Promise<TaskResult> {
  const { element, artifacts } = instance;
  emptyDirectory(context.dir);
  removeTree(artifacts);
  fs.mkdirSync(path.join(context.dir, OWN_FOLDER));
  const reads = filesNamed(inputs, context);
  const outputs: ValueMap = new Map();
  // Entered now, so that the results of a failed element show how far it got.
  ledger.entries.set(element, { inputs: instance.inputs, outputs });
  try {
    await runActions({ element, inputs, outputs, context, artifacts, owed: new Map() });
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { status: error.status, markers: await markersFor(error, context) };
  }
  const listed = new Map([...outputs].filter(([name]) => element.task.schema.outputs.has(name)));
  return { status: 0, items: [itemOf({ outputs: listed })], reads };
}

function plan(task: BoundTask, { instances, ledger }: Workflow): Plan {
  const instance = instances.get(task.name) as Instance;
  const { element } = instance;
  const { recipe, actions } = element.task.schema;
  ledger.take(task.inputs);
  const inputs = instance.inputs ?? ledger.inputsOf(element);
  const { shell, settings, files } = needsOf(element);
  const commands = actions.flatMap((action) => action.commands.flatMap(({ pieces }) => pieces));
  const paths = stringsIn(inputs).filter((text) => path.isAbsolute(text) && !text.includes(task.rundir));
  return {
    parts: {
      "dvflow's way of running elements": VERSION,
      "the schema's actions": recipe,
      "the environment": shell,
      "the resources or input files": settings,
      ...Object.fromEntries([...inputs].map(([name, value]) => [`input ${name}`, encodeValue(value)])),
    },
    files,
    text: [shell, ...commands.filter((piece) => typeof piece === "string"), ...paths].join("\n"),
    caching: "script",
    ownInputs: true,
    run: (context) => run(instance, inputs, ledger, context),
  };
}

export function elementWork(workflow: Workflow): Work {
  return { role: "work", plan: (task) => plan(task, workflow) };
}
