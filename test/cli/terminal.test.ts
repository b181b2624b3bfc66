import { execFileSync, spawnSync } from "node:child_process";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { advance, newProgress, secondsLeft } from "../../src/cli/terminal/progress.js";
import { shellQuote } from "../../src/core/shell.js";
import { CLI, flow, project } from "../support/project.js";

const GATED = flow(`
- {name: quick, run: 'true'}
- {name: a-task-with-a-name-too-long-for-a-terminal-as-narrow-as-this-one-is, run: 'until [ -e "$OUT/go" ]; do sleep 0.1; done'}
- {name: gate, needs: [quick], run: 'until [ -e "$OUT/go" ]; do sleep 0.1; done; exit 1'}
- {name: all, needs: [gate, a-task-with-a-name-too-long-for-a-terminal-as-narrow-as-this-one-is]}`);

/** Runs the command line in a terminal of 60 columns, under a tmux server of the test's own. */
function inTerminal(p, args, env = {}) {
  const server = ["-u", "-f", "/dev/null", "-S", path.join(p.base, "tmux")];
  const tmux = (...words) =>
    execFileSync("tmux", [...server, ...words], { cwd: p.dir, env: { ...p.env, ...env }, encoding: "utf8" });
  const command = [process.execPath, CLI, ...args].map(shellQuote).join(" ");
  tmux(
    "new-session",
    "-d",
    "-x",
    "60",
    "-y",
    "30",
    "sh",
    "-c",
    `trap : INT; ${command}; echo "status $?"; read -r line`,
  );
  onTestFinished(() => spawnSync("tmux", [...server, "kill-server"]));
  const screen = (...flags) => tmux("capture-pane", "-p", ...flags);
  return { tmux, screen, shows: (pattern) => expect.poll(() => screen(), { timeout: 60_000 }).toMatch(pattern) };
}

test("progress is redrawn in place, in colour, and leaves nothing behind", async () => {
  const p = project({ "flow.yaml": GATED });
  const { screen, shows } = inTerminal(p, ["run", "all", "-j2"], { NO_COLOR: "" });
  await shows(
    /^passed +p.quick[^⠀-⣿]*\n. \d+s +p.a-task-with.*…\n. \d+s +p.gate.*\n━+─+ 1\/3 done · 2 running · \d+s\n+$/,
  );
  p.write({ "../out/go": "" });
  await shows(/Failed: 1 failed, 2 ran.*\nstatus 1/);
  expect(screen()).not.toMatch(/running|━/);
  expect(screen("-e")).toContain("\u001b[31m");
});

test("NO_COLOR keeps the progress and drops the colour, and Ctrl-C cancels", async () => {
  const p = project({ "flow.yaml": GATED });
  const { tmux, screen, shows } = inTerminal(p, ["run", "gate", "--report", "r"]);
  await shows(/1\/2 done · 1 running/);
  expect(screen("-e")).not.toContain("\u001b");
  tmux("send-keys", "C-c");
  await shows(/Cancelled: 1 cancelled, 1 ran.*status 130/s);
  expect(screen()).not.toContain("running");
  expect(p.json("r/report.json").result).toBe("cancelled");
});

test("closing the terminal still leaves a report", async () => {
  const p = project({ "flow.yaml": GATED });
  const { tmux, shows } = inTerminal(p, ["run", "gate", "--report", "r"]);
  await shows(/1\/2 done · 1 running/);
  tmux("kill-session");
  await expect.poll(() => p.exists("r/index.html"), { timeout: 60_000 }).toBe(true);
  expect(p.json("r/report.json").result).toBe("cancelled");
});

function progressOf(jobs, tasks) {
  const progress = newProgress(jobs, 0);
  const infos = tasks.map((task, i) => ({ name: `t${i}`, role: "work", needs: [], ...task }));
  advance(progress, { type: "tasks-added", tasks: infos }, 0);
  advance(progress, { type: "task-started", task: infos[0], reason: "", attempt: 1 }, 0);
  return progress;
}

test("the time left is that of the work shared out, or of its longest chain", () => {
  expect(secondsLeft(progressOf(2, Array(6).fill({ expected: 10 })), 4)).toBe(28);
  expect(secondsLeft(progressOf(8, [{ expected: 60 }, { expected: 5, needs: ["t0"] }, { expected: 9 }]), 20)).toBe(45);
  expect(secondsLeft(progressOf(2, [{}, {}, { expected: 1 }]), 1)).toBeUndefined();
  expect(secondsLeft(progressOf(1, [{ expected: 5 }, { expected: 5 }]), 60)).toBeUndefined();
});
