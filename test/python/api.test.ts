import fs from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { flow, project } from "../support/project.js";
import { flowOf, outcomes } from "./support.js";

const passed = { status: 0, markers: [] };

test("code is named by module, by file, by the older key, or written inline", async () => {
  const trace = 'print(input.name, file=open(os.environ["TRACE"], "a"))';
  const p = project({
    "steps/impl.py": `import os\nasync def go(ctxt, input):\n    ${trace}\ndef plain(ctxt, input):\n    ${trace}\n`,
    "my steps/random.py": `import os, random, near\ndef go(ctxt, input):\n    random.seed(near.SEED)\n    ${trace}\n`,
    "my steps/near.py": "SEED = 1\n",
    "lib/flow.yaml": "package: {name: lib, tasks: [{export: Base, pytask: 'own.py::go'}]}\n",
    "lib/own.py": `import os\ndef go(ctxt, input):\n    ${trace}\n`,
    "flow.yaml": flowOf(
      {
        module: "shell: pytask, run: steps.impl.go",
        colon: "pytask: 'steps.impl:plain'",
        file: "pytask: 'my steps/random.py::go'",
        line: `shell: pytask, run: '${trace}'`,
        inherited: "uses: lib.Base",
      },
      "imports: [lib/flow.yaml]",
    ),
  });
  await p.ok(["run", "all"]);
  expect(p.ran().sort()).toEqual(["p.colon", "p.file", "p.inherited", "p.line", "p.module"]);
  expect(p.exists("steps/__pycache__")).toBe(false);
});

test("inline code keeps its multi-line strings, and gets expressions filled in", async () => {
  const p = project({
    "flow.yaml": flow(`
- name: t
  shell: pytask
  with: {width: {type: int, value: 8}}
  run: |
    text = """a
    b é"""
    await ctxt.exec(["true"])
    ctxt.create("deep/er.txt", f"{text} {\${{ width }} + 1}")`),
  });
  await p.ok(["run", "t"]);
  expect(p.read("rundir/p.t/deep/er.txt")).toBe("a\nb é 9");
});

test("a module is read however it was saved", async () => {
  const code = 'def go(ctxt, input):\r\n    ctxt.create("word", "café")\r\n';
  const p = project({
    "bom.py": `\ufeff${code}`,
    "wide.py": Buffer.from(`\ufeff${code}`, "utf16le"),
    "latin.py": Buffer.from(`# coding: latin-1\n${code}`, "latin1"),
    "flow.yaml": flowOf({ bom: "pytask: bom.go", wide: "pytask: wide.go", latin: "pytask: latin.go" }),
  });
  await p.ok(["run", "all"], { env: { LC_ALL: "C" } });
  for (const name of ["bom", "wide", "latin"]) expect(p.read(`rundir/p.${name}/word`)).toBe("café");
});

test("the data classes behave as plug-ins expect of pydantic's", async () => {
  const p = project({
    "flow.yaml": flowOf({ t: "pytask: work.check, with: {top: {type: str, value: soc}}" }),
    "work.py": `
import copy, dataclasses, os, pickle
from pathlib import Path
from typing import ClassVar, List
from dv_flow.mgr import *
from dv_flow.mgr.fileset import FileSet as Same
from dv_flow.mgr.uptodate_ctxt import UpToDateCtxt

class Lint(TaskDataItem):
    limit: ClassVar[int] = 3
    type: str = "p.Lint"
    rules: List[str] = dataclasses.field(default_factory=list)
    count: int

def refused(make):
    try:
        make()
    except ValueError:
        return True

async def check(ctxt: TaskRunCtxt, input: TaskDataInput[dict]):
    one, other = (FileSet(filetype="v", basedir=Path("/a")) for _ in "12")
    one.files.append("x.v")
    assert (Same, other.files, other.basedir, other.src, other.seq) == (FileSet, [], "/a", None, -1)
    assert one.model_copy(update={"files": []}) == other != one
    assert Lint(count="2").model_dump() == {"type": "p.Lint", "src": None, "seq": -1, "rules": [], "count": 2}
    marker = TaskMarker(msg="m", severity="error", loc={"path": "a.v", "line": "3"})
    assert marker.severity is SeverityE.Error and (marker.loc.line, marker.loc.pos) == (3, -1)
    assert marker.model_dump(mode="json")["severity"] == "error"
    assert refused(lambda: Lint()) and refused(lambda: FileSet(filetype="v", basedir=".", files="a.v"))
    assert refused(lambda: TaskMarker(msg="m", severity="fatal")) and refused(lambda: TaskDataResult(status=None))
    assert input.params.model_dump() == {"top": "soc"} and getattr(input.params, "other", 5) == 5
    assert pickle.loads(pickle.dumps(input)) == copy.deepcopy(input) == input
    assert ctxt.root_pkgdir == input.srcdir == os.getcwd() and ctxt.root_rundir == os.path.dirname(ctxt.rundir)
    assert (input.changed, input.memento, input.inputs, ctxt.cores) == (False, None, [], 1)
`,
  });
  expect((await outcomes(p)).t).toEqual(passed);
});

test("anything with a type is an item, and numbers keep their value", async () => {
  const p = project({
    "flow.yaml": flow(
      `- {name: make, pytask: work.make}\n- {name: take, needs: [make], run: cp "$DFM_INPUTS" "$OUT/items"}`,
      "types: [{name: Clock, with: {mhz: {type: int, value: 100}, domain: {type: str, value: core}}}]",
    ),
    "work.py": `
import dataclasses, enum, pathlib
from dv_flow.mgr import FileSet, TaskDataResult

@dataclasses.dataclass
class Data:
    type: str
    mode: object

class Bare:
    type = "p.Bare"
    def __init__(self):
        self.where, self._own = pathlib.Path("/x"), object()

def make(ctxt, input):
    return TaskDataResult(output=[
        ctxt.mkDataItem(type="p.Clock", mhz=250),
        {"type": "p.Clock", "domain": "io"},
        Data("p.Data", enum.Enum("Mode", {"FAST": "fast"}).FAST),
        Bare(),
        {"type": "p.Seed", "seed": 2**64 - 1, "by": {1: (2, 3)}},
        FileSet(filetype="text", basedir="gen", src="someone"),
    ])
`,
  });
  await p.ok(["run", "take"]);
  const items = p.json(`${p.out}/items`);
  expect(items).toMatchObject([
    { type: "p.Clock", mhz: 250, domain: "core" },
    { type: "p.Clock", mhz: 100, domain: "io" },
    { type: "p.Data", mode: "fast" },
    { type: "p.Bare", where: "/x" },
    { seed: "18446744073709551615", by: { 1: [2, 3] } },
    { type: "std.FileSet", basedir: p.path("rundir/p.make/gen"), src: "p.make", seq: 5 },
  ]);
});

test("a memento comes back exactly, even after a run that left the task out", async () => {
  const p = project({
    "flow.yaml": flowOf({ t: "pytask: work.go, uptodate: false", other: "run: 'true'" }),
    "work.py": `
import os
from dv_flow.mgr import TaskDataResult
KEPT = {"ns": 1766331234123456789, "limit": float("inf"), "names": ["a"]}
def go(ctxt, input):
    print(input.memento == KEPT, file=open(os.environ["TRACE"], "a"))
    return TaskDataResult(memento=KEPT)
`,
  });
  for (const task of ["t", "other", "t"]) await p.ok(["run", task]);
  expect(p.ran()).toEqual(["False", "True"]);
});

test("exec logs, filters and marks, and its logs are searched for diagnostics", async () => {
  const p = project({
    "a.c": "",
    "flow.yaml": flowOf({ t: "pytask: work.go" }),
    "work.py": `
from dv_flow.mgr import ExecCmd, TaskDataResult
async def go(ctxt, input):
    seen = []
    await ctxt.exec(["printf", r"keep\\ndrop\\n"], logfilter=lambda line: seen.append(line) or line == "keep\\n")
    assert seen == ["keep\\n", "drop\\n", ""]
    await ctxt.exec(["echo", "a.c:3:1: warning: unused"], logfile="logs/cc.log")
    assert await ctxt.exec_parallel([ExecCmd(cmd=["echo", "3"]), ExecCmd(cmd=["no-such-tool"])]) == [0, -1]
    return TaskDataResult(status=await ctxt.exec(["sh", "-c", "exit 5"]))
`,
  });
  const { t } = await outcomes(p);
  expect(t.status).toBe(5);
  expect(t.markers).toEqual([
    "warning a.c:3 unused",
    "info keep",
    expect.stringMatching(/^error Command 1 could not start.*no-such-tool/),
    "error Command failed: sh -c exit 5",
  ]);
  expect(p.read("rundir/p.t/cmd_3.log")).toBe("3\n");
});

test.each([
  ["in a worker", []],
  ["when traced", ["--cache", "auto"]],
])("exec_parallel uses idle cores %s, and never more than -j", async (_, flags) => {
  const p = project({
    "flow.yaml": flowOf({ meet: "pytask: work.meet", alone: "pytask: work.alone" }),
    "work.py": `
from dv_flow.mgr import ExecCmd, TaskDataResult
async def run(ctxt, script):
    return TaskDataResult(status=max(await ctxt.exec_parallel([ExecCmd(cmd=["sh", "-c", script, n]) for n in "abc"])))
async def meet(ctxt, input):
    return await run(ctxt, "touch $0; until [ -e a -a -e b -a -e c ]; do sleep 0.1; done")
async def alone(ctxt, input):
    return await run(ctxt, "mkdir lock && sleep 0.2 && rmdir lock")
`,
  });
  await p.ok(["run", "meet", "-j", "3", ...flags]);
  await p.ok(["run", "alone", "-j", "1", ...flags]);
});

test("every mistake fails its task with one error, on the line to blame", async () => {
  const names = [
    "raises",
    "library",
    "number",
    "exits",
    "tool",
    "forgot",
    "kind",
    "field",
    "untyped",
    "memento",
    "param",
  ];
  const p = project({
    "flow.yaml": `${flowOf({
      ...Object.fromEntries(names.map((name) => [name, `pytask: work.${name}`])),
      module: "pytask: wrok.go",
      function: "pytask: work.absent",
      file: "pytask: 'gone.py::go'",
      bare: "pytask: work.py",
      syntax: "pytask: broken.go",
      imports: "pytask: needy.go",
      hidden: "pytask: code.go",
    })}  - name: inline
    shell: pytask
    run: |
      x = 1
      x.y
  - name: inline-syntax
    shell: pytask
    run: |
      x = 1
      if x
`,
    "broken.py": "x = 1\ndef go(:\n",
    "code.py": "def go(ctxt, input): pass\n",
    "needy.py": "\n\nimport not_installed\n",
    "work.py": `import json, sys
from dv_flow.mgr import TaskDataResult
def raises(ctxt, input): raise KeyError("CTRL")
def library(ctxt, input): json.loads("{")
def number(ctxt, input): return 0
def exits(ctxt, input): sys.exit(0)
async def tool(ctxt, input): await ctxt.exec(["no-such-tool"])
async def forgot(ctxt, input): ctxt.exec(["false"])
def kind(ctxt, input): ctxt.mkDataItem("p.Nope")
def field(ctxt, input): ctxt.mkDataItem("std.Env", values={})
def untyped(ctxt, input): return TaskDataResult(output=["a.v"])
def memento(ctxt, input): return TaskDataResult(memento={"at": object()})
def param(ctxt, input): input.params.top
`,
  });
  const seen = await outcomes(p, ["all", "inline", "inline-syntax"]);
  const expected = {
    raises: /work.py:3 KeyError: 'CTRL'/,
    library: /work.py:4 json.decoder.JSONDecodeError/,
    number: /flow.yaml:6 .*must return a TaskDataResult or None, not int 0/,
    exits: /work.py:6 .*sys.exit\(0\)/,
    tool: /work.py:7 .*no-such-tool/,
    forgot: /work.py:8 .*need 'await'/,
    kind: /work.py:9 .*no data type named 'p.Nope'/,
    field: /work.py:10 .*no field 'values'/,
    untyped: /flow.yaml:\d+ .*item without a type: "a.v"/,
    memento: /flow.yaml:\d+ in the memento, a value of type 'object'/,
    param: /work.py:13 .*no parameter 'top'/,
    module: /flow.yaml:15 there is no module 'wrok'/,
    function: /flow.yaml:16 .*work.py has no function 'absent'/,
    file: /flow.yaml:17 .*there is no file .*gone.py/,
    bare: /flow.yaml:18 .*'work.py::run'/,
    syntax: /broken.py:2 SyntaxError/,
    imports: /needy.py:3 ModuleNotFoundError.*not_installed/,
    hidden: /hides the project's: write 'code.py::go'/,
    inline: /flow.yaml:27 AttributeError/,
    "inline-syntax": /flow.yaml:32 SyntaxError/,
  };
  for (const [name, message] of Object.entries(expected)) {
    expect(seen[name], name).toEqual({ status: 1, markers: [expect.stringMatching(message)] });
  }
});

test("async code has an event loop wherever it can tell", async () => {
  const p = project({
    "flow.yaml": flowOf({
      waits: "pytask: work.waits",
      peeks: "pytask: work.peeks",
      own: "pytask: work.own",
      near: "pytask: near.go",
    }),
    "near.py":
      "import asyncio\ndef now(): return asyncio.get_running_loop().time()\nasync def go(ctxt, input): now()\n",
    "work.py": `
async def waits(ctxt, input):
    from asyncio import gather, wait_for
    assert await gather(*(wait_for(ctxt.exec(["true"]), 100) for _ in "ab")) == [0, 0]
async def peeks(ctxt, input):
    import asyncio
    assert asyncio.current_task()
def own(ctxt, input):
    import asyncio
    assert [asyncio.run(ctxt.exec(["true"])) for _ in "ab"] == [0, 0]
`,
  });
  expect(await outcomes(p, ["all", "-j", "1"])).toMatchObject({
    waits: passed,
    peeks: passed,
    own: passed,
    near: passed,
  });
});

test("a command that is never awaited fails its task, and one that is left running is pointed out", async () => {
  const names = ["gathered", "wrapped", "kept", "cancelled", "awaited", "tidied", "early"];
  const p = project({
    "flow.yaml": flowOf(Object.fromEntries(names.map((name) => [name, `pytask: work.${name}`]))),
    "work.py": `import asyncio
async def slow(ctxt):
    await ctxt.exec(["sleep", "600"])
async def gathered(ctxt, input):
    asyncio.gather(ctxt.exec(["false"]), ctxt.exec(["false"]))
async def wrapped(ctxt, input):
    server = asyncio.create_task(slow(ctxt))
    await asyncio.sleep(0.1)
async def kept(ctxt, input):
    global command
    command = ctxt.exec(["false"])
async def cancelled(ctxt, input):
    server = asyncio.create_task(slow(ctxt))
    await asyncio.sleep(0.1)
    server.cancel()
async def tidied(ctxt, input):
    async def serve():
        try:
            await asyncio.sleep(600)
        finally:
            await ctxt.exec(["sh", "-c", "sleep 0.2; touch released"])
    server = asyncio.create_task(serve())
    await asyncio.sleep(0)
    server.cancel()
async def early(ctxt, input):
    await ctxt.exec(["true"])
    asyncio.create_task(slow(ctxt))
async def awaited(ctxt, input):
    idler = asyncio.create_task(asyncio.sleep(600))
    await asyncio.gather(ctxt.exec(["true"]), ctxt.exec(["true"]))
`,
  });
  const result = await outcomes(p);
  expect(names.map((name) => result[name].status)).toEqual([1, 0, 1, 0, 0, 0, 0]);
  expect([...result.cancelled.markers, ...result.awaited.markers]).toEqual([]);
  for (const name of ["wrapped", "early"]) expect(result[name].markers.join()).toContain("before its work had ended");
  expect(p.exists("rundir/p.tidied/released")).toBe(true);
  expect(result.kept.markers.join()).toContain("a command never ran");
});

test("a misspelt field of a result is pointed out", async () => {
  const p = project({
    "flow.yaml": flowOf({ typo: "pytask: work.go" }),
    "work.py": "from dv_flow.mgr import TaskDataResult\ndef go(ctxt, input): return TaskDataResult(stauts=1)\n",
  });
  expect((await outcomes(p)).typo.markers).toEqual([
    "warning work.py:2 TaskDataResult has no field 'stauts', so it is ignored",
  ]);
});

test("so is a misspelt attribute, and inline code that only defines a function fails", async () => {
  const p = project({
    "flow.yaml": flowOf({
      typo: "pytask: work.go",
      idle: 'pytask: "import os\\nasync def run(ctxt, input):\\n  raise OSError"',
      constant: 'pytask: "N = 1\\nasync def run(ctxt, input):\\n  raise OSError"',
      required: 'shell: jstask, run: "require(\\"fs\\");\\nasync function run(ctxt) {\\n  throw 1;\\n}"',
      arrow: 'shell: jstask, run: "async (ctxt, input) => { throw 1; }"',
      option: 'shell: jstask, run: "await ctxt.exec([\\"true\\"], { logFilter() {} });"',
      item: 'pytask: "from dv_flow.mgr import TaskDataItem, TaskDataResult\\nreturn TaskDataResult(output=[TaskDataItem(type=\\"p.Check\\", name=b\\"alu\\", passed=False, odd=object())])"',
      calls: 'pytask: "def run():\\n  pass\\nrun()"',
      script: 'shell: jstask, run: "async function run(ctxt, input) {\\n  throw 1;\\n}\\n"',
    }),
    "work.py": "from dv_flow.mgr import *\ndef go(ctxt, input):\n  r = TaskDataResult()\n  r.stauts = 1\n  return r\n",
  });
  const never = { status: 1, markers: [expect.stringContaining("'run' is never called")] };
  expect(await outcomes(p)).toMatchObject({
    typo: { markers: ["warning work.py:4 TaskDataResult has no field 'stauts', so it is ignored"] },
    idle: never,
    constant: never,
    required: never,
    arrow: { status: 1, markers: [expect.stringContaining("this function is never called")] },
    option: {
      status: 0,
      markers: [expect.stringContaining("exec has no option 'logFilter'. Did you mean 'logfilter'?")],
    },
    item: { status: 1, markers: [expect.stringContaining("test alu failed")] },
    calls: { status: 0 },
    script: never,
  });
});

test.each([
  ["auto", 'ctxt.env.get("STRICT") is None'],
  ["auto", '"STRICT" not in os.environ'],
  ["true", 'os.environ.get("STRICT") is None'],
])("with cache: %s, a variable counts that an imported module reads as %s", async (cache, condition) => {
  const p = project({
    "lib/__init__.py": "from .impl import go\n",
    "lib/impl.py": `import os\ndef go(ctxt, input):\n    assert ${condition}\n`,
    "flow.yaml": flow(`- {name: t, pytask: lib.go, cache: ${cache}}`),
  });
  await p.ok(["run", "t"]);
  await p.fails(["run", "t"], { env: { STRICT: "1" } });
});

test("a function that is found on PYTHONPATH depends on the files that it names", async () => {
  const p = project({
    "scripts/check.py": 'def go(ctxt, input):\n    assert open(f"{input.srcdir}/rtl/a.v").read() == "good"\n',
    "rtl/a.v": "good",
    "flow.yaml": flow("- {name: t, pytask: check.go, cache: true}"),
  });
  const options = { env: { PYTHONPATH: p.path("scripts") } };
  await p.ok(["run", "t"], options);
  p.write({ "rtl/a.v": "bad" });
  await p.fails(["run", "t"], options);
});

test("a function that uses out_dir fills that of every run", async () => {
  const p = project({
    "pack.py":
      'import os\ndef go(ctxt, input):\n    os.makedirs(ctxt.out_dir)\n    open(ctxt.out_dir + "/made", "w").close()\n',
    "flow.yaml": flow("- {name: t, pytask: pack.go, cache: true}"),
  });
  for (const id of ["v1", "v2"]) {
    await p.ok(["run", "t", "--run-id", id]);
    expect(p.exists(`rundir/out/${id}/made`)).toBe(true);
  }
});

test("an exception is reported while a command of the function is still starting", async () => {
  const p = project({
    "early.py":
      'import asyncio\nasync def go(ctxt, input):\n    asyncio.create_task(ctxt.exec(["sleep", "300"]))\n    raise KeyError("lost")\n',
    "flow.yaml": flowOf({ t: "pytask: early.go" }),
  });
  expect((await outcomes(p)).t.markers).toEqual([expect.stringMatching(/early.py:4 KeyError: 'lost'/)]);
});

test("what Python would only print fails the task, unless it is a daemon's or a library's", async () => {
  const names = ["forgot", "thread", "after", "task", "callback", "filtered", "daemon", "library"];
  names.push("spare", "closed");
  const p = project({
    "flow.yaml": flowOf(Object.fromEntries(names.map((name) => [name, `pytask: work.${name}, matchers: false`]))),
    "work.py": `import asyncio, json, threading, time
def bad(wait=0): time.sleep(wait); assert False, "mismatch"
async def slow(*_): bad()
def joined(**how): one = threading.Thread(**how); one.start(); one.join()
async def forgot(ctxt, input):
    slow()
def thread(ctxt, input): joined(target=bad)
def after(ctxt, input): threading.Thread(target=bad, args=[0.2]).start()
async def task(ctxt, input): asyncio.ensure_future(slow()); await asyncio.sleep(0.05)
async def callback(ctxt, input): asyncio.get_running_loop().call_soon(bad); await asyncio.sleep(0.05)
async def filtered(ctxt, input): await ctxt.exec(["true"], logfilter=slow)
def daemon(ctxt, input): joined(target=bad, daemon=True)
async def library(ctxt, input): joined(target=json.loads, args=["{"]); asyncio.sleep(1)
async def wrapped(work): await work
async def refuse(): raise RuntimeError("busy")
async def spare(ctxt, input):
    one = asyncio.ensure_future(wrapped(slow())); one.cancel(); asyncio.ensure_future(refuse())
    await asyncio.gather(one, asyncio.sleep(0.05), return_exceptions=True)
def hang_up(): raise BrokenPipeError()
def closed(ctxt, input): joined(target=hang_up)
`,
  });
  const seen = await outcomes(p);
  const failed = (marker) => ({ status: 1, markers: [marker] });
  const mismatch = failed("error work.py:2 AssertionError: mismatch");
  expect(names.map((name) => seen[name])).toEqual([
    failed("error work.py:6 'slow' never ran: an async function needs 'await'"),
    ...Array(5).fill(mismatch),
    ...Array(4).fill(passed),
  ]);
});

test("a compressed file that a task leaves open is whole", async () => {
  const p = project({
    "flow.yaml": flowOf({ t: "pytask: work.go" }),
    "work.py": `import gzip\ndef go(ctxt, input):\n    global out\n    out = gzip.open(input.rundir + "/o.gz", "wt")\n    out.write("all of it")\n`,
  });
  await p.ok(["run", "all"]);
  expect(gunzipSync(fs.readFileSync(p.path("rundir/p.t/o.gz"))).toString()).toBe("all of it");
});
