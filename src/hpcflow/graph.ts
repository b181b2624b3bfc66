import path from "node:path";
import type { JsonMap } from "../core/json.js";
import type { Location } from "../core/problem.js";
import type { Action, DynamicNode, Graph, GroupNode, LeafNode, TaskNode } from "../graph/node.js";
import { toJson, type ValueMap } from "../sequences/value.js";
import { type Element, type Elements, identityOf } from "./elements.js";
import { artifactsDir, executeDir, runFolder, taskFolder } from "./layout.js";
import type { Ledger } from "./ledger.js";
import { driveStrand } from "./passes.js";
import { strandsOf } from "./strands.js";
import { isLoop, type Loop } from "./template/loops.js";
import { resourceTag } from "./template/resources.js";
import type { Task } from "./template/tasks.js";
import type { Template } from "./template/template.js";

/** The name of the built-in task that runs an element. */
export const ELEMENT_TASK = "hpcflow.Element";

/** One run of an element: its only one, or a pass of a loop. */
export interface Instance {
  element: Element;
  node: LeafNode;
  /** Where its saved files go. */
  artifacts: string;
  /** Those of this pass, in a loop. */
  inputs?: ValueMap;
}

export interface Workflow {
  template: Template;
  /** The workflow directory. */
  dir: string;
  elements: Elements;
  ledger: Ledger;
  /** By task name. Loops add to it as they go. */
  instances: Map<string, Instance>;
}

/** Turns a workflow into nodes: a group for each task or loop, with a leaf for each element or a driver for each strand. */
class Compiler {
  /** The node whose items hold each element's values. */
  private readonly carriers = new Map<Element, TaskNode>();
  private readonly srcdir: string;
  private order = 0;

  constructor(private readonly workflow: Workflow) {
    this.srcdir = path.dirname(workflow.template.file);
  }

  task(task: Task): GroupNode[] {
    // A task without actions only offers its inputs, which later ones take from where it would.
    if (task.schema.actions.length === 0) return [];
    const group = this.group(task.name, executeDir(this.workflow.dir, taskFolder(task)), task.location);
    for (const element of this.workflow.elements.get(task) ?? []) {
      const leaf = this.leaf(element, group, this.needsOf([element]));
      this.carriers.set(element, leaf);
      group.body.push(leaf);
    }
    return [group];
  }

  loop(loop: Loop): GroupNode[] {
    const { dir, elements, ledger } = this.workflow;
    const { strands, ties } = strandsOf(loop, elements);
    const group = this.group(`loop-${loop.name}`, executeDir(dir), loop.location);
    for (const [index, strand] of strands.entries()) {
      const members = [...strand.values()].flat();
      const name = `${group.name}.e_${index}`;
      const nodeFor = (element: Element, pass: number, inputs: ValueMap) =>
        this.leaf(element, node, [], { pass, inputs });
      const node: DynamicNode = {
        ...this.base(name, `${group.name}.${identityOf(members[0] as Element)}`, group.dir, loop.location),
        kind: "dynamic",
        parent: group,
        needs: this.needsOf(members),
        drive: (driver) => driveStrand({ name, loop, strand, ties, ledger, nodeFor }, driver),
      };
      for (const member of members) this.carriers.set(member, node);
      group.body.push(node);
    }
    return [group];
  }

  private base(name: string, identity: string, dir: string, location: Location) {
    const { srcdir } = this;
    return {
      name,
      identity,
      order: this.order++,
      location,
      desc: "",
      dir,
      srcdir,
      needs: [],
      entry: false,
      tags: [],
      params: {},
    };
  }

  private group(part: string, dir: string, location: Location): GroupNode {
    const name = `${this.workflow.template.name}.${part}`;
    const body: TaskNode[] = [];
    return { ...this.base(name, name, dir, location), kind: "group", body, outputs: body, forwardsArriving: false };
  }

  /** The nodes that must finish before the elements' inputs are known. */
  private needsOf(elements: Element[]): TaskNode[] {
    const needs = new Set<TaskNode>();
    const follow = (element: Element, name: string): void => {
      const input = element.inputs.get(name);
      if (input?.kind !== "elements") return;
      for (const source of input.from) {
        const carrier = this.carriers.get(source);
        // Outside a loop, an element's input is known whether or not that element runs.
        if (carrier && (input.side === "output" || carrier.kind === "dynamic")) needs.add(carrier);
        else if (input.side === "input") follow(source, name);
      }
    };
    for (const element of elements) for (const name of element.inputs.keys()) follow(element, name);
    return [...needs];
  }

  private leaf(
    element: Element,
    parent: GroupNode | DynamicNode,
    needs: TaskNode[],
    looped?: { pass: number; inputs: ValueMap },
  ): LeafNode {
    const { template, dir, instances, ledger } = this.workflow;
    const { task } = element;
    const suffix = looped ? `.r_${looped.pass}` : "";
    const name = `${template.name}.${task.name}.e_${element.index}${suffix}`;
    const folder = runFolder(element, looped?.pass ?? 0);
    const action: Action = { kind: "run", shell: "builtin", text: ELEMENT_TASK, location: task.location };
    const params: JsonMap = Object.fromEntries(
      [...element.inputs].flatMap(([key, input]) =>
        input.kind === "value" && !looped ? [[key, toJson(input.value)]] : [],
      ),
    );
    const stages = [...new Set(task.schema.steps.map(({ stage }) => stage))];
    const node: LeafNode = {
      ...this.base(name, `${template.name}.${identityOf(element)}${suffix}`, executeDir(dir, folder), task.location),
      kind: "leaf",
      desc: element.coordinates.join(", "),
      parent,
      needs,
      params,
      tags: [resourceTag(element.resources, stages)],
      action,
      // The values enter the fingerprint through the plan, which keeps integers and floats apart.
      binding: { params: {}, action, cache: template.cache },
      readsMemento: false,
      consumes: "all",
      passthrough: "none",
      sharesDir: false,
      uptodate: true,
      retries: 0,
      matchers: true,
    };
    ledger.byTask.set(name, element);
    instances.set(name, { element, node, artifacts: artifactsDir(dir, folder), inputs: looped?.inputs });
    return node;
  }
}

/** Throws a UserError. */
export function graphOf(workflow: Workflow): Graph {
  const { name, file, parts, warnings } = workflow.template;
  const compiler = new Compiler(workflow);
  const targets = parts.flatMap((part) => (isLoop(part) ? compiler.loop(part) : compiler.task(part)));
  return { root: name, rootdir: path.dirname(file), targets, types: new Map(), warnings };
}
