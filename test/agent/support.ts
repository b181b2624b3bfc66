import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { onTestFinished } from "vitest";
import { outcomes } from "../python/support.js";
import { flow, project, writeFiles } from "../support/project.js";

export const KEY = "stand-in-key-4f9a1c";

/** A server on loopback that answers each request with `reply(request, index)`: a body, or `[status, body]`. */
export async function serve(reply) {
  const requests = [];
  const server = http.createServer(async (incoming, outgoing) => {
    const body = JSON.parse(Buffer.concat(await incoming.toArray()).toString());
    const request = { url: incoming.url, headers: incoming.headers, body };
    const answer = await reply(request, requests.push(request) - 1);
    const [status, value] = Array.isArray(answer) ? answer : [200, answer];
    outgoing
      .writeHead(status, { "content-type": "application/json", "retry-after-ms": "1" })
      .end(JSON.stringify(value));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { url: `http://127.0.0.1:${server.address().port}`, requests };
}

/**
 * A project whose task `ask` is an agent with one input, `rtl/a.v`. Nothing of the real environment reaches it: the
 * PATH holds only the stand-in commands, and the base URLs lead to a loopback server that refuses everything.
 */
export async function agentProject(params, { commands = {}, files = {}, keys = "" } = {}) {
  const p = project({ "rtl/a.v": "module a; endmodule\n", "rtl/b.txt": "not an input\n", ...files });
  const setParams = (values) =>
    p.write({
      "flow.yaml": flow(`
- {name: rtl, uses: std.FileSet, with: {type: verilogSource, base: rtl, include: "*.v"}}
- {name: env, uses: std.SetEnv, with: {setenv: {DEPLOY_TOKEN: "\${{ env.GIVEN:-none }}"}}}
- {name: ask, uses: std.Agent, needs: [rtl, env], with: ${JSON.stringify(values)}${keys && `, ${keys}`}}`),
    });
  setParams({ user_prompt: "Review it.", ...params });
  const bin = path.join(p.base, "bin");
  fs.mkdirSync(bin);
  for (const [name, script] of Object.entries(commands)) {
    const head = `#!/bin/bash\n[ "$1" != --version ] || exit 0\nprintf '%s\\0' "$@" >"$OUT/args"; /bin/cat >"$OUT/stdin"`;
    writeFiles(bin, { [name]: `${head}\necho ${name} >>"$TRACE"\n${script}\n` });
  }
  const trap = await serve(() => [400, { error: { message: "no request was expected" } }]);
  for (const name of Object.keys(p.env)) if (!/^(XDG_CACHE_HOME|NO_COLOR|OUT|TRACE)$/.test(name)) delete p.env[name];
  Object.assign(p.env, { PATH: bin, HOME: p.out, ANTHROPIC_BASE_URL: trap.url, OPENAI_BASE_URL: trap.url });
  return {
    ...p,
    trap,
    setParams,
    ask: async (env = {}) => (await outcomes(p, ["ask"], { env })).ask,
    args: () => p.read(`${p.out}/args`).split("\0").slice(0, -1),
    /** The files of the run directory, the report and the cache that hold the text. */
    filesHolding: (text) =>
      [p.path("rundir"), `${p.out}/report`, p.env.XDG_CACHE_HOME]
        .filter((dir) => fs.existsSync(dir))
        .flatMap((dir) => fs.readdirSync(dir, { recursive: true }).map((name) => path.join(dir, name)))
        .filter((file) => fs.lstatSync(file).isFile() && fs.readFileSync(file).includes(text)),
  };
}
