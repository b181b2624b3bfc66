import type { BodyResult, Driver, TaskNode } from "../graph/node.js";
import type { ValueMap } from "../sequences/value.js";
import { subjectOf } from "./element/state.js";
import type { Element, Input } from "./elements.js";
import { type Entry, itemOf, type Ledger } from "./ledger.js";
import type { Strand, Ties } from "./strands.js";
import { isLoop, type Loop } from "./template/loops.js";
import type { Task } from "./template/tasks.js";

export interface Looping {
  /** The name of the task that drives the strand. */
  name: string;
  loop: Loop;
  strand: Strand;
  ties: Map<Loop, Ties>;
  ledger: Ledger;
  /** The task that runs an element for the given time, counting from 0. */
  nodeFor(element: Element, pass: number, inputs: ValueMap): TaskNode;
}

/** A loop that is under way. */
interface Round {
  ties: Ties;
  /** The values as the previous pass left them; nothing in the first. */
  previous?: Map<Element, Entry>;
  /** The elements of the termination task for which the rule has held. */
  done: Set<Element>;
}

/** Takes one strand of a loop through its passes, a task at a time. */
export async function driveStrand(looping: Looping, driver: Driver): Promise<BodyResult> {
  const { strand, ledger } = looping;
  const members = [...strand.values()].flat();
  const runs = new Map<Element, number>();
  /** Those that failed, and those that needed their values. */
  const broken = new Set<Element>();
  let status = 0;

  function isActive(element: Element, rounds: Round[]): boolean {
    const stopped = ({ ties, done }: Round) => ties.judges.get(element)?.every((j) => done.has(j) || broken.has(j));
    return !broken.has(element) && !rounds.some(stopped);
  }

  function inputsOf(element: Element, rounds: Round[]): ValueMap | undefined {
    const values: ValueMap = new Map();
    for (const name of element.task.schema.inputs.keys()) {
      const fed = (round: Round): Input | undefined => round.previous && round.ties.feedback.get(element)?.get(name);
      const round = rounds.findLast(fed);
      const input = round ? fed(round) : element.inputs.get(name);
      if (input?.kind === "elements" && input.from.some((source) => broken.has(source))) return undefined;
      const value = ledger.valueOf(name, input, round?.previous);
      if (value !== undefined) values.set(name, value);
    }
    return values;
  }

  async function runTask(task: Task, rounds: Round[]): Promise<void> {
    const started = new Map<Element, TaskNode>();
    for (const element of strand.get(task) ?? []) {
      if (!isActive(element, rounds)) continue;
      const inputs = inputsOf(element, rounds);
      if (!inputs) {
        broken.add(element);
        continue;
      }
      const pass = runs.get(element) ?? 0;
      runs.set(element, pass + 1);
      ledger.entries.set(element, { inputs, outputs: new Map() });
      if (task.schema.actions.length > 0) started.set(element, looping.nodeFor(element, pass, inputs));
    }
    if (started.size === 0) return;
    const body = [...started.values()];
    const result = await driver.run(body, body);
    const passed = new Set(ledger.take(result.items));
    for (const element of started.keys()) if (!passed.has(element)) broken.add(element);
    status ||= result.status;
  }

  function judge({ termination }: Loop, round: Round, outer: Round[]): void {
    for (const element of (termination && strand.get(termination.task)) ?? []) {
      const { inputs, outputs } = ledger.entries.get(element) ?? {};
      if (!termination || !inputs || !outputs || !isActive(element, [...outer, round])) continue;
      const subject = subjectOf({ element, inputs, outputs }, "main");
      if (termination.rule.holds(subject(termination.rule))) round.done.add(element);
    }
  }

  async function runLoop(loop: Loop, outer: Round[]): Promise<void> {
    const round: Round = { ties: looping.ties.get(loop) as Ties, done: new Set() };
    const rounds = [...outer, round];
    const own = members.filter(({ task }) => loop.tasks.includes(task));
    for (let pass = 0; pass < loop.passes && own.some((element) => isActive(element, rounds)); pass++) {
      for (const part of loop.body) {
        await (isLoop(part) ? runLoop(part, rounds) : runTask(part, rounds));
        const tasks = isLoop(part) ? part.tasks : [part];
        if (loop.termination && tasks.includes(loop.termination.task)) judge(loop, round, outer);
      }
      round.previous = new Map(latest(own));
    }
  }

  function latest(elements: Element[]): [Element, Entry][] {
    return elements.flatMap((element) => {
      const entry = ledger.entries.get(element);
      return entry ? [[element, entry]] : [];
    });
  }

  // The engine drives a strand again when restored files have gone from the cache.
  for (const element of members) ledger.entries.delete(element);
  ledger.take(driver.arriving);
  await runLoop(looping.loop, []);
  const items = latest(members).map(([element, entry], seq) => ({
    ...itemOf(entry, element),
    src: looping.name,
    seq,
  }));
  return { status, items };
}
