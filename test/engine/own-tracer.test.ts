import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { Activity } from "../../src/engine/trace/activity.js";
import { CallReader, descriptorPath, flagsOf, pathArguments } from "../../src/engine/trace/calls.js";
import { followTrace } from "../../src/engine/trace/follow.js";
import { underOwnTracer } from "../../src/engine/trace/own-tracer.js";
import { underStrace } from "../../src/engine/trace/strace.js";
import { flow, project, REPOSITORY, temporaryDir, writeFiles } from "../support/project.js";
import { task } from "./support.js";

const WRAPS = { own: underOwnTracer, strace: (command, file) => underStrace("strace", command, file) };

/** Runs a script in a new copy of the files, always at one path, and gives what it did and what was seen. */
async function observe(tracer, base, script, files = {}, variables = {}) {
  const [cwd, file] = [path.join(base, "work"), path.join(base, tracer)];
  fs.rmSync(cwd, { recursive: true, force: true });
  writeFiles(cwd, { ".keep": "", ...files });
  fs.writeFileSync(file, "");
  const command = { program: "/bin/bash", argv: ["/bin/bash", "-c", script], env: process.env, variables };
  const traced = WRAPS[tracer]?.(command, file) ?? command;
  const env = { ...traced.env, ...traced.variables };
  const ran = spawnSync("setsid", ["-w", ...traced.argv], { cwd, env, encoding: "utf8", stdio: "pipe" });
  const [activity, calls] = [new Activity(), []];
  const reader = new CallReader(cwd, (call) => {
    calls.push(call);
    return activity.handle(call);
  });
  const following = { reader, ended: AbortSignal.abort(), stopped: new AbortController().signal };
  const isWhole = tracer in WRAPS && (await followTrace(file, following));
  return { result: [ran.status, ran.signal, ran.stdout, ran.stderr], isWhole, activity, calls };
}

const SETS = "read examined probed unfollowed missed listed executed made movedIn amended removed movedAway".split(" ");

/** Less what differs from run to run: processes' numbers, and temporary names. */
function factsOf({ activity }) {
  const steady = (set) => [...set].filter((file) => !/^\/(proc|sys|dev)\/|^\/tmp\/cc/.test(file)).sort();
  const { reachedOut, usedPtrace } = activity;
  return { ...Object.fromEntries(SETS.map((name) => [name, steady(activity[name])])), reachedOut, usedPtrace };
}

const python = (code) => `/usr/bin/python3 -B -c '${code}'`;

describe.runIf(process.platform === "linux" && process.arch === "x64")("our own tracer", () => {
  const FILES = {
    "d/a": "1",
    "e/a": "2",
    'd/é <"\\\n> (deleted)': "3",
    "one.c": "#include <stdio.h>\n",
    "two.c": "#include <stdio.h>\n#include <string.h>\n",
    Makefile: "all: one.o two.o\n",
  };
  const UNIX = "import socket; a, b = (socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) for _ in range(2))";

  test.each([
    ["a parallel build", "make -s -j2"],
    ["odd names", "cat d/é*; mkdir 'x (deleted)'; cd x*; ls ../d"],
    ["a long path", 'p=$PWD/$(printf "%0200d/" 1 2 3); mkdir -p $p; cat $p/../../../d/a'],
    ["copies and moves", "cp -a d f; mv f g; ln g/a h; mv -n h e/a; tar cf t.tar g; rm -r g; chmod +x d/a; touch e/a"],
    ["a look again through a turned link", "ln -s d l; cat $PWD/l/a; rm l; ln -s e l; cat $PWD/l/a"],
    ["a look again in a replaced folder", "cat $PWD/d/a; mv d f; mv e d; cat $PWD/d/a"],
    ["one relative name in two folders", "cd d; cat a; cd ../e; cat a"],
    ["one descriptor in two folders", "exec 3<d; cat /dev/fd/3/a; exec 3<e; cat /dev/fd/3/a"],
    ["a file that is read and then written", "cat $PWD/d/a; echo >>$PWD/d/a; echo >$PWD/e/a"],
    ["a link to nothing", "ln -s none l; realpath l; readlink -f $PWD/l; test -L $PWD/l; test -e $PWD/l"],
    [
      "a thread that changes directory",
      python(
        'import os, threading as t; x = t.Thread(target=os.chdir, args=["d"]); x.start(); x.join(); os.access("a", 0)',
      ),
    ],
    ["a process killed inside a call", "mkfifo p; timeout -s KILL --foreground 0.2 cat p; echo $?"],
    [
      "a call that a signal interrupts",
      "mkfifo p; trap 'echo got' USR1; (sleep 0.1; kill -USR1 $$; echo 1 >p) & read x <p; wait",
    ],
    ["a stopped process", "sleep 0.1 & kill -STOP $!; sleep 0.4; kill -0 $! && echo held; kill -CONT $!; wait"],
    ["a signal to the whole group", "trap 'cat d/a' TERM; kill -TERM 0; cat e/a; exit 3"],
    [
      "its own children alone",
      python('import os\ntry: os.wait()\nexcept ChildProcessError: print(sorted(os.listdir("/dev/fd")))'),
    ],
    ["a socket of its own", python(`${UNIX}; a.bind("s"); b.sendto(b"x", "s"); b.connect("s"); b.send(b"x")`)],
    [
      "a datagram to no port",
      python('import socket; s = socket.socket(type=socket.SOCK_DGRAM); s.sendmsg([b"x"], [], 0, ("127.0.0.1", 0))'),
    ],
    ["a debugger's call", python("import ctypes; ctypes.CDLL(None).ptrace(0, 0, 0, 0)")],
  ])("sees what strace sees of %s, and changes nothing", async (_, script) => {
    const base = temporaryDir();
    const [plain, theirs, ours] = [
      await observe("none", base, script, FILES),
      await observe("strace", base, script, FILES),
      await observe("own", base, script, FILES),
    ];
    expect([ours.result, ours.isWhole]).toEqual([plain.result, true]);
    expect(factsOf(ours)).toEqual(factsOf(theirs));
  });

  test("leaves the environment and the signals as they are, whatever they say to Perl", async () => {
    const variables = { PERL5OPT: "-Mnone", PERL_BADLANG: "1", PERLIO: ":crlf", LC_ALL: "xx_XX", "a.b": "é\n" };
    const script = "env | sort; grep -E 'Sig(Blk|Ign)' /proc/self/status";
    const base = temporaryDir();
    const ours = await observe("own", base, script, {}, variables);
    expect([ours.result, ours.isWhole]).toEqual([(await observe("none", base, script, {}, variables)).result, true]);
  });

  test("follows a program that a second thread starts", async () => {
    const base = temporaryDir();
    const script = python(
      'import os, time, threading as t; t.Thread(target=os.execv, args=["/bin/cat", ["cat", "d/a"]]).start(); time.sleep(60)',
    );
    const { result, isWhole, activity } = await observe("own", base, script, FILES);
    expect([result, isWhole]).toEqual([[0, null, "1", ""], true]);
    expect([...activity.read]).toEqual(expect.arrayContaining([fs.realpathSync("/bin/cat"), `${base}/work/d/a`]));
  });

  test("sees a file appear that was missing at the first look", async () => {
    const base = temporaryDir();
    const script = `cat ${base}/late; mkdir ${base}/asked; until [ -d ${base}/made ]; do sleep 0.02; done; cat ${base}/late`;
    const other = `until [ -d asked ]; do sleep 0.02; done; echo 1 >late; mkdir made`;
    execFileSync("sh", ["-c", `timeout 30 sh -c '${other}' >/dev/null 2>&1 &`], { cwd: base });
    expect((await observe("own", base, script)).activity.read).toContain(`${base}/late`);
  });

  /** A program that makes each call of the table once, with paths that are not there. */
  function everyCall(bits) {
    const table = fs.readFileSync(path.join(REPOSITORY, "stdlib/engine/tracer/Calls.pm"), "utf8");
    const registers = bits === 64 ? "rdi rsi rdx r10 r8 r9" : "ebx ecx edx esi edi ebp";
    const call = (number, args) => [
      ...registers.split(" ").map((register, index) => `mov $${args[index] ?? 0}, %${register}`),
      `mov $${number}, %eax; ${bits === 64 ? "syscall" : "int $0x80"}`,
    ];
    const pointer = bits === 64 ? ".quad" : ".long";
    const values = { d: 5, o: 0o400301, O: "how", a: 0x100, r: 1, s: "socket", m: "message", M: "message" };
    const rows = [...table.matchAll(/^(\w+) +(\d+|-) +(\d+|-) +(\S+)/gm)]
      .map(([, name, wide, narrow, letters]) => ({ name, number: Number(bits === 64 ? wide : narrow), letters }))
      // Later calls are unknown to some releases of strace, and the rest name no file.
      .filter(({ number, letters }) => number <= 442 && /[dpsmM]/.test(letters));
    const code = rows.flatMap(({ number, letters }) => {
      const args = [...letters].map((letter, index) => (letter === "p" ? `path${index}` : values[letter]));
      // A descriptor that is not there.
      args[0] ??= 99;
      return call(number, [...args, { s: 10, M: 1, O: 24 }[letters.at(-1)]]);
    });
    if (bits === 32) code.push(...call(102, [3, "connect"]));
    const data = [
      ...[0, 1, 2, 3, 4, 5].map((index) => `path${index}: .asciz "none/${index}"`),
      `how: .quad ${0o1001}, 0, 0`,
      'socket: .short 1; .asciz "none/s"; .zero 8',
      `message: ${pointer} socket, 10, 0, 0, 0, 0, 0, 0`,
      "connect: .long 5, socket, 10",
    ];
    const exit = call(bits === 64 ? 60 : 1, []);
    return [".globl _start; _start:", ...code, ...exit, ".data", ...data, ""].join("\n");
  }

  test.for([64, 32])("reads each call of a %i-bit program as strace does", async (bits, { skip }) => {
    const base = temporaryDir();
    writeFiles(base, { "calls.s": everyCall(bits) });
    execFileSync("cc", [`-m${bits}`, "-nostdlib", "-static", "calls.s", "-o", "calls"], { cwd: base });
    const script = `exec ${base}/calls 5<.`;
    if ((await observe("none", base, script)).result[0] === 126) skip("this kernel runs no such programs");
    const described = async (tracer) => {
      const { calls } = await observe(tracer, base, script);
      return calls.slice(calls.findLastIndex((call) => call.args.includes(`${base}/calls`)) + 1).map((call) => ({
        name: call.name,
        paths: pathArguments(call),
        descriptor: /^(fchdir|getdents)/.test(call.name) && descriptorPath(call),
        flags: flagsOf(call)
          .match(/O_WRONLY|O_CREAT|O_EXCL|O_TRUNC|O_APPEND|NOFOLLOW|NOREPLACE/g)
          ?.sort(),
        isMissing: call.error === "ENOENT",
      }));
    };
    const ours = await described("own");
    expect(ours.length).toBeGreaterThan(70);
    expect(ours).toEqual(await described("strace"));
  });

  test.each([
    ["by default", {}, "perl"],
    ["but not with DVFLOW_TRACER=strace", { DVFLOW_TRACER: "strace" }, "strace"],
  ])("is used %s", async (_, env, name) => {
    const script = "cat /proc/$(awk '/^TracerPid/ {print $2}' /proc/self/status)/comm >$OUT/tracer";
    const p = project({ "flow.yaml": flow(task("t", script, { cache: "auto" })) });
    await p.ok(["run", "t"], { env });
    expect(p.read(`${p.out}/tracer`)).toBe(`${name}\n`);
  });
});
