import fs from "node:fs";
import path from "node:path";
import { writeAtomically } from "../core/files.js";
import { UserError } from "../core/problem.js";
import { removeTree } from "../core/removal.js";
import { encodeValue, type Value, type ValueMap } from "../sequences/value.js";
import { publish } from "./element/files.js";
import type { Element } from "./elements.js";
import type { Workflow } from "./graph.js";
import { artifactsDir, RESULTS } from "./layout.js";
import type { Ledger } from "./ledger.js";

function pick(names: Iterable<string>, lookUp: (name: string) => Value | undefined): ValueMap {
  return new Map(
    [...names].flatMap((name) => {
      const value = lookUp(name);
      return value === undefined ? [] : [[name, value]];
    }),
  );
}

function inputOf(element: Element, name: string, ledger: Ledger): Value | undefined {
  try {
    return ledger.valueOf(name, element.inputs.get(name));
  } catch (error) {
    // A part that does not fit its value has failed whichever element uses it.
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

function elementText(element: Element, ledger: Ledger): string {
  const { schema } = element.task;
  const entry = ledger.entries.get(element);
  const inputs = entry?.inputs ?? pick(element.inputs.keys(), (name) => inputOf(element, name, ledger));
  const outputs = pick(schema.outputs.keys(), (name) => entry?.outputs.get(name));
  // JSON has no word for these, so they are the strings "NaN", "Infinity" and "-Infinity".
  return encodeValue(new Map(Object.entries({ inputs, outputs })), (number) => `"${number}"`);
}

/** Writes `results.json`, with a line for each element. */
export function writeResults({ dir, elements, ledger }: Workflow): void {
  const tasks = [...elements].map(([task, own]) => {
    const lines = own.map((element) => `    ${elementText(element, ledger)}`).join(",\n");
    return `  {"name":${JSON.stringify(task.name)},"elements":[\n${lines}\n  ]}`;
  });
  writeAtomically(path.join(dir, RESULTS), `{"tasks":[\n${tasks.join(",\n")}\n]}\n`);
}

const LEVELS = [/^task_\d+_/, /^e_\d+$/, /^r_\d+$/];

/** Removes the folders of elements that are not `kept`, and nothing that dvflow would not have made. */
function prune(dir: string, kept: Set<string>, [level, ...deeper] = LEVELS): void {
  for (const entry of fs.readdirSync(dir, { withFileTypes: true })) {
    const below = path.join(dir, entry.name);
    if (!entry.isDirectory() || !level?.test(entry.name) || kept.has(below)) continue;
    if (deeper.length > 0) prune(below, kept, deeper);
    if (deeper.length === 0 || fs.readdirSync(below).length === 0) removeTree(below);
  }
}

/** Makes `artifacts` hold the saved files of the named task, if that is an element. */
export function publishArtifacts({ instances }: Workflow, name: string): void {
  const instance = instances.get(name);
  if (instance) publish(instance.node.dir, instance.artifacts);
}

/** Leaves in `artifacts` only the saved files of the named tasks. */
export function pruneArtifacts({ dir, instances }: Workflow, names: string[]): void {
  prune(artifactsDir(dir), new Set(names.flatMap((name) => instances.get(name)?.artifacts ?? [])));
}
