/** A walk through random moves. After each, a run with every cache must leave what a clean run without any does. */
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { temporaryDir } from "../../support/project";
import { startService } from "../../support/service";
import { DEFAULT_REF } from "../../support/service/records";
import { randomDesign, randomOf } from "./design";
import { inProcess } from "./doors";
import { DAMAGES, EDITS, INTERRUPTIONS, MOVES } from "./moves";
import { checkOut, install, newMachine, outcomeOf, remove } from "./world";

const ALL_MOVES = { ...EDITS, ...MOVES, ...DAMAGES, ...INTERRUPTIONS };
const KINDS = [EDITS, EDITS, EDITS, EDITS, EDITS, EDITS, MOVES, MOVES, DAMAGES, INTERRUPTIONS];

function randomRequest({ design }, random) {
  const all = [...design.tasks.map(({ name }) => name), "plain", "sweep", ...(design.simulates ? ["sim"] : [])];
  const targets = random.below(3) === 0 ? [random.pick(all), design.tasks.at(-1).name] : all;
  return { targets: [...new Set(targets)], download: random.pick(["needed", "all"]) };
}

async function observe(world, machine, door, request) {
  const run = await door(world, machine, request);
  const isWanted = (name) => request.download === "all" || request.targets.includes(name.split(".")[1]);
  return { outcome: outcomeOf(world, machine, run, isWanted), states: run.tasks };
}

async function cleanOutcome(world, request) {
  const machine = newMachine(world);
  checkOut(world, machine);
  const { outcome, states } = await observe(world, machine, inProcess, { ...request, cache: "false" });
  if (!outcome.passed && !Object.values(world.design.files).includes("FAIL\n")) {
    throw new Error(`a sound design failed: ${JSON.stringify(states.filter(({ state }) => state === "failed"))}`);
  }
  remove(machine.home);
  return outcome;
}

/**
 * Counts the steps, and the tasks that ran or were reused in them. It stops at the first step whose outcome is wrong.
 * `moves` names the only moves to make.
 */
export async function walk(seed, steps, { door = inProcess, designOf = randomDesign, moves = undefined } = {}) {
  const [random, base] = [randomOf(seed), temporaryDir()];
  const world = {
    base,
    door,
    outside: path.join(base, "outside"),
    design: designOf(random),
    machines: 0,
    steps: 0,
  };
  Object.assign(world, { service: await startService(), ref: DEFAULT_REF, machine: newMachine(world) });
  install(world.outside);
  const counts = { steps: 0, ran: 0, fresh: 0, restored: 0, failed: 0 };
  const [history, ran] = [[], []];
  for (; world.steps < steps; world.steps++) {
    for (let left = world.steps === 0 ? 0 : 1 + random.below(2); left > 0; left--) {
      history.push(random.pick(moves ?? Object.keys(random.pick(KINDS))));
      checkOut(world, world.machine);
      await ALL_MOVES[history.at(-1)](world, random);
    }
    checkOut(world, world.machine, random.below(2) === 0);
    const request = randomRequest(world, random);
    const { outcome: got, states } = await observe(world, world.machine, door, request);
    const expected = await cleanOutcome(world, request);
    const work = states.filter(({ name }) => name in got);
    history.push(`run: ${work.map(({ name, state }) => `${name.slice(2)} ${state}`).join(", ")}`);
    counts.steps++;
    for (const { state } of work) counts[state]++;
    ran.push(...work.filter(({ state }) => state === "ran").map(({ name }) => name));
    if (!isDeepStrictEqual(got, expected)) return { counts, wrong: { got, expected, seed, history, world } };
  }
  remove(base);
  return { counts, ran, design: world.design };
}
