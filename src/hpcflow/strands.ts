import { append } from "../core/objects.js";
import { userError } from "../core/problem.js";
import { type Element, type Elements, type Input, parentsOf } from "./elements.js";
import { isLoop, type Loop } from "./template/loops.js";
import type { Task } from "./template/tasks.js";

/** How the elements of one loop depend on each other from pass to pass. */
export interface Ties {
  /** The inputs that each element takes from the previous pass. */
  feedback: Map<Element, Map<string, Input>>;
  /** The elements of the termination task that decide for each element. It stops when they all have. */
  judges: Map<Element, Element[]>;
}

/** Elements of a loop that go round together, because values pass between them. Usually one of each task. */
export type Strand = Map<Task, Element[]>;

/** For each element of `from`, the elements of `to` that descend from it or that it descends from. */
function kinship(from: Task, to: Task, elements: Elements): (element: Element) => Element[] {
  if (from === to) return (element) => [element];
  const [earlier, later] = from.index < to.index ? [from, to] : [to, from];
  const known = new Map<Element, Element[]>();
  function ancestors(element: Element): Element[] {
    if (element.task.index <= earlier.index) return element.task === earlier ? [element] : [];
    const found = known.get(element) ?? [...new Set(parentsOf(element).flatMap(ancestors))];
    known.set(element, found);
    return found;
  }
  const kin = new Map<Element, Element[]>();
  for (const descendant of elements.get(later) ?? []) {
    for (const ancestor of ancestors(descendant)) {
      if (from === earlier) append(kin, ancestor, descendant);
      else append(kin, descendant, ancestor);
    }
  }
  const all = elements.get(to) ?? [];
  // Tasks that share no value are paired by position where they can be.
  const paired = all.length === elements.get(from)?.length;
  return (element) => kin.get(element) ?? (paired ? all.slice(element.index, element.index + 1) : all);
}

function tiesOf(loop: Loop, elements: Elements): Ties {
  const ties: Ties = { feedback: new Map(), judges: new Map() };
  for (const task of loop.tasks) {
    const fed = [...(loop.feedback.get(task) ?? [])].map(([name, maker]) => {
      const gathers = task.schema.inputs.get(name)?.group !== undefined && maker !== task;
      return { name, maker, gathers, kin: kinship(task, maker, elements) };
    });
    const judgesOf = loop.termination && kinship(task, loop.termination.task, elements);
    for (const element of elements.get(task) ?? []) {
      const inputs = fed.map(({ name, maker, gathers, kin }): [string, Input] => {
        const from = kin(element);
        if (from.length === 1 || gathers)
          return [name, { kind: "elements", from, side: "output", gathers, overlays: [] }];
        throw userError(
          `in the loop '${loop.name}', ${from.length} elements of '${maker.name}' would give '${name}' back to one ` +
            `element of '${task.name}'. Gather them in a group, or list '${name}' in non_iterable_parameters`,
          loop.location,
        );
      });
      ties.feedback.set(element, new Map(inputs));
      if (judgesOf) ties.judges.set(element, judgesOf(element));
    }
  }
  return ties;
}

function withInnerLoops(loop: Loop): Loop[] {
  return [loop, ...loop.body.filter(isLoop).flatMap(withInnerLoops)];
}

/** Divides an outermost loop's elements into strands. Throws a UserError. */
export function strandsOf(outer: Loop, elements: Elements): { strands: Strand[]; ties: Map<Loop, Ties> } {
  const ties = new Map(withInnerLoops(outer).map((loop) => [loop, tiesOf(loop, elements)]));
  const members = outer.tasks.flatMap((task) => elements.get(task) ?? []);
  const neighbours = new Map<Element, Element[]>();
  for (const element of members) {
    const tied = [...ties.values()].flatMap(({ feedback, judges }) => [
      ...[...(feedback.get(element)?.values() ?? [])].flatMap((input) => (input.kind === "elements" ? input.from : [])),
      ...(judges.get(element) ?? []),
    ]);
    for (const other of [...parentsOf(element), ...tied].filter(({ task }) => outer.tasks.includes(task))) {
      append(neighbours, element, other);
      append(neighbours, other, element);
    }
  }

  const strands: Strand[] = [];
  const strandOf = new Map<Element, Strand>();
  for (const element of members) {
    let strand = strandOf.get(element);
    if (!strand) {
      strand = new Map();
      strands.push(strand);
      const reached = new Set([element]);
      for (const member of reached) {
        strandOf.set(member, strand);
        for (const other of neighbours.get(member) ?? []) reached.add(other);
      }
    }
    append(strand, element.task, element);
  }
  return { strands, ties };
}
