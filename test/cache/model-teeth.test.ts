/** The model must notice when any one part is left out of the fingerprint, or any one kind of observation is dropped. */
import { expect, test, vi } from "vitest";
import { sha256 } from "../../src/core/digest";
import { denseDesign } from "./model/design";
import { walk } from "./model/walk";

const mutation = vi.hoisted(() => ({ leftOut: /$^/ }));

vi.mock("../../src/engine/fingerprint", async (original) => {
  const real = await original();
  async function fingerprint(...args) {
    const whole = await real.fingerprint(...args);
    const parts = Object.fromEntries(Object.entries(whole.parts).filter(([label]) => !mutation.leftOut.test(label)));
    return { ...whole, parts, key: sha256(JSON.stringify(parts)) };
  }
  return { ...real, fingerprint };
});

vi.mock("../../src/engine/observations", async (original) => {
  const real = await original();
  const isKept = ({ aspect, path }) => !mutation.leftOut.test(`observed ${aspect} ${path}`);
  return { ...real, observe: async (...args) => (await real.observe(...args)).filter(isKept) };
});

/**
 * Each part, with a move and a kind of task that depend on it. These only shorten the search: `MODEL_UNAIMED=1` does
 * without them.
 */
const PARTS = [
  [/^the command$/, "change a command"],
  [/^the shell$/, "change a shell"],
  [/^parameter /, "change a parameter"],
  [/^the list of inputs$/, "change a define"],
  [/^the output of /, "change a command"],
  [/^file .*inputs\//, "edit an input"],
  [/^file .*include\//, "edit a header"],
  [/^file .*named\//, "edit a named file"],
  [/^file .*globbed\//, "edit a declared file"],
  // A `std.Env` item is among the inputs too, and either part is enough.
  [/^variable EXPORTED$|^the list of inputs$/, "change an exported variable"],
  [/^variable NAMED$/, "change a named variable"],
  [/^variable DECLARED$/, "change a declared variable"],
  [/^variable PATH$/, "change the search path", "auto"],
  [/^cache\.hash /, "change what cache.hash gives"],
  [/^the platform$/, "change the runner image"],
  [/^the task's identity$/, "rename a task"],
  [/^the task's name$/, "reorder a matrix"],
  [/^the source directory$/, "rename the project's folder"],
  [/^the run directory's place$/, "run from another folder", "auto"],
  [/^the place of its directory$/, "move the checkout", "none"],
  [/^tool /, "change the simulator", "simulation"],
  [/^variable IVERILOG/, "change a variable that steers the simulator", "simulation"],
  [/^file .*hdl\/|^observed content .*top\.sv/, "edit a module", "simulation"],
  [/^observed content .*word\.svh/, "edit an included file", "simulation"],
  [/^observed content .*data\.txt/, "edit what a simulation reads", "simulation"],
  [/^observed content /, "edit an undeclared file", "auto"],
  [/^observed listing /, "add or remove a listed file", "auto"],
  [/^observed kind /, "add or remove a file that is looked for", "auto"],
];

const UNAIMED = Boolean(process.env.MODEL_UNAIMED);
const [WALKS, STEPS] = UNAIMED ? [200, 25] : [10, 4];

for (const [part, move, kind = "true"] of PARTS) {
  const aim = UNAIMED ? {} : { moves: [move], designOf: (random) => denseDesign(random, kind) };
  test(`without ${part} a wrong result is found`, { timeout: WALKS * STEPS * 5000 }, async () => {
    mutation.leftOut = part;
    for (let seed = 1, steps = 0; seed <= WALKS; seed++) {
      const { wrong, counts } = await walk(`teeth ${seed}`, STEPS, aim);
      steps += counts.steps;
      if (!wrong) continue;
      if (UNAIMED) console.log(`${part}: wrong after ${steps} steps`);
      // The same walk must be right with the part back in, or it shows nothing about that part.
      mutation.leftOut = /$^/;
      expect((await walk(`teeth ${seed}`, counts.steps, aim)).wrong).toBeUndefined();
      return;
    }
    expect.fail("every walk was right");
  });
}
