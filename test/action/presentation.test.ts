import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { progressLine } from "../../src/action/job-log";
import { action, actionFails } from "../support/action";
import { flow, project } from "../support/project";

const QUIET = { "upload-artifact": false };
const script = (name, lines, more = "") =>
  `- root: ${name}\n  shell: bash\n${more}  run: |\n${lines.map((line) => `    ${line}\n`).join("")}`;
const markers = (severity, file, count, text = "number") =>
  `for i in $(seq ${count}); do printf '{"severity":"${severity}","msg":"${text} %s","loc":{"path":"%s/${file}","line":%s}}\\n' $i "$DFM_SRCDIR" $i; done >>"$DFM_MARKERS"`;
const ofLevel = ({ annotations }, wanted) => annotations.filter(({ level }) => level === wanted);

test("a mistake in a flow below the root is annotated at its repository-relative place", async () => {
  const p = project({ "hw/flow.yaml": flow("- {name: build}\n- {root: test, needs: [biuld]}") });
  const job = await actionFails(p, { "working-directory": "hw", ...QUIET });
  expect(job.annotations).toMatchObject([{ level: "error", file: "hw/flow.yaml", line: 5, col: 26 }]);
  expect(job.summary).toContain("Did you mean 'build'?");
});

test("paths start at the repository where it is checked out below the workspace", async () => {
  const p = project({ "design/.git/HEAD": "", "design/hw/flow.yaml": flow(script("t", ["exit 1"])) });
  const job = await actionFails(p, { "working-directory": "design/hw", ...QUIET });
  expect(job.annotations).toMatchObject([{ file: "hw/flow.yaml", line: 4 }]);
});

test("the ten annotations go to each failed task, then to changed files, and the summary lists the rest", async () => {
  const tasks = script("loud", [markers("error", "old.sv", 30), markers("error", "new.sv", 3), "exit 1"]);
  const p = project({ "flow.yaml": flow(tasks + script("silent", ["exit 7"])), "old.sv": "", "new.sv": "" });
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=t", "-c", "user.email=t@localhost", ...args], { cwd: p.dir });
  git("init", "-q", "-b", "main");
  git("add", ".");
  git("commit", "-qm", "base");
  git("checkout", "-qb", "topic");
  p.write({ "new.sv": "// changed\n" });
  git("commit", "-qam", "change");
  const job = await actionFails(p, QUIET, { env: { GITHUB_BASE_REF: "main" } });
  const files = ofLevel(job, "error").map(({ file }) => file);
  expect(files.slice(0, 2).sort()).toEqual(["flow.yaml", "old.sv"]);
  expect(files.slice(2)).toEqual([...Array(3).fill("new.sv"), ...Array(5).fill("old.sv")]);
  expect(job.summary).toContain("old.sv:30 | number 30");
});

test("equal markers count once, and a place outside the repository stays in the message", async () => {
  const warn = [
    'dfm-out warning shared --file "$DFM_SRCDIR/a.sv" --line 1',
    'dfm-out warning far --file "$OUT/x" --line 9',
  ];
  const p = project({ "flow.yaml": flow(script("a", warn) + script("b", warn)), "a.sv": "" });
  const job = await action(p, { jobs: 1, ...QUIET });
  expect(job.annotations).toMatchObject([
    { message: "shared", file: "a.sv", title: "p.a and 1 more" },
    { message: `${p.out}/x:9: far`, file: undefined },
  ]);
});

test("a task's output is one group, cut in the middle, and a failure's end stands outside it", async () => {
  const p = project({ "flow.yaml": flow(script("t", ["seq 300000", "echo last' 'words", "exit 7"])) });
  const { log, summary } = await actionFails(p, QUIET);
  const [, group, after] = /::group::.*p\.t.*\n([\s\S]*)::endgroup::([\s\S]*)/.exec(log);
  expect(group).toMatch(/^1\n2\n[\s\S]*left out[\s\S]*300000\nlast words\n$/);
  expect(group.length).toBeLessThan(130_000);
  for (const text of [after, summary]) expect(text).toMatch(/last words[\s\S]*dvflow run p\.t/);
});

test("what a task prints or reports stays text", async () => {
  const lines = [
    "echo '::error::forged'; echo ' ::add-mask::e' >&2; printf 'x\\r::warning::forged\\n'; echo 'a ##[error]forged'",
    "echo '``` <img src=x>'",
    `dfm-out error "$(printf 'real 100%%0A\\n::notice::forged | <img src=x>')" --file "$DFM_SRCDIR/a,b:c.sv" --line 1`,
    "exit 1",
  ];
  const message = "- {root: m, uses: std.Message, with: {msg: '##[warning]forged'}}";
  const p = project({ "flow.yaml": flow(script("t", lines) + message), "a,b:c.sv": "" });
  const job = await actionFails(p, QUIET);
  expect(job.commands.map(({ name }) => name)).toEqual(["group", "endgroup", "error"]);
  expect(job.annotations).toMatchObject([{ file: "a,b:c.sv", message: "real 100%0A\n::notice::forged | <img src=x>" }]);
  expect(job.summary).toContain("<img");
  expect(job.summary.replace(/^(`{3,}).*\n[\s\S]*?\n\1$/gm, "")).not.toContain("<img");
});

test("the summary stays under 1 MiB", async () => {
  const noisy = [markers("error", "a.sv", 150, `\${{ matrix.n }} ${"é".repeat(300)}`), "seq -f '%01900g' 40", "exit 1"];
  const cell = script("t", noisy)
    .replace("root:", "name:")
    .replace(/^(?=.)/gm, "  ");
  const values = JSON.stringify(Array.from({ length: 30 }, (_, n) => n));
  const p = project({
    "flow.yaml": flow(`- root: m\n  strategy: {matrix: {n: ${values}}}\n  body:\n${cell}`),
    "a.sv": "",
  });
  const job = await actionFails(p, QUIET);
  expect(job.outputs.failed).toBe("30");
  expect(Buffer.byteLength(job.summary)).toBeLessThan(2 ** 20);
  expect(job.summary).toMatch(/The report has \d+ more markers/);
});

test("the summary shows the graph, a flaky task, and the line that would cache a script", async () => {
  const flaky = script(
    "flaky",
    ['test -e "$OUT/tried" || { touch "$OUT/tried"; exit 1; }'],
    "  retries: 1\n  needs: [a]\n",
  );
  const job = await action(project({ "flow.yaml": flow(script("a", ["true"]) + flaky) }), QUIET);
  expect(job.summary).toMatch(/```mermaid[\s\S]*t0 --> t1/);
  expect(job.summary).toContain("flaky, passed on attempt 2");
  expect(job.summary).toMatch(/not cached[\s\S]*`cache: \w+`/);
  expect(ofLevel(job, "warning")).toMatchObject([{ file: "flow.yaml", title: "p.flaky" }]);
});

test("the line of progress names the first running tasks with their times", () => {
  const running = new Map(Array.from({ length: 10 }, (_, n) => [`t${n}`, n * 1000]));
  expect(progressLine(running, 3, 20, 90_000)).toMatch(
    /^3 of 20 done; still running: t0 \(1m 30s\), .*t7 .* and 2 more$/,
  );
});

test("an annotation names a file as git does, not through a link", async () => {
  const p = project({ "flow.yaml": flow(script("t", [markers("error", "rtl/a.sv", 1)])), "common/a.sv": "" });
  execFileSync("ln", ["-s", "common", p.path("rtl")]);
  expect((await action(p, QUIET)).annotations).toMatchObject([{ file: "common/a.sv", message: "number 1" }]);
});
