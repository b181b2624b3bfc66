import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { agentProject, KEY, serve } from "./support.js";

/** Each API's way to say a turn, which is a list of `[tool, input]`, and to read the results of the last one. */
const APIS = {
  claude: {
    env: (url) => ({ ANTHROPIC_BASE_URL: url, ANTHROPIC_API_KEY: KEY }),
    path: "/v1/messages",
    turn: (calls, cutShort = false) => ({
      content: [
        { type: "text", text: "thinking aloud" },
        ...calls.map(([name, input], index) => ({ type: "tool_use", id: `c${index}`, name, input })),
      ],
      stop_reason: cutShort ? "max_tokens" : calls.length > 0 ? "tool_use" : "end_turn",
    }),
    results: ({ messages }) => messages.at(-1).content.map(({ content }) => content),
  },
  openai: {
    env: (url) => ({ OPENAI_BASE_URL: `${url}/v1`, OPENAI_API_KEY: KEY }),
    path: "/v1/chat/completions",
    turn: (calls, cutShort = false) => {
      const call = ([name, input], id) => ({
        id: `c${id}`,
        type: "function",
        function: { name, arguments: JSON.stringify(input) },
      });
      const message = { role: "assistant", content: "thinking aloud", tool_calls: calls.map(call) };
      return { choices: [{ message, finish_reason: cutShort ? "length" : "stop" }] };
    },
    results: ({ messages }) => messages.filter(({ role }) => role === "tool").map(({ content }) => content),
  },
};

const answer = (result) => ["write_file", { path: "p.ask.result.json", content: JSON.stringify(result) }];
const failed = (message) => ({ status: 1, markers: [expect.stringMatching(message)] });

describe.each(Object.entries(APIS))("%s through its API", (assistant, api) => {
  test("reads its inputs and writes in its directory, and nothing else", async () => {
    const p = await agentProject({ assistant, model: "m" }, { files: { "rtl/k.v": `// ${KEY}\n` } });
    fs.mkdirSync(p.path("rundir/p.ask"), { recursive: true });
    fs.symlinkSync(p.path("rtl"), p.path("rundir/p.ask/link"));
    fs.symlinkSync(p.path("rtl/new.v"), p.path("rundir/p.ask/dangling"));
    const refused = [
      ...[p.path("rtl/b.txt"), "../../flow.yaml", "link/b.txt"].map((path) => ["read_file", { path }]),
      ...[p.path("rtl/a.v"), "../p.ask2/x", "link/new.v", "dangling"].map((path) => [
        "write_file",
        { path, content: "" },
      ]),
      ["read_file", {}],
      ["run", { cmd: "true" }],
    ];
    const calls = [
      ["read_file", { path: p.path("rtl/a.v") }],
      ["read_file", { path: p.path("rtl/k.v") }],
      ["list_files", {}],
      ["write_file", { path: "gen/made.v", content: "wire w;" }],
      answer({ markers: [{ severity: "warning", msg: "empty", loc: { path: "a.v", line: 1 } }] }),
      ...refused,
    ];
    const server = await serve((_, index) => api.turn(index === 0 ? calls : []));
    expect(await p.ask(api.env(server.url))).toEqual({ status: 0, markers: ["warning a.v:1 empty"] });

    const [first, second] = server.requests;
    expect([first.url, first.body.model]).toEqual([api.path, "m"]);
    expect(first.headers["x-api-key"] ?? first.headers.authorization).toContain(KEY);
    expect(first.body.messages).toEqual([{ role: "user", content: p.read("rundir/p.ask/p.ask.prompt.txt") }]);
    const [source, hidden, listing, , , ...errors] = api.results(second.body);
    expect([source, hidden]).toEqual(["module a; endmodule\n", "// ***\n"]);
    expect(listing).toContain(p.path("rtl/a.v"));
    expect(listing).not.toContain("b.txt");
    expect(errors).toEqual(refused.map(() => expect.stringMatching(/^Error: /)));
    expect(fs.readdirSync(p.path("rtl")).sort()).toEqual(["a.v", "b.txt", "k.v"]);
    expect([p.read("rtl/a.v"), p.read("rundir/p.ask/gen/made.v")]).toEqual([source, "wire w;"]);
    expect(p.read("rundir/p.ask/assistant.stdout.log")).toContain("thinking aloud");
    fs.unlinkSync(p.path("rundir/p.ask/link"));
    expect(p.filesHolding(KEY)).toEqual([]);
  });

  test("fails clearly, and tries again only where that can help", async () => {
    const p = await agentProject({ assistant, max_retries: 2, assistant_config: { max_turns: 3 } });
    const trials = [
      [() => [401, { error: { message: `Incorrect key ${KEY}` } }], 1, /401.*Incorrect key \*\*\*/],
      [() => [500, { error: { message: "overloaded" } }], 3, /500.*overloaded/],
      [() => ({}), 1, /check the base URL/],
      [() => api.turn([]), 1, /result.json was not written/],
      [() => api.turn([answer({})], true), 1, /cut short/],
      [() => api.turn([answer({})]), 3, /not finished after 3 turns/],
    ];
    for (const [reply, count, message] of trials) {
      const server = await serve(reply);
      expect([await p.ask(api.env(server.url)), server.requests.length]).toEqual([failed(message), count]);
      expect(p.filesHolding(KEY)).toEqual([]);
    }
  });
});

test("a compatible server needs no key, and may be named in the flow", async () => {
  const server = await serve((_, index) => APIS.openai.turn(index === 0 ? [answer({})] : []));
  const p = await agentProject({ assistant: "openai", assistant_config: { base_url: server.url, max_tokens: 99 } });
  expect((await p.ask()).status).toBe(0);
  expect(server.requests[0].headers).not.toHaveProperty("authorization");
  expect(server.requests[0].body.max_completion_tokens).toBe(99);
  expect(p.trap.requests).toEqual([]);
});

test("Claude Code comes before the API, unless the flow asks for the API", async () => {
  const server = await serve((_, index) => APIS.claude.turn(index === 0 ? [answer({})] : []));
  const p = await agentProject({ assistant: "claude" }, { commands: { claude: "echo '{}' >p.ask.result.json" } });
  const env = { ANTHROPIC_BASE_URL: server.url, ANTHROPIC_AUTH_TOKEN: KEY };
  expect([(await p.ask(env)).status, p.ran(), server.requests]).toEqual([0, ["claude"], []]);
  p.setParams({ assistant: "claude", assistant_config: { api: true } });
  expect([(await p.ask(env)).status, p.ran()]).toEqual([0, []]);
  expect(server.requests[0].headers.authorization).toBe(`Bearer ${KEY}`);
});

test("a server that never answers is given up at the task's timeout", async () => {
  const server = await serve(() => new Promise(() => {}));
  const p = await agentProject({ assistant: "openai" }, { keys: "timeout: 2" });
  expect((await p.ask(APIS.openai.env(server.url))).status).toBe(124);
});
