import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { isPlainCommand } from "../../src/engine/launch/bash.js";
import { flow, project } from "../support/project.js";
import { isAlive, outcomes } from "./support.js";

const isPlain = (text) => isPlainCommand({ argv: ["bash", "-c", text], stdout: "log", stderr: "log" });

test.each(["gcc -c a.c >log 2>&1\n", "sort <in | uniq -c", `grep 'a $b' "c d" *.v >> out`, "../bin/echo a &>out"])(
  "%j is a plain command",
  (text) => expect(isPlain(text)).toBe(true),
);

test.each([
  "gcc -c a.c",
  "grep '>' a",
  "cat $HOME >out",
  'cat "$_" >out',
  "cat `a` >out",
  "cat ~ >out",
  "A=1 env >out",
  "cat a >out &",
  "cat a >out; cd b",
  "cat a >out\ncd b",
  "cat a || exit >out",
  "cat a | read x",
  "cat a {fd}>out",
  "cat a >&10",
  "cat <(a)",
  "cat <<E",
  "'cd' a >out",
  "c? a >out",
  "cat 'a >out",
])("%j is not", (text) => expect(isPlain(text)).toBe(false));

test("nor is any builtin or keyword", () => {
  const words = execFileSync("bash", ["-c", "compgen -b -k"], { encoding: "utf8" }).trim().split("\n");
  expect(words).toContain("cd");
  expect(words.filter((word) => isPlain(`${word} a >out`))).toEqual([]);
});

const hasBash5 = () => execFileSync("bash", ["-c", "echo $BASH_VERSINFO"]) >= 5;

describe.runIf(process.platform === "linux" && hasBash5())("after a few plain commands", () => {
  /** The tasks `t0`, `t1` and so on, which `-j 1` runs in order after enough others. */
  function late(tasks, files = {}) {
    const warmUps = Array.from({ length: 9 }, (_, at) => ({ name: `w${at}`, run: "cat </dev/null" }));
    const all = [...warmUps, ...tasks.map((one, at) => ({ name: `t${at}`, ...(one.run ? one : { run: one }) }))];
    const lines = [...all, { root: "all", needs: all.map(({ name }) => name) }].map(
      (one) => `- ${JSON.stringify(one)}`,
    );
    return project({ "flow.yaml": flow(lines.join("\n")), ...files });
  }
  const runAll = (p, env) => outcomes(p, ["all", "-k", "-f", "-j", "1"], { env });
  const logOf = (p, at) => p.read(`rundir/p.t${at}/p.t${at}.log`);
  const PARENT = "sh -c 'echo $PPID' 2>&1";

  test.each([
    [{}, 1],
    [{ BASH_ENV: "/dev/null" }, 2],
    [{ SSH_CLIENT: "a", SHLVL: "0" }, 2],
  ])("with %j, two have %i bash between them", async (env, count) => {
    const p = late([PARENT, PARENT]);
    await runAll(p, { ...env, HOME: p.out });
    expect(new Set([logOf(p, 0), logOf(p, 1)]).size).toBe(count);
  });

  test.each(["/", undefined])("each does what it would in a new bash (OLDPWD=%s)", async (OLDPWD) => {
    const tasks = [
      { run: "env | grep -v -e ^TMOUT -e ^DVFLOW_PROCESS | sort", with: { n: { type: "str", value: "it's $a" } } },
      "env | grep -e ^DFM_PARAM_ -e ^_= -e PWD | sort",
      "ls /proc/self/fd 2>&1",
      "grep -e ^SigIgn -e ^SigBlk -e ^Umask </proc/self/status",
      "cat 2>&1",
      "missing 2>&1",
      "cat <missing",
      "cat </dev/null >missing/out",
      "/dev/null 2>&1",
      "sh -c 'echo err >&2; exit 3' >out",
      "cat missing | cat",
      "setsid sh -c 'sleep 0.2; exit 4' >out",
      "sh -c 'kill -SEGV $$' >out",
      "sh -c 'kill -INT $$' >out",
      "sh -c 'kill 0' >out",
      "ls *.none *.log 2>&1",
      "expr é : . 2>&1",
      "cp /bin/false ../../tools/cat 2>&1",
      "cat </dev/null",
    ];
    const p = late(tasks);
    async function results(more) {
      p.remove("tools");
      p.write({ "tools/keep": "" });
      const env = { OLDPWD, "odd name": "é\n=", PATH: `${p.path("tools")}:${p.env.PATH}`, ...more };
      const ran = (await runAll(p, env)).tasks;
      const withoutPid = (log) => log.replace(/: +\d+ /, ": ");
      return tasks.map((_, at) => [ran[`p.t${at}`].status, ran[`p.t${at}`].markers, withoutPid(logOf(p, at))]);
    }
    const fresh = await results({ TMOUT: "0" });
    expect(fresh.slice(5).map(([status]) => status)).toEqual([127, 1, 1, 126, 3, 0, 4, 139, 130, 143, 2, 0, 0, 1]);
    expect(await results({})).toEqual(fresh);
  });

  test("a timeout or a 'kill 0' ends all that its command started, and nothing that an earlier one left", async () => {
    const leave = (name) => `(env -i sleep 300 & echo $! >"$OUT/${name}")`;
    const p = late([
      `sh -c '${leave("first")}' >out`,
      { run: `sh -c '${leave("stray")}; sleep 300' >out`, timeout: 2 },
      `sh -c '${leave("second")}' >out`,
      "sh -c 'kill 0' >out",
      "cat </dev/null",
    ]);
    const ran = (await runAll(p)).tasks;
    const pids = ["first", "second", "stray"].map((name) => Number(p.read(`${p.out}/${name}`)));
    const alive = pids.filter(isAlive);
    for (const pid of alive) process.kill(pid);
    expect([1, 3, 4].map((at) => ran[`p.t${at}`].status)).toEqual([124, 143, 0]);
    expect(alive).toEqual(pids.slice(0, 2));
  });
});
