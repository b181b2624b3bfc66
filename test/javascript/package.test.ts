import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { flow, project, REPOSITORY } from "../support/project.js";

const FLOW = flow(
  `
- {name: hello, uses: std.Message, with: {msg: "Hello \${{ who }} \${{ sizes[1] }}"}}
- {name: py, needs: [hello], shell: pytask, run: 'ctxt.warning("careful")'}
- {name: bad, run: exit 3}
- {name: slow, run: sleep 600}`,
  "with: {who: {type: str, value: nobody}, sizes: {type: list, value: [0, 0]}}",
);

/** A project that has this package installed. */
function consumer(files) {
  const p = project({ "flow.yaml": FLOW, ...files });
  fs.mkdirSync(p.path("node_modules"));
  fs.symlinkSync(REPOSITORY, p.path("node_modules/dvflow"));
  const node = (...args) => spawnSync(process.execPath, args, { cwd: p.dir, env: p.env, encoding: "utf8" });
  return { ...p, node };
}

/** Runs a program that prints one JSON value, and must then end by itself. */
function evaluate(body) {
  const p = consumer({ "main.mjs": `import { runFlow } from "dvflow";\n${body}` });
  const { status, stdout, stderr } = p.node("main.mjs");
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return JSON.parse(stdout);
}

test("runFlow runs tasks, tells a listener, and prints nothing", () => {
  const [events, first, second] = evaluate(`
const events = [];
const options = { tasks: ["py"], defines: { who: "you", sizes: [1, 2] } };
const first = await runFlow({ ...options, onEvent: (event) => events.push(event) });
console.log(JSON.stringify([events, first, await runFlow(options)]));`);
  expect(events.find(({ type }) => type === "message").text).toBe("Hello you 2");
  expect(events.at(-1)).toEqual({ type: "run-finished", summary: first });
  expect(first).toMatchObject({ status: 0, root: "p", targets: ["p.py"] });
  expect(first.tasks.at(-1)).toMatchObject({ state: "ran", markers: [{ severity: "warning", msg: "careful" }] });
  expect(second.tasks.at(-1).state).toBe("fresh");
});

test("failures are in the summary, and only the caller's own mistakes reject", () => {
  const [failed, unknown, stopped, ...rejections] = evaluate(`
const stop = new AbortController();
const atStart = (act) => ({ tasks: ["slow"], onEvent: (event) => event.type === "task-started" && act() });
const rejection = (options) => runFlow(options).then(() => "resolved", String);
console.log(JSON.stringify([
  await runFlow({ tasks: ["bad"] }),
  await runFlow({ tasks: ["nope"] }),
  await runFlow({ ...atStart(() => stop.abort()), signal: stop.signal }),
  await rejection(atStart(() => { throw new Error("from the listener"); })),
  await rejection({ tasks: ["slow"], onEvent: async () => { throw new Error("from a promise"); } }),
  await rejection({ task: ["bad"] }),
  await rejection({ tasks: "bad" }),
  await rejection({ cwd: "nowhere" }),
]));`);
  expect(failed).toMatchObject({ status: 3, tasks: [{ state: "failed", status: 3 }] });
  expect(unknown.status).not.toBe(0);
  expect(unknown.problems[0].message).toContain("nope");
  expect(stopped).toMatchObject({ status: 130, cancelled: true });
  expect(rejections).toEqual([
    "Error: from the listener",
    "Error: from a promise",
    "TypeError: runFlow has no option 'task'. Did you mean 'tasks'?",
    "TypeError: the option 'tasks' must be a list of names",
    "TypeError: the option 'cwd' must be an existing directory",
  ]);
});

test("the published types accept good code and refuse bad", () => {
  const p = consumer({
    "use.mts": `import { type FileSet, runFlow, type Task } from "dvflow";
export const good: Task<{ width: number }, { visits: number }> = async (ctxt, { params, memento }) => {
  const files: FileSet = { type: "std.FileSet", filetype: "text", basedir: ".", files: [params.width.toFixed()] };
  return { status: await ctxt.exec(["true"]), output: [files], memento: { visits: (memento?.visits ?? 0) + 1 } };
};
export const silent: Task = (ctxt) => ctxt.info("nothing to return");
await runFlow({ onEvent: (event) => event.type === "task-finished" && event.outcome.state });
// @ts-expect-error
export const bad: Task = () => ({ status: "failed" });
// @ts-expect-error
await runFlow({ jobs: "2" });
`,
  });
  const tsc = path.join(REPOSITORY, "node_modules/typescript/bin/tsc");
  const { status, stdout } = p.node(
    tsc,
    "--strict",
    "--noEmit",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "use.mts",
  );
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});
