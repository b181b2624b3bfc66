import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { expect, test, vi } from "vitest";
import { flow, project, writeFiles } from "../support/project.js";
import { flowOf, isAlive, outcomes } from "./support.js";

const PYTHON = execFileSync("python3", ["-c", "import sys; print(sys.executable)"], { encoding: "utf8" }).trim();
const TRACE = 'print(input.name, file=open(os.environ["TRACE"], "a"))';

/** Puts a python3 first on the PATH that runs `script` and then the real one. */
function wrapPython(p, script) {
  writeFiles(p.base, { "bin/python3": `#!/bin/sh\n${script}\nexec ${PYTHON} "$@"\n` });
  return { env: { PATH: `${p.base}/bin:${process.env.PATH}` } };
}

test("one Python serves many tasks, and none starts when there is nothing for it to do", async () => {
  const many = Object.fromEntries(Array.from({ length: 10 }, (_, index) => [`t${index}`, "pytask: work.go"]));
  const p = project({
    "flow.yaml": flowOf({ ...many, shell: "run: 'true'" }, "imports: [hdlsim]"),
    "work.py": "def go(ctxt, input): pass\n",
  });
  // What it prints on its way must not be taken for an answer.
  const options = wrapPython(p, 'echo start >>"$TRACE"; printf "Loading the module {"');
  await p.ok(["run", "shell"], options);
  expect(p.ran()).toEqual([]);
  await p.ok(["run", "all", "-j", "1"], options);
  expect(p.ran()).toEqual(["start"]);
  await p.ok(["run", "all"], options);
  expect(p.ran()).toEqual([]);
});

test("a task leaves nothing to the next", async () => {
  const p = project({
    "flow.yaml": flowOf({
      env: "uses: std.SetEnv, with: {setenv: {BOARD: fpga}}",
      first: "pytask: work.spoil, needs: [env], passthrough: none",
      second: "pytask: work.look, needs: [first]",
    }),
    "work.py": `
import atexit, json, os, sys, threading, time
count = 0
def spoil(ctxt, input):
    global count, left_open
    assert os.environ["BOARD"] == ctxt.env["BOARD"] == "fpga"
    count, os.environ["SPOILT"], json.loads = 1, "1", None
    left_open = open(f"{input.rundir}/open", "w")
    left_open.write("flushed")
    atexit.register(ctxt.create, "atexit", "")
    threading.Thread(target=lambda: (time.sleep(0.2), ctxt.create("thread", ""))).start()
    os.chdir("/")
    assert sys.stdin.read() == ""
    sys.stdout.close()
def look(ctxt, input):
    print(count, {"BOARD", "SPOILT"} & set(os.environ), os.getcwd() == input.srcdir, json.loads("7"))
`,
  });
  await p.ok(["run", "all", "-j", "1"]);
  expect(p.read("rundir/p.second/p.second.log")).toBe("0 set() True 7\n");
  expect(p.read("rundir/p.first/open")).toBe("flushed");
  expect(fs.readdirSync(p.path("rundir/p.first"))).toEqual(expect.arrayContaining(["atexit", "thread"]));
});

test("a crash, a hang or stray output harms no other task", async () => {
  const names = ["crash", "quit", "parent", "noisy", "forks", "pool", "last"];
  const p = project({
    "flow.yaml": flowOf({
      hang: "pytask: work.hang, timeout: 5",
      ...Object.fromEntries(names.map((name) => [name, `pytask: work.${name}`])),
    }),
    "work.py": `
import multiprocessing, os, signal, subprocess, sys, time
from dv_flow.mgr import TaskDataResult
def hang(ctxt, input):
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    child = subprocess.Popen(["sleep", "600"], start_new_session=True)
    ctxt.create("pids", f"{os.getpid()} {child.pid}")
    while True: time.sleep(1)
def crash(ctxt, input):
    ctxt.info("got this far")
    os.kill(os.getpid(), signal.SIGKILL)
def quit(ctxt, input): os._exit(0)
def parent(ctxt, input):
    os.kill(os.getppid(), signal.SIGKILL)
    time.sleep(600)
def noisy(ctxt, input):
    print('{"kind": "failed", "msg": "no", "loc": null}')
    os.write(1, bytes(range(256)) * 20000)
def forks(ctxt, input):
    if os.fork() == 0: return TaskDataResult(status=9)
    os.wait()
def pool(ctxt, input):
    with multiprocessing.Pool(2) as workers: assert workers.map(abs, [-1, -2]) == [1, 2]
def last(ctxt, input): pass
`,
  });
  const seen = await outcomes(p, ["all", "-j", "1"]);
  expect(seen.hang.status).toBe(124);
  expect(p.read("rundir/p.hang/pids").split(" ").map(Number).filter(isAlive)).toEqual([]);
  expect(seen.crash).toEqual({ status: 137, markers: ["info got this far", expect.stringMatching(/SIGKILL/)] });
  expect(seen.quit).toEqual({ status: 1, markers: [expect.stringMatching(/status 0 before the function returned/)] });
  expect(seen.parent.status).not.toBe(0);
  for (const name of ["noisy", "forks", "pool", "last"]) expect(seen[name], name).toEqual({ status: 0, markers: [] });
});

test("cancelling a run ends the task, its commands and its worker", async () => {
  const p = project({
    "flow.yaml": flowOf({ t: "pytask: work.go" }),
    "work.py": `import os
async def go(ctxt, input):
    await ctxt.exec(["/bin/sh", "-c", f"echo {os.getppid()} {os.getpid()} $$ >p; /bin/mv p pids; /bin/sleep 600"], env={})
`,
  });
  const { child, done } = p.start(["run", "t"]);
  await vi.waitUntil(() => p.exists("rundir/p.t/pids"), { timeout: 120_000 });
  child.kill("SIGINT");
  expect((await done).status).toBe(130);
  expect(p.read("rundir/p.t/pids").split(" ").map(Number).filter(isAlive)).toEqual([]);
});

test.each([
  ["not cached", ""],
  ["cached", ", cache: true"],
  ["traced", ", cache: auto"],
])("a task that is %s runs again when its code or a module that it imported changes", async (_, cache) => {
  const work = `import os, regs.map
def go(ctxt, input):
    import late
    try:
        import optional
    except ImportError:
        pass
    ctxt.create("value", str(regs.map.BASE))
`;
  const p = project({
    "flow.yaml": flowOf({ t: `pytask: work.go${cache}` }),
    "work.py": work,
    "regs/map.py": "BASE = 1\n",
    "late.py": "",
    "unused.py": "",
  });
  const runs = async () => /^run +p\.t\b/m.test((await p.ok(["run", "t"])).output);
  execFileSync(PYTHON, ["-m", "compileall", "-q", p.dir]);
  expect(await runs()).toBe(true);
  p.write({ "unused.py": "x = 1\n" });
  expect(await runs()).toBe(false);

  // Bytecode goes by size and time, and would miss this edit.
  const { mtime } = fs.statSync(p.path("regs/map.py"));
  p.write({ "regs/map.py": "BASE = 2\n" });
  fs.utimesSync(p.path("regs/map.py"), mtime, mtime);
  expect(await runs()).toBe(true);
  expect(p.read("rundir/p.t/value")).toBe("2");
  for (const edit of [{ "late.py": "y = 1\n" }, { "optional.py": "" }, { "work.py": `${work}\n` }]) {
    p.write(edit);
    expect(await runs(), Object.keys(edit)[0]).toBe(true);
  }
});

test("a task runs again when another module would be found, or one that a fork imported changes", async () => {
  const codes = {
    forked: 'import multiprocessing; multiprocessing.get_context("fork").Pool(1).apply(exec, ["import deep"])',
    zipped: "import packed",
    hidden: "import covered",
    package: "import twin",
    bare: 'import importlib.util; importlib.util.find_spec("folder")',
  };
  const tasks = Object.entries(codes).map(([name, code]) => [name, `shell: pytask, run: '${code}', cache: true`]);
  const p = project({ "flow.yaml": flowOf(Object.fromEntries(tasks)), "deep.py": "", "covered.py": "", "twin.py": "" });
  const pack = (text) => {
    writeFiles(p.out, { "packed.py": text });
    execFileSync(PYTHON, ["-m", "zipfile", "-c", p.path("lib.zip"), "packed.py"], { cwd: p.out });
  };
  const env = { PYTHONPATH: `${p.path("lib.zip")}:${p.path("over")}` };
  const ran = async () => (await p.ok(["run", "all"], { env })).output.match(/(?<=^run +p\.)\w+/gm) ?? [];
  pack("");
  await ran();
  expect(await ran()).toEqual([]);
  p.write({ "deep.py": "x = 1", "twin/__init__.py": "", "folder/a.py": "" });
  expect((await ran()).sort()).toEqual(["bare", "forked", "package"]);
  p.write({ "over/covered.py": "" });
  expect(await ran()).toContain("hidden");
  pack("x = 1");
  expect(await ran()).toContain("zipped");
});

test("noting imports harms neither an odd module path nor a fork that closes its descriptors", async () => {
  const p = project({
    "flow.yaml": flowOf({ path: "pytask: work.path", daemon: "pytask: work.daemon" }),
    "late.py": "",
    "work.py": `import os, sys, tempfile
def path(ctxt, input):
    sys.path += [None, "near"]
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
def daemon(ctxt, input):
    if os.fork() == 0:
        os.closerange(3, 256)
        files = [open(input.rundir + "/out", "a") for _ in range(20)]
        import late
        os._exit(0)
    os.wait()
`,
  });
  await p.ok(["run", "all"]);
  expect(p.read("rundir/p.daemon/out")).toBe("");
});

test("an editable install counts, also when a task of the run makes it", async () => {
  const install = `needs: [first], run: 'echo "$SOURCE" >"$SITE/own.pth"'`;
  const use = `needs: [install], passthrough: none, shell: pytask, run: 'import own; ctxt.create("out", own.NAME)', cache: true`;
  const p = project({
    "flow.yaml": flowOf({ first: "shell: pytask, run: pass", install, use }),
    "a/own.py": 'NAME = "a"',
    "b/own.py": 'NAME = "b"',
  });
  execFileSync(PYTHON, ["-m", "venv", "--without-pip", `${p.out}/venv`]);
  const SITE = `${p.out}/venv/lib/${fs.readdirSync(`${p.out}/venv/lib`)[0]}/site-packages`;
  for (const name of ["a", "b"]) {
    await p.ok(["run", "use"], { env: { PATH: `${p.out}/venv/bin:${p.env.PATH}`, SITE, SOURCE: p.path(name) } });
    expect(p.read("rundir/p.use/out")).toBe(name);
  }
});

test("a cached task is restored in another checkout, until a variable that its module names changes", async () => {
  const p = project({
    "flow.yaml": flowOf({ t: "pytask: work.go, cache: true" }),
    "work.py": `import os\ndef go(ctxt, input):\n    ${TRACE}\n    ctxt.create("mode", os.environ["CORE_MODE"])\n`,
  });
  fs.cpSync(p.dir, `${p.base}/other`, { recursive: true });
  await p.ok(["run", "t"], { env: { CORE_MODE: "a" } });
  await p.ok(["run", "t"], { cwd: "../other", env: { CORE_MODE: "a" } });
  expect(p.ran()).toEqual(["p.t"]);
  await p.ok(["run", "t"], { cwd: "../other", env: { CORE_MODE: "b" } });
  expect(p.read("../other/rundir/p.t/mode")).toBe("b");
});

test("std.SetEnv chooses a task's module path", async () => {
  const tasks = (side) =>
    `- {name: env-${side}, uses: std.SetEnv, with: {setenv: {PYTHONPATH: "\${{ srcdir }}/${side}"}}}
- {name: ${side}, needs: [env-${side}], pytask: same.go}`;
  const module = (side) => `def go(ctxt, input): ctxt.create("side", "${side}")\n`;
  const p = project({
    "flow.yaml": flow(`${tasks("a")}\n${tasks("b")}`),
    "a/same.py": module("a"),
    "b/same.py": module("b"),
  });
  await p.ok(["run", "a", "b", "-j", "1"]);
  expect([p.read("rundir/p.a/side"), p.read("rundir/p.b/side")]).toEqual(["a", "b"]);
});

test("a Python that is missing or cannot start is named", async () => {
  const p = project({ "flow.yaml": flowOf({ t: "pytask: work.go" }), "work.py": "def go(ctxt, input): pass\n" });
  expect((await p.fails(["run", "t"], { env: { PATH: p.out } })).output).toContain("no python3 on the PATH");
  const broken = wrapPython(p, "echo version 3.99 is not installed >&2; exit 3");
  expect((await p.fails(["run", "t"], broken)).output).toContain("version 3.99 is not installed");
});
