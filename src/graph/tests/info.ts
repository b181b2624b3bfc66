import { asText, asTexts, isMap, type Json, type JsonMap } from "../../core/json.js";
import { yaml } from "../../core/libraries.js";
import { userError } from "../../core/problem.js";
import { shellQuote } from "../../core/shell.js";
import { amendBinding } from "../binding.js";
import type { Graph, TaskNode } from "../node.js";
import { inventoryOf } from "./inventory.js";
import { select, selectionOf } from "./selection.js";
import { keysOf, treeOf } from "./tree.js";

const mapsIn = (list: Json | undefined) => (Array.isArray(list) ? list.filter(isMap) : []);

function asWords(argv: Json | undefined, from = 0): string {
  const words = asTexts(argv).slice(from);
  return words.map((word) => (/^[\w.,:=/-]+$/.test(word) ? word : shellQuote(word))).join(" ");
}

function asList({ instances, tests }: JsonMap): string[] {
  return instances
    ? mapsIn(instances).map(({ argv }) => asWords(argv, 2))
    : mapsIn(tests).map((test) => asText(test.selector));
}

function forReading({ target, tests, instances, producers, build }: JsonMap): string[] {
  const rows = instances
    ? mapsIn(instances).map(({ id, argv }) => [asText(id), asWords(argv, 2)] as const)
    : mapsIn(tests).map(({ path, views }) => [asText(path), asTexts(views).join(", ")] as const);
  const width = rows.reduce((most, [name]) => Math.max(most, name.length), 0);
  const built = mapsIn(producers).map((each) => `  ${asText(each.node)}, for ${asTexts(each.needed_by).length}`);
  return [
    rows.length > 0 ? `Tests of ${asText(target)}:` : `${asText(target)} has no tests.`,
    ...rows.map(([name, more]) => `  ${name.padEnd(width)}  ${more}`.trimEnd()),
    ...(isMap(build) ? ["", `Built by 'dvflow ${asWords(build.argv)}':`, ...built] : []),
    "",
    `Run some with 'dvflow run ${asText(target)} --tests PATTERN,… --views VIEW,…'.`,
  ];
}

function formatted(inventory: JsonMap, params: JsonMap): string {
  const format = params.as_json === true ? "json" : params.format;
  if (format === "json") return JSON.stringify(inventory, null, 2);
  // YAML 1.1 quotes a view named `on` or `no`, which older readers would take for a boolean.
  if (format === "yaml") return yaml().stringify(inventory, { version: "1.1" }).trimEnd();
  return (format === "list" ? asList(inventory) : forReading(inventory)).join("\n");
}

/** Gives a `std.TestInfo` task the inventory of its runner, which `build` makes by name, apart from the run's graph. */
export function takeInventory(
  graph: Graph,
  info: TaskNode,
  { build, rundir }: { build(target: string): TaskNode | undefined; rundir: string },
): void {
  if (info.kind !== "leaf") return;
  const { params } = info;
  const runner = build(asText(params.target));
  if (!runner) {
    const message = `'${info.name}' lists the tests of '${asText(params.target)}', which does not exist. Set 'target' to a task that uses std.TestRunner`;
    throw userError(message, info.location);
  }
  const [keys, selection] = [keysOf(runner.params), selectionOf(params)];
  const tree = treeOf(runner, keys);
  const asked = { instances: params.instances === true, requires: asText(params.requires).trim() };
  const inventory = inventoryOf({ tree, tests: select(tree, selection), selection, keys, rundir, ...asked });
  amendBinding(info, (binding) => ({
    ...binding,
    params: { ...binding.params, inventory: JSON.stringify(inventory) },
  }));
  if (graph.targets.includes(info)) graph.listing = formatted(inventory, params);
}
