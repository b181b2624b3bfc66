/** `MODEL_WALKS`, `MODEL_STEPS` and `MODEL_SEED` make it long: see docs/caching.md. */
import { expect, test } from "vitest";
import { filesOf } from "./model/design";
import { asAction, inProcess } from "./model/doors";
import { walk } from "./model/walk";

const { MODEL_WALKS = 3, MODEL_STEPS = 16, MODEL_SEED = 1 } = process.env;
const [WALKS, STEPS, SEED] = [MODEL_WALKS, MODEL_STEPS, MODEL_SEED].map(Number);

async function check(door, walks, steps) {
  const totals = {};
  for (let seed = SEED; seed < SEED + walks; seed++) {
    const { counts, wrong } = await walk(`${door.name} ${seed}`, steps, { door });
    if (wrong) {
      const flow = filesOf(wrong.world.design, "<outside>")["flow.yaml"];
      expect(wrong.got, `MODEL_SEED=${seed}\n${flow}\n${wrong.history.join("\n")}\n`).toEqual(wrong.expected);
    }
    for (const [name, count] of Object.entries(counts)) totals[name] = (totals[name] ?? 0) + count;
  }
  if (process.env.MODEL_WALKS) console.log(door.name, totals);
  // A cache that never reused anything would never be wrong.
  expect(totals.restored).toBeGreaterThan(0);
  expect(totals.fresh + totals.restored).toBeGreaterThan(totals.ran / 2);
}

const timeout = 180_000 + WALKS * STEPS * 5000;

test("the engine never differs from a clean run", { timeout }, () => check(inProcess, WALKS, STEPS));

test("no cached task runs twice when only places, times and comments change", { timeout }, async () => {
  const moves = [
    "take a fresh machine",
    "move the checkout",
    "remove the run directory",
    "touch every source",
    "change a comment",
  ];
  for (let seed = SEED; seed < SEED + WALKS; seed++) {
    const { wrong, ran, design } = await walk(`harmless ${seed}`, 5, { moves });
    expect(wrong).toBeUndefined();
    const cached = ran.filter((name) => design.tasks.find((task) => name === `p.${task.name}`)?.cache !== "none");
    expect(cached, `MODEL_SEED=${seed}\n${filesOf(design, "<outside>")["flow.yaml"]}`).toEqual([...new Set(cached)]);
  }
});

test("the action never differs from a clean run", { timeout }, () =>
  check(asAction, Math.ceil(WALKS / 10), Math.ceil(STEPS / 2)),
);
