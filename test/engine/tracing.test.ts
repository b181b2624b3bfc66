import { execSync } from "node:child_process";
import fs from "node:fs";
import net from "node:net";
import path from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { Activity } from "../../src/engine/trace/activity.js";
import { CallReader, pathArguments } from "../../src/engine/trace/calls.js";
import { flow, project } from "../support/project.js";
import { isAlive, outcomes, task } from "./support.js";

const traced = (script, files = {}) => project({ "flow.yaml": flow(task("t", script, { cache: "auto" })), ...files });

/** Runs in an empty run directory, so that only the store can spare the task. */
async function again(p, options) {
  p.ran();
  await p.ok(["run", "t", "--clean"], options);
  return p.ran();
}

test("calls are read across interleaved lines, each in its process's directory", () => {
  const seen = [];
  const reader = new CallReader("/start", (call) => {
    const [{ at, path: file }] = pathArguments(call);
    seen.push([call.name, at ?? call.cwd, file, call.error]);
    return call.name === "chdir" ? file : undefined;
  });
  const lines = [
    '1 chdir("/one") = 0',
    "1 vfork( <unfinished ...>",
    '2 chdir("/two") = 0',
    '2 access("a) = 3 \\"b", R_OK <unfinished ...>',
    "1 <... vfork resumed>) = 2",
    '1 openat(4</d\\76x>, "\\303\\251", O_RDONLY) = 3</d\\76x/\\303\\251>',
    "2 <... access resumed>) = -1 ENOENT (No such file or directory)",
    '1 stat("c", 0x1) = 0',
    "1 +++ exited with 0 +++",
  ];
  for (const line of lines) reader.feed(line);
  expect(seen.slice(2)).toEqual([
    ["openat", "/d>x", "é", undefined],
    ["access", "/two", 'a) = 3 "b', "ENOENT"],
    ["stat", "/one", "c", undefined],
  ]);
  expect(reader.isOver).toBe(false);
  reader.feed("2 +++ killed by SIGKILL +++");
  expect(reader.isOver).toBe(true);
});

test.each([
  ["openat(AT_FDCWD, 0x7ffd1c40, O_RDONLY) = 3", "ran a program that hides from the tracer"],
  ["access(0x7ffd1c40, R_OK) = -1 ENOENT (No such file or directory)", "ran a program that hides from the tracer"],
  ["access(0x1, R_OK) = -1 EFAULT (Bad address)", undefined],
  ["statx(0, NULL, 0, 0, 0x1) = -1 EFAULT (Bad address)", undefined],
  ["utimensat(3</a>, NULL, 0x7ffd1c40, 0) = 0", undefined],
])("a path that the tracer could not read: %s", (line, why) => {
  const activity = new Activity();
  new CallReader("/", (call) => activity.handle(call)).feed(`1 ${line}`);
  expect(activity.reachedOut).toBe(why);
});

describe.runIf(process.platform === "linux")("cache: auto", () => {
  const FILES = { "d/a.txt": "1", "d/é b.txt": "1", "e/a.txt": "e", README: "", "mod.py": "X = 1", "../out/db": "1" };

  test.each([
    ["after a change of directory", 'cd "$DFM_SRCDIR/e"; cd ../d; cat é*', "d/é b.txt"],
    ["through a directory descriptor", 'grep -r 1 "$DFM_SRCDIR/d"', "d/a.txt"],
    [
      "through a link that it made, renamed and removed",
      'ln -s "$DFM_SRCDIR/d" l; mv l m; cat m/a.txt; rm m',
      "d/a.txt",
    ],
    [
      "through a link in a folder that it moved to where it had looked before",
      'cat m/l/a.txt; mkdir n; ln -s "$DFM_SRCDIR/d" n/l; sleep 0.3; mv n m; cat m/l/a.txt',
      "d/a.txt",
    ],
    [
      "through a link that it turned elsewhere",
      'ln -s "$OUT" l; cat l/a.txt; ln -sfn "$DFM_SRCDIR/d" l; cat l/a.txt; rm l',
      "d/a.txt",
    ],
    [
      "through a link in a folder that it moved and removed",
      'mkdir n; ln -s "$DFM_SRCDIR/d" n/l; mv n m; mv m o; cat o/l/a.txt; rm -r o',
      "d/a.txt",
    ],
    [
      "by its size, from a descriptor",
      `python3 -c "import os; os.fstat(os.open('$DFM_SRCDIR/d/a.txt', os.O_PATH))"`,
      "d/a.txt",
    ],
    ["by a process that a signal ends", 'cat "$DFM_SRCDIR/d/a.txt" /dev/zero | head -c 1', "d/a.txt"],
    ["by way of /proc", 'cd "$DFM_SRCDIR"; cat /proc/self/cwd/d/a.txt', "d/a.txt"],
    ["in a listing", 'ls "$DFM_SRCDIR/d"', "d/new"],
    ["in vain", 'cat "$DFM_SRCDIR/no/such" || true', "no/such"],
    ["by its size alone", '[ -s "$DFM_SRCDIR/d/a.txt" ]', "d/a.txt"],
    ["outside the checkout", 'cat "$OUT/tool.cfg" || true', "../out/tool.cfg"],
    ["by way of a folder that is not there", 'cat "$DFM_SRCDIR/no/../d/a.txt" || true', "no/.keep"],
    ["in a listing of the checkout's parent", 'ls "$DFM_SRCDIR/.."', "../new"],
    ["from a file that it might have written", 'cat <>"$DFM_SRCDIR/d/a.txt"', "d/a.txt"],
    ["from such a file in a temporary folder", 'cat <>"$OUT/db"', "../out/db"],
    ["as a Python module", `cd "$DFM_SRCDIR"; python3 -c "import mod"`, "mod.py"],
    [
      "on another thread",
      `"${process.execPath}" -e 'fs.promises.readFile(process.env.DFM_SRCDIR + "/d/a.txt")'`,
      "d/a.txt",
    ],
  ])("sees what is read %s", async (_, script, edited) => {
    const p = traced(script, { ...FILES, "../cache/.keep": "" });
    await p.ok(["run", "t"]);
    p.write({ README: "unrelated", "e/a.txt": "unrelated" });
    expect(await again(p)).toEqual([]);
    p.write({ [edited]: "X = 22" });
    expect(await again(p)).toEqual(["t"]);
  });

  test("does not depend on which other tasks have run, though it lists the run directory", async () => {
    const p = project({ "flow.yaml": flow(task("t", "ls .. >/dev/null", { cache: "auto" }) + task("other")) });
    await p.ok(["run", "t"]);
    await p.ok(["run", "other", "t"]);
    expect(p.ran()).toEqual(["t", "other"]);
  });

  test.each([
    ["outside the checkout", '[ -d "$OUT/vendor" ] || echo none', "../out/vendor"],
    ["that a path enters and leaves", 'cat "$DFM_SRCDIR/build/../README" || true', "build"],
  ])("sees the loss of a folder %s", async (_, script, folder) => {
    const p = traced(script, { ...FILES, [`${folder}/.keep`]: "" });
    await p.ok(["run", "t"]);
    expect(await again(p)).toEqual([]);
    p.remove(folder);
    expect(await again(p)).toEqual(["t"]);
  });

  test.each([
    ["lists the temporary folder", 'f=$(mktemp); ls "$TMPDIR" >/dev/null; rm $f'],
    ["makes a folder there unless it has been made", 'mkdir -p "$TMPDIR/tool"; [ -d "$TMPDIR/tool" ]'],
    [
      "renames a folder with a file that it could have read",
      'cd "$DFM_SRCDIR"; mkdir g; echo 1 1<>g/x; rm -rf h; mv g h',
    ],
  ])("is restored on a fresh machine though it %s", async (_, script) => {
    const p = traced(script, { "../tmp/tool/.keep": "" });
    const options = { env: { TMPDIR: path.join(p.base, "tmp") } };
    await p.ok(["run", "t"], options);
    p.remove("../tmp/tool");
    expect(await again(p, options)).toEqual([]);
  });

  test("is not restored over an edit to a file that it looked at before replacing it", async () => {
    const p = traced('cd "$DFM_SRCDIR"; [ -s cfg ] || echo default >cfg', { cfg: "" });
    await p.ok(["run", "t"]);
    expect(await again(p)).toEqual([]);
    p.write({ cfg: "mine" });
    expect([await again(p), p.read("cfg")]).toEqual([["t"], "mine"]);
  });

  test("sees a link in the project turn to another folder", async () => {
    const p = traced('cd -P "$DFM_SRCDIR/current"; cat a.txt', FILES);
    fs.symlinkSync("d", p.path("current"));
    await p.ok(["run", "t"]);
    p.remove("current");
    fs.symlinkSync("e", p.path("current"));
    expect(await again(p)).toEqual(["t"]);
  });

  test.each([
    ["asked about", 'test ! -L "$DFM_SRCDIR/d/a.txt" || echo link'],
    ["only listed", 'find "$DFM_SRCDIR/d" -type f'],
  ])("sees a file that it %s become a link to the same content", async (_, script) => {
    const p = traced(script, FILES);
    await p.ok(["run", "t"]);
    expect(await again(p)).toEqual([]);
    fs.renameSync(p.path("d/a.txt"), p.path("e/real"));
    fs.symlinkSync("../e/real", p.path("d/a.txt"));
    expect(await again(p)).toEqual(["t"]);
  });

  test("sees a source that make only compared by its time", async () => {
    const p = traced('make -s -C "$DFM_SRCDIR"; cp "$DFM_SRCDIR/b" out', {
      Makefile: "b: a\n\tcp a b\n",
      a: "1",
      b: "1",
    });
    fs.utimesSync(p.path("a"), 1, 1);
    await p.ok(["run", "t"]);
    p.write({ a: "2" });
    await p.ok(["run", "t"]);
    expect(p.read("rundir/p.t/out")).toBe("2");
  });

  test("restores what was written in the checkout, but never over a file that it would have kept", async () => {
    const script =
      'cd "$DFM_SRCDIR"; [ -f cfg ] || echo default >cfg; d=$(mktemp -d); echo 1 >$d/x; rm -rf gen; mv $d gen';
    const p = traced(script);
    await p.ok(["run", "t"]);
    expect(await again(p)).toEqual([]);
    p.remove("gen");
    p.remove("cfg");
    expect([await again(p), p.read("gen/x"), p.read("cfg")]).toEqual([[], "1\n", "default\n"]);
    p.write({ cfg: "mine" });
    expect([await again(p), p.read("cfg")]).toEqual([["t"], "mine"]);
  });

  test.each([
    ["a file that it would not have replaced", 'echo 1 >x; mv -n x "$DFM_SRCDIR/new"', "echo mine >new"],
    ["a name that it would have found taken", 'ln -s d "$DFM_SRCDIR/new" || true', "ln -s e new"],
    ["a lock", 'mkdir "$DFM_SRCDIR/new" && rmdir "$DFM_SRCDIR/new" || true', "mkdir new"],
    ["a link that it would have written through", 'echo 1 >"$DFM_SRCDIR/new"', "ln -s README new"],
    ["the loss of a folder that it wrote in", 'echo 1 >"$DFM_SRCDIR/e/new" || true', "rm -r e"],
  ])("is not restored past %s", async (_, script, change) => {
    const p = traced(script, FILES);
    await p.ok(["run", "t"]);
    expect(await again(p)).toEqual([]);
    p.remove("new");
    expect(await again(p)).toEqual([]);
    p.remove("new");
    execSync(change, { cwd: p.dir });
    expect(await again(p)).toEqual(["t"]);
  });

  async function expectUncached(p, why, options) {
    await p.ok(["run", "t"], options);
    const { status, tasks } = await outcomes(p, ["t"], options);
    expect([status, p.ran()]).toEqual([0, ["t", "t"]]);
    expect(tasks["p.t"].reason).toMatch(why);
  }

  test.each([
    ['echo more >>"$DFM_SRCDIR/README"', /changed README in place/],
    ['sed -i s/1/2/ "$DFM_SRCDIR/d/a.txt"', /changed d\/a.txt in place/],
    ['cd "$DFM_SRCDIR"; mv d aside; mv aside d; cat d/a.txt', /changed d in place/],
    ['exec 3<"$DFM_SRCDIR/d"; cat /dev/fd/3/a.txt', /reached a file as .dev.fd.3.a.txt/],
    ['cd "$DFM_SRCDIR"; cat /proc/$$/cwd/README', /reached a file as .proc/],
    ['rm -f "$DFM_SRCDIR/pipe"; mkfifo "$DFM_SRCDIR/pipe"', /wrote pipe/],
    ['echo 1 >"$HOME/note"', /wrote .*note/],
    ["mkdir -p ../p.other; echo 1 >../p.other/x", /wrote rundir\/p.other/],
    [`echo 1 >"$DFM_SRCDIR/$(printf 'caf\\351')"`, /name is not UTF-8/],
    ["true || sudo true", /uses sudo/],
  ])("fails closed on: %s", async (script, why) => {
    const p = traced(script, { ...FILES, "../home/.keep": "" });
    await expectUncached(p, why, { env: { HOME: path.join(p.base, "home") } });
  });

  test.each([
    ["the network", () => ({ host: "127.0.0.1", port: 0 }), /used the network/],
    ["a daemon", (p) => ({ path: `${p.out}/socket` }), /talked to a daemon/],
  ])("fails closed on %s", async (_, placeOf, why) => {
    const p = traced(`"${process.execPath}" -e 'net.connect(JSON.parse(process.env.PLACE)).end()'`);
    const server = net.createServer((socket) => socket.end());
    onTestFinished(() => void server.close());
    await new Promise((resolve) => server.listen(placeOf(p), resolve));
    await expectUncached(p, why, { env: { PLACE: JSON.stringify({ ...placeOf(p), port: server.address().port }) } });
  });

  test("does not wait for a process that is left running, and does not cache the task", async () => {
    const p = traced('sleep 300 & echo $! >"$OUT/pid"');
    const { output } = await p.ok(["run", "t"]);
    const pid = Number(p.read(`${p.out}/pid`));
    expect(isAlive(pid)).toBe(true);
    process.kill(pid);
    expect(output).toContain("left a process running");
  });

  test("fails closed where the tracer does not work", async () => {
    const p = traced("", {
      "../out/bin/strace": "#!/bin/sh\necho 'strace: ptrace: Operation not permitted' >&2; exit 1\n",
    });
    await expectUncached(p, /tracing does not work here/, { env: { PATH: `${p.out}/bin:${p.env.PATH}` } });
  });

  test("leaves the task's output and status as they are", async () => {
    const p = traced("echo out; echo err >&2; kill -SEGV $$");
    expect((await p.fails(["run", "t"])).status).toBe(139);
    expect(p.read("rundir/p.t/p.t.log")).toBe("out\nerr\n");
  });

  test("a task that tracing breaks is tried again untraced, unless it has had a side effect", async () => {
    const source = "#include <sys/ptrace.h>\nint main() { return ptrace(PTRACE_TRACEME, 0, 0, 0) != 0; }";
    const script = 'cc -x c "$DFM_SRCDIR/a.txt" -o prog && ./prog';
    const p = project({
      "flow.yaml": flow(`- {name: pure, cache: auto, run: '${script}'}\n${task("t", script, { cache: "auto" })}`),
      "a.txt": source,
    });
    await p.ok(["run", "pure"]);
    const { tasks } = await outcomes(p, ["t"]);
    expect(p.ran()).toEqual(["t"]);
    expect(tasks["p.t"].markers.at(-1).msg).toContain("cache: false");
  });

  test("--audit warns at the task's definition of each file that it did not declare", async () => {
    const keys = { cache: { files: ["d/*.txt"] } };
    const p = project({
      "flow.yaml": flow(task("t", "${{ srcdir }}/go.sh", keys)),
      "go.sh": '#!/bin/sh\ncd "$DFM_SRCDIR"; cat d/a.txt e/a.txt\n',
      ...FILES,
    });
    await p.ok(["run", "t"]);
    const { status, tasks } = await outcomes(p, ["t", "--audit"]);
    expect(status).toBe(0);
    expect(tasks["p.t"].markers).toMatchObject([
      { severity: "warning", msg: expect.stringContaining("e/a.txt"), loc: { line: 4 } },
    ]);
  });
});
