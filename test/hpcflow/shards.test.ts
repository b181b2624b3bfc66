import { expect, test } from "vitest";
import { freshRunner, runAction, unzip } from "../support/action";
import { project } from "../support/project";
import { startService } from "../support/service";
import { schema, template } from "./support";

const CUT = `- objective: cut
  inputs: [{parameter: n}]
  outputs: [{parameter: rough}]
  actions:
  - commands:
    - command: echo cut-<<parameter:n>> >>"$TRACE"; echo <<parameter:n>> >piece; test <<parameter:n>> != 13
    - {command: 'echo $((<<parameter:n>> * 10))', stdout: <<int(parameter:rough)>>}
    save_files: [piece]
${schema("sand", "rough", 'echo sand-@rough >>"$TRACE"; echo $((@rough - 1))', "int:rough")}
- objective: total
  inputs: [{parameter: rough, group: all}]
  outputs: [{parameter: total}]
  actions: [{commands: [{command: 'echo total >>"$TRACE"; echo <<sum(parameter:rough)>>', stdout: <<int(parameter:total)>>}]}]`;

const mill = (values, top) =>
  template(
    CUT,
    `- {schema: cut, sequences: [{path: inputs.n, values: ${values}}]}\n- {schema: sand, groups: [{name: all}]}\n- schema: total`,
    { components: "command_files: [{label: piece, name: {name: piece}}]", top },
  );

/** Runs each job of a regression on a fresh machine. Without `words`, a plan chooses the shards. */
async function repository() {
  const [first, service] = [project(), await startService()];
  let [run, jobs] = [0, 0];
  return async (text, words) => {
    run++;
    const job = (inputs) =>
      runAction(
        freshRunner(first, { "w.yaml": text }),
        { workflow: "w.yaml", ...inputs },
        {
          env: service.env({ run, job: `job${++jobs}` }),
        },
      );
    const planned = async () =>
      JSON.parse((await job({ mode: "plan", shards: 2, "upload-artifact": false })).outputs.matrix).include;
    for (const shard of words ?? (await planned()).map(({ shard }) => shard)) await job({ shard });
    const { status } = await job({ mode: "merge" });
    const uploaded = unzip(service.artifacts(run).at(-1));
    const { tasks } = JSON.parse(uploaded["rundir/w/results.json"]);
    const pieces = Object.keys(uploaded).filter((name) => name.endsWith("/piece"));
    return {
      status,
      ran: first.ran().sort().join(" "),
      outputs: tasks.map(({ elements }) => elements.flatMap(({ outputs }) => Object.values(outputs))),
      pieces: pieces.sort().map((name) => Number(uploaded[name])),
    };
  };
}

test("fixed shards run each element once, and the merge has them all", async () => {
  const regression = await repository();
  expect(await regression(mill("[1, 2, 3]"), ["1/2", "2/2"])).toEqual({
    status: 0,
    ran: "cut-1 cut-2 cut-3 sand-10 sand-20 sand-30 total",
    outputs: [[10, 20, 30], [9, 19, 29], [57]],
    pieces: [1, 2, 3],
  });
});

test("a cached loop is planned again for a new value alone, and a failed element fails the merge", async () => {
  const regression = await repository();
  const top = "cache: true\nloops: [{tasks: [sand], num_iterations: 2}]";
  expect(await regression(mill("[1, 2]", top))).toEqual({
    status: 0,
    ran: "cut-1 cut-2 sand-10 sand-19 sand-20 sand-9 total",
    outputs: [[10, 20], [8, 18], [26]],
    pieces: [1, 2],
  });
  expect(await regression(mill("[3, 1, 2]", top))).toEqual({
    status: 0,
    ran: "cut-3 sand-29 sand-30 total",
    outputs: [[30, 10, 20], [28, 8, 18], [54]],
    pieces: [3, 1, 2],
  });
  expect(await regression(mill("[13, 1, 2]", top))).toMatchObject({
    status: 1,
    ran: "cut-13",
    outputs: [[10, 20], [8, 18], []],
  });
});
