import { expect, test } from "vitest";
import { flow, project } from "../test/support/project.js";
import { dvflow, medians, show, time } from "./measure.js";

const NAMES = Array.from({ length: 200 }, (_, index) => `t${index}`);
const CODE = { "work.py": "async def nothing(ctxt, input):\n    pass\n", "work.mjs": "export function nothing() {}\n" };
const KINDS = {
  Shell: 'run: "true"',
  Python: "pytask: work.nothing",
  JavaScript: 'shell: jstask, run: "work.mjs::nothing"',
};

function runAll(keys) {
  const tasks = [...NAMES.map((name) => `- {name: ${name}, ${keys}}`), `- {name: all, needs: [${NAMES}]}`];
  const p = project({ ...CODE, "flow.yaml": flow(tasks.join("\n")) });
  const { seconds } = time(p, dvflow("all"));
  expect(p.read(`${p.out}/output`)).toContain("200 ran");
  return seconds;
}

test("200 tasks that do nothing", async () => {
  const figures = await medians(() =>
    Object.fromEntries(Object.entries(KINDS).map(([kind, keys]) => [kind, runAll(keys)])),
  );
  show(["", "200 tasks, s"], Object.entries(figures));
});
