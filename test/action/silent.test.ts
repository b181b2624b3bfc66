import fs from "node:fs";
import { expect, test } from "vitest";
import { action, freshRunner, unzip } from "../support/action";
import { flow, project } from "../support/project";
import { startService } from "../support/service";

const SILENT = `
- name: gen
  body:
  - {name: a, cache: true, shell: bash, run: "echo a >out"}
  - {name: b, cache: true, shell: bash, run: "echo b >out"}
- {name: mid, needs: [gen], cache: true, shell: bash, run: "echo mid >note"}
`;
const withTop = (run) => ({
  "flow.yaml": flow(`${SILENT}- {root: top, needs: [mid], cache: true, shell: bash, run: "${run}"}`),
});

/** Runs the files cold, and gives a function that runs a later job on a new machine. */
async function afterColdJob(files, prepare = (_checkout) => {}) {
  const [first, service] = [project(files), await startService()];
  prepare(first);
  await action(first, {}, { env: service.env() });
  return async (later, inputs = {}) => {
    const p = freshRunner(first, later);
    prepare(p);
    const job = await action(p, inputs, { env: service.env({ run: 2 }) });
    return { p, job, uploaded: () => unzip(service.artifacts(2)[0]) };
  };
}

test.each([true, false])("a restored task that printed nothing has its log, with upload: %s", async (upload) => {
  const files = withTop("echo top >out");
  const { p, job } = await (await afterColdJob(files))(files, { "upload-artifact": upload });
  expect(job.outputs.executed).toBe("0");
  const tasks = p.json("dvflow-report/report.json").tasks.filter(({ role }) => role === "work");
  const logsOf = ({ name, rundir, log }) => [p.read(`${rundir}/${name}.log`), p.read(`dvflow-report/${log}`)];
  expect(tasks.map(logsOf)).toEqual(Array(4).fill(["", ""]));
});

test("artifact-paths finds those logs", async () => {
  const files = withTop("echo top >out");
  const { uploaded } = await (await afterColdJob(files))(files, { "artifact-paths": "**/*.log" });
  expect(Object.keys(uploaded()).filter((name) => name.startsWith("rundir/"))).toHaveLength(4);
});

test.each(["../p.gen/*/out", "-r ../p.gen"])("a task that reads %s is restored as its needs are", async (words) => {
  const files = withTop(`grep -h . ${words} | sort >all`);
  const { p, job } = await (await afterColdJob(files))(files);
  expect([job.outputs.executed, p.read("rundir/p.top/all")]).toEqual(["0", "a\nb\n"]);
  expect(p.exists("rundir/p.mid/note")).toBe(false);
});

test("a task that runs finds the files of silent tasks that were restored", async () => {
  const { p, job } = await (await afterColdJob(withTop("true")))(withTop("cat ../p.mid/note ../p.gen/*/out >all"));
  expect([job.outputs.executed, p.read("rundir/p.top/all")]).toEqual(["1", "mid\na\nb\n"]);
});

test.each(["-r $DFM_SRCDIR/build/", "$DFM_SRCDIR/build/note"])(
  "a task that reads %s by way of a link is restored too",
  async (words) => {
    const files = withTop(`grep -h . ${words} >all`);
    const later = await afterColdJob(files, ({ dir }) => fs.symlinkSync("rundir/p.mid", `${dir}/build`));
    const { p, job } = await later(files);
    expect([job.outputs.executed, p.read("rundir/p.top/all")]).toEqual(["0", "mid\n"]);
  },
);

test("the run directory stays locked until its logs have been written and read", async () => {
  const [p, service] = [project(withTop("true")), await startService()];
  const locked = [];
  const create = service.records.reserve.bind(service.records);
  service.records.reserve = (record) => {
    if (record.service === "artifact") locked.push(p.exists("rundir/.dvflow/lock"));
    return create(record);
  };
  await action(p, {}, { env: service.env() });
  expect([locked, p.exists("rundir/.dvflow/lock")]).toEqual([[true], false]);
});
