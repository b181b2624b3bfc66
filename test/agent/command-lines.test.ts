import fs from "node:fs";
import { expect, test } from "vitest";
import { agentProject, KEY } from "./support.js";

const ANSWER = "echo '{}' >p.ask.result.json";
const ALL = { copilot: ANSWER, codex: ANSWER, claude: ANSWER };
const passed = { status: 0, markers: [] };
const failed = (status, message) => ({ status, markers: [expect.stringMatching(message)] });

test("each command line gets the prompt and no more than it needs", async () => {
  const p = await agentProject({}, { commands: ALL });
  const expected = {
    copilot: (prompt) => [
      ...["-p", prompt, "--silent", "--no-ask-user", "--model", "m", "--allow-tool", "write"],
      ...["--deny-tool", "shell", "--disable-builtin-mcps", "--add-dir", p.path("rtl")],
    ],
    codex: (prompt) => [
      ...["exec", "--sandbox", "workspace-write", "--skip-git-repo-check"],
      ...["-C", p.path("rundir/p.ask"), "-m", "m", prompt],
    ],
    claude: (prompt) => [
      ...[
        "-p",
        prompt,
        "--allowedTools",
        `Read(/${p.path("rtl/a.v")})`,
        "--disallowedTools",
        "Bash,WebFetch,WebSearch",
      ],
      ...["--strict-mcp-config", "--permission-mode", "acceptEdits", "--model", "m"],
    ],
  };
  for (const [assistant, args] of Object.entries(expected)) {
    p.setParams({ assistant, model: "m", user_prompt: "Review $(it) 'now'." });
    expect(await p.ask()).toEqual(passed);
    const prompt = p.read("rundir/p.ask/p.ask.prompt.txt");
    expect(prompt).toMatch(/"a\.v".*p\.ask\.result\.json.*\n\nUser Request:\nReview \$\(it\) 'now'\.$/s);
    expect([p.ran(), p.args(), p.read(`${p.out}/stdin`)]).toEqual([[assistant], args(prompt), ""]);
  }
});

test("a request that is the name of a missing file is pointed out", async () => {
  const p = await agentProject({ assistant: "claude", user_prompt: "prompts/review.md" }, { commands: ALL });
  expect((await p.ask()).markers).toEqual([expect.stringContaining("user_prompt names no file")]);
  p.write({ "prompts/review.md": "Review." });
  expect(await p.ask()).toEqual(passed);
});

test("more is allowed only when the flow says so", async () => {
  const p = await agentProject({ assistant: "codex", sandbox_mode: "off" }, { commands: ALL });
  await p.ask();
  expect(p.args()).toContain("--dangerously-bypass-approvals-and-sandbox");
  p.setParams({
    assistant: "claude",
    assistant_config: { allowed_tools: ["Bash(make:*)"], args: ["--bare"], modle: 1 },
  });
  expect((await p.ask()).markers).toEqual([expect.stringMatching(/^warning .*'modle'. Did you mean 'model'/)]);
  expect(p.args()).toEqual(expect.arrayContaining(["Bash(make:*)", "WebFetch,WebSearch", "--bare"]));
  p.setParams({ assistant: "codex", sandbox_mode: "of" });
  expect(await p.ask()).toEqual(failed(1, /sandbox_mode must be one of/));
});

test("a prompt too long for an argument goes through standard input or its file", async () => {
  const request = "word ".repeat(40_000);
  const p = await agentProject({}, { commands: ALL, files: { "request.md": request } });
  for (const assistant of Object.keys(ALL)) {
    p.setParams({ assistant, user_prompt: "request.md" });
    expect(await p.ask()).toEqual(passed);
    if (assistant === "copilot") expect(p.args()[1]).toContain(p.path("rundir/p.ask/p.ask.prompt.txt"));
    else expect(p.read(`${p.out}/stdin`).endsWith(request)).toBe(true);
  }
});

test("it is asked again when its request or an input changes, and is never restored", async () => {
  const options = { commands: ALL, files: { "request.md": "Use ${{ model }} for ${{ name }}." }, keys: "cache: true" };
  const p = await agentProject({ user_prompt: "request.md", model: "m" }, options);
  await p.ask();
  await p.ask();
  expect(p.read("rundir/p.ask/p.ask.prompt.txt")).toMatch(/User Request:\nUse m for p\.ask\.$/);
  expect(p.ran()).toEqual(["copilot"]);
  for (const change of [
    () => p.write({ "request.md": "Other." }),
    () => p.write({ "rtl/a.v": "" }),
    () => p.remove("rundir"),
  ]) {
    change();
    await p.ask();
    expect(p.ran()).toEqual(["copilot"]);
  }
});

test("with no assistant named, an installed command line is used and never an API", async () => {
  const p = await agentProject({}, { commands: { codex: ANSWER, claude: ANSWER } });
  p.write({ "../bin/copilot": "#!/bin/sh\nexit 1\n" });
  expect([await p.ask(), p.ran()]).toEqual([passed, ["codex"]]);

  const bare = await agentProject({});
  expect(await bare.ask({ OPENAI_API_KEY: KEY, ANTHROPIC_API_KEY: KEY })).toEqual(failed(1, /no assistant.*copilot/));
  bare.setParams({ assistant: "claude" });
  expect(await bare.ask()).toEqual(failed(1, /'claude' is not available.*no claude on the PATH.*ANTHROPIC_API_KEY/));
  bare.setParams({ assistant: "copliot" });
  expect(await bare.ask()).toEqual(failed(1, /Did you mean 'copilot'/));
  bare.setParams({ assistant: "mock" });
  expect(await bare.ask()).toEqual({ status: 0, markers: [expect.stringMatching(/^warning .*nothing was asked/)] });
  expect(bare.trap.requests).toEqual([]);
});

test("a failure or silence is tried again, and an earlier answer never counts", async () => {
  const copilot = `case $MODE in
    fail) ${ANSWER}; echo "quota used up" >&2; exit 7;;
    flaky) [ ! -e assistant.stdout.log.2 ] || ${ANSWER};;
    talk) echo "a.v:1:1: error: I forgot the file";;
  esac`;
  const p = await agentProject({ max_retries: 2 }, { commands: { copilot }, keys: "uptodate: false" });
  expect([await p.ask({ MODE: "flaky" }), p.ran().length]).toEqual([passed, 3]);
  expect([await p.ask({ MODE: "talk" }), p.ran().length]).toEqual([failed(1, /p.ask.result.json was not written/), 1]);
  expect(p.exists("rundir/p.ask/assistant.stdout.log.1")).toBe(false);
  expect([await p.ask({ MODE: "fail" }), p.ran().length]).toEqual([failed(7, /status 7: quota used up/), 3]);
});

test("only a well-formed result passes", async () => {
  const commands = { copilot: 'printf "$ANSWER" >out/r.json' };
  const p = await agentProject({ result_file: "out/r.json" }, { commands, keys: "uptodate: false" });
  const answers = {
    "\\n": /is empty/,
    "{status: 0}": /not valid JSON/,
    "[]": /must hold a JSON object/,
    '{"status": "failed"}': /whole number/,
    '{"status": null}': /whole number/,
    '{"output": {"type": "x"}}': /list as its 'output'/,
    '{"output": [{"files": []}]}': /without a type/,
    '{"markers": [{"msg": "m", "severity": "fatal"}]}': /severity/,
  };
  for (const [ANSWER, message] of Object.entries(answers)) expect(await p.ask({ ANSWER })).toEqual(failed(1, message));
  expect(await p.ask({ ANSWER: '\\xef\\xbb\\xbf{"status": 0}\\r\\n' })).toEqual(passed);
  p.setParams({ result_file: "../../rtl/a.v" });
  expect(await p.ask()).toEqual(failed(1, /must name a file in the task's directory/));
  expect(p.exists("rtl/a.v")).toBe(true);
});

test("secrets reach the assistant's process and no file", async () => {
  const claude = `echo "$ANTHROPIC_API_KEY $DEPLOY_TOKEN" >"$OUT/seen"; echo "key $ANTHROPIC_API_KEY"; echo "$GH_TOKEN $PGPASSWORD" >&2
echo "{\\"markers\\": [{\\"msg\\": \\"used $ANTHROPIC_API_KEY\\"}]}" >p.ask.result.json`;
  const params = { system_prompt: "Given: ${{ inputs }}", assistant_config: { api_key: "${{ env.MINE }}" } };
  const p = await agentProject(params, { commands: { claude } });
  const env = { MINE: KEY, GIVEN: "stand-in-deploy", GH_TOKEN: "stand-in-github", PGPASSWORD: "stand-in-base" };
  expect(await p.ask(env)).toEqual({ status: 0, markers: ["info used ***"] });
  expect(p.read(`${p.out}/seen`)).toBe(`${KEY} stand-in-deploy\n`);
  expect(p.read("rundir/p.ask/assistant.stdout.log")).toBe("key ***\n");
  const prompt = p.read("rundir/p.ask/p.ask.prompt.txt");
  expect(prompt).toContain('Given: [\n  {\n    "type": "std.FileSet"');
  expect(prompt).not.toContain("std.Env");
  for (const secret of Object.values(env)) expect(p.filesHolding(secret), secret).toEqual([]);
});

test("an answer that says it failed, though not by its status, fails", async () => {
  const p = await agentProject(
    { assistant: "claude" },
    { commands: { claude: `echo '{"passed": false}' >p.ask.result.json` } },
  );
  expect(await p.ask()).toEqual(failed(1, /has no 'status', and its 'passed' is false/));
});

test.each(['{"status": 0, "passed": false}', '{"result": {"status": 1}}'])(
  "the answer %s gets a warning",
  async (answer) => {
    const p = await agentProject(
      { assistant: "claude" },
      { commands: { claude: `echo '${answer}' >p.ask.result.json` } },
    );
    expect(await p.ask()).toEqual({ status: 0, markers: [expect.stringContaining("only 'status' can fail the task")] });
  },
);

test("an included header in a subfolder is an input, and an earlier run's output is pointed out", async () => {
  const answer = { output: [{ type: "std.FileSet", filetype: "text", basedir: ".", files: ["stub"] }] };
  const claude = `[ -e stub ] || echo >stub; echo '${JSON.stringify(answer)}' >p.ask.result.json`;
  const files = {
    "rtl/a.v": '`include "sub/d.svh"\n`include "../private.h"',
    "rtl/sub/d.svh": '`include "one/d.svh"\n`include "two/d.svh"',
    "private.h": "",
  };
  const p = await agentProject({ assistant: "claude" }, { commands: { claude }, files });
  for (const link of ["one", "two"]) fs.symlinkSync(".", p.path(`rtl/sub/${link}`));
  p.write({ "flow.yaml": p.read("flow.yaml").replace("base: rtl", "base: rtl, incdirs: [.]") });
  expect(await p.ask()).toEqual(passed);
  expect(p.args().join()).toContain("rtl/sub/d.svh");
  expect(p.args().join()).not.toContain("private.h");
  p.write({ "rtl/sub/d.svh": "// edited" });
  expect((await p.ask()).markers).toEqual([expect.stringContaining("stub, which is left from an earlier run")]);
});
