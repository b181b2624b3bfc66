import fs from "node:fs";
import path from "node:path";
import { type Marker, newMarker } from "../../core/marker.js";
import { UserError } from "../../core/problem.js";
import { emptyDirectory, removeTree } from "../../core/removal.js";
import type { BoundTask, Plan, TaskContext, TaskResult, Work } from "../../engine/implementation.js";
import { encodeValue, type ValueMap } from "../../sequences/value.js";
import type { Instance, Workflow } from "../graph.js";
import { OWN_FOLDER } from "../layout.js";
import { itemOf, type Ledger } from "../ledger.js";
import { runActions } from "./actions.js";
import { commandText, filesNamed, streamVariables } from "./named.js";
import { needsOf } from "./needs.js";

/** Raise it when the same element would leave a different result. */
const VERSION = "1";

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
  return {
    parts: {
      "dvflow's way of running elements": VERSION,
      "the schema's actions": recipe,
      "the environment": shell,
      "the resources or input files": settings,
      ...Object.fromEntries([...inputs].map(([name, value]) => [`input ${name}`, encodeValue(value)])),
    },
    files,
    text: `${shell}\n${commandText(actions, inputs, task)}`,
    env: streamVariables(actions, task),
    caching: "script",
    ownInputs: true,
    run: (context) => run(instance, inputs, ledger, context),
  };
}

export function elementWork(workflow: Workflow): Work {
  return { role: "work", plan: (task) => plan(task, workflow) };
}
