import { expect, test } from "vitest";
import { flow, project } from "../support/project.js";
import { outcomes, task } from "./support.js";

const SHOW = task("show", 'cp "$DFM_INPUTS" in.json; env >env', { needs: ["t"] });

test("dfm-out keeps any text as text", async () => {
  const odd = 'a "b" \\ $(c) é\tz\nnext';
  const script =
    'dfm-out item --type std.DataItem "text=$ODD" n:=[1,2]; dfm-out fileset --filetype x "$ODD"; dfm-out env "K=$ODD"; dfm-out warning "$ODD"';
  const p = project({ "flow.yaml": flow(task("t", script) + SHOW) });
  const { tasks } = await outcomes(p, ["show"], { env: { ODD: odd } });
  expect(p.json("rundir/p.show/in.json")).toMatchObject([
    { text: odd, n: [1, 2], seq: 0 },
    { files: [odd], basedir: p.path("rundir/p.t") },
    { vals: { K: odd } },
  ]);
  expect(p.read("rundir/p.show/env")).toContain(`K=${odd}\n`);
  expect(tasks["p.t"].markers.map(({ msg }) => msg)).toContain(odd);
});

test.each(["", "bogus", "item k=v", "env novalue", "error", "fileset --filetype"])(
  "dfm-out %s is a misuse",
  async (args) => {
    const p = project({ "flow.yaml": flow(task("t", `dfm-out ${args}`)) });
    expect((await p.fails(["run", "t"])).status).toBe(2);
  },
);

test("malformed answers become warnings, and the rest is kept", async () => {
  const script =
    'echo "{oops" >>"$DFM_OUTPUT"; dfm-out fileset a; echo nonsense >>"$DFM_MARKERS"; echo "{" >"$DFM_MEMENTO_OUT"';
  const p = project({ "flow.yaml": flow(task("t", script) + SHOW) });
  const { status, tasks } = await outcomes(p, ["show"]);
  expect([status, tasks["p.t"].markers.map(({ severity }) => severity)]).toEqual([
    0,
    ["warning", "warning", "warning"],
  ]);
  expect(p.json("rundir/p.show/in.json")).toHaveLength(1);
});

test("a script and a parameter too long for the command line still arrive", async () => {
  const value = "x".repeat(200_000);
  const p = project({
    "flow.yaml": flow(task("t", `: ${value}; cp "$DFM_PARAMS" params`, { with: { big: { type: "str", value } } })),
  });
  await p.ok(["run", "t"]);
  expect(p.json("rundir/p.t/params").big).toBe(value);
});

test("a process that an earlier task left behind cannot add to a later task's output", async () => {
  const late = '(until [ -e "$OUT/go" ]; do sleep 0.05; done; dfm-out fileset stray; touch "$OUT/done") &';
  const waits = 'touch "$OUT/go"; until [ -e "$OUT/done" ]; do sleep 0.05; done';
  const p = project({ "flow.yaml": flow(task("a", late) + task("t", waits, { needs: ["a"] }) + SHOW) });
  await p.ok(["run", "show"]);
  expect(p.json("rundir/p.show/in.json")).toEqual([]);
});

test("./name runs the project's script, but not from inside a quotation or a here-document", async () => {
  const script = "\n./go.sh\ncat >kept <<END\n./go.sh\nEND";
  const p = project({ "flow.yaml": flow(task("t", script)), "go.sh": "#!/bin/sh\npwd >where\n" });
  await p.ok(["run", "t"]);
  expect([p.read("rundir/p.t/where"), p.read("rundir/p.t/kept")]).toEqual([`${p.path("rundir/p.t")}\n`, "./go.sh\n"]);
});

test("tcsh runs a script of several lines", async () => {
  const p = project({ "flow.yaml": flow('- {name: t, shell: tcsh, run: "foreach i (1 2)\\necho $i\\nend"}') });
  await p.ok(["run", "t"]);
  expect(p.read("rundir/p.t/p.t.log")).toBe("1\n2\n");
});

test("a misspelt key of a matcher is named, since its marker would lose its file", async () => {
  const matchers = [{ pattern: [{ regexp: "(a) (b)", fiel: 1, message: 2 }] }];
  const p = project({ "flow.yaml": flow(`- ${JSON.stringify({ name: "t", run: "true", matchers })}`) });
  expect((await p.ok(["run", "t"])).output).toMatch(/flow\.yaml:4:.*'fiel' is ignored.*'file'/);
});

test.each([
  "dfm-out item --type p.Result passed:=false seed:=0042; true",
  "echo 'alu passed=false.' >>$DFM_OUTPUT",
  `echo '{"type": "p.Result", "passed": false, "msg": "got "1""}' >>$DFM_OUTPUT`,
])("a failing verdict that cannot be read still fails its task: %s", async (script) => {
  const { output } = await project({ "flow.yaml": flow(task("t", script)) }).fails(["run", "t"]);
  expect(output).toContain("a failing verdict is malformed");
});

test("a Python script is the main module, and depends on what it imports", async () => {
  const run = `import sys, unittest
sys.path.insert(0, "\${{ srcdir }}")
import model
class T(unittest.TestCase):
  def test(self): self.assertEqual(model.N, 1)
unittest.main()`;
  const p = project({
    "flow.yaml": flow(`- ${JSON.stringify({ name: "t", shell: "python", run })}`),
    "model.py": "N = 1",
  });
  await p.ok(["run", "t"]);
  p.write({ "model.py": "N = 20" });
  expect((await p.fails(["run", "t"])).output).toContain("20 != 1");
});

test("a matcher whose 'loop' is a text gets a warning", async () => {
  const matchers = [{ pattern: [{ regexp: "a" }, { regexp: "(b)", message: 1, loop: "true" }] }];
  const p = project({ "flow.yaml": flow(task("t", "true", { matchers })) });
  expect((await p.ok(["run", "t"])).output).toContain("'loop' is ignored unless it is true");
});
