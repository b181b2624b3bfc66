/** A loopback stand-in for GitHub's cache and artifact services, which the real `@actions/*` clients talk to. */
import { once } from "node:events";
import http from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { onTestFinished } from "vitest";
import { getBlob, legacyCall, putBlob, TWIRP } from "./service/methods";
import { DAMAGE, DEFAULT_REF, Records, refuse } from "./service/records";

// GitHub counts for a whole repository. Tests squeeze many runs into a minute, so here each run has its own count.
const CALLS_PER_MINUTE = { CreateCacheEntry: 200, GetCacheEntryDownloadURL: 1500 };
const MODES = ["down", "rate-limited", "hang", "stall", "read-only"];
const PIECE = 16_384;
const forever = () => new Promise(() => {});

function callerOf(request) {
  try {
    const { scp, ref, baseRef } = JSON.parse(Buffer.from(request.headers.authorization.split(".")[1], "base64url"));
    const [, run, job] = scp.split(":");
    return { run, job, ref, baseRef };
  } catch {
    return refuse(401, "bad token");
  }
}

/** The variables that a runner gives a job. `legacy` asks for the cache protocol of Enterprise Server and act. */
function jobEnvironment(origin, { run = 1, job = "job", attempt = 1, ref = DEFAULT_REF, baseRef, legacy = false }) {
  const claims = [{ alg: "none" }, { scp: `Actions.Results:${run}:${job}-${attempt}`, ref, baseRef }];
  const token = claims.map((part) => Buffer.from(JSON.stringify(part)).toString("base64url")).join(".");
  const isPull = ref.startsWith("refs/pull/");
  return {
    GITHUB_BASE_REF: isPull ? (baseRef ?? DEFAULT_REF).replace("refs/heads/", "") : "",
    GITHUB_EVENT_NAME: isPull ? "pull_request" : "push",
    GITHUB_JOB: job,
    GITHUB_REF: ref,
    GITHUB_RUN_ATTEMPT: `${attempt}`,
    GITHUB_RUN_ID: `${run}`,
    GITHUB_SERVER_URL: "http://github.localhost",
    ACTIONS_RUNTIME_TOKEN: `${token}.unsigned`,
    ACTIONS_RUNTIME_URL: `${origin}/`,
    ...(legacy
      ? { ACTIONS_CACHE_URL: `${origin}/` }
      : { ACTIONS_CACHE_SERVICE_V2: "True", ACTIONS_RESULTS_URL: `${origin}/` }),
  };
}

async function receive(request, { rate, mode } = {}) {
  if (mode === "stall") await forever();
  const chunks = [];
  for await (const chunk of request) {
    chunks.push(chunk);
    if (rate) await sleep((chunk.length / rate) * 1000);
  }
  return Buffer.concat(chunks);
}

async function send(response, bytes, { rate, mode }) {
  if (mode === "stall") return response.write(bytes.subarray(0, bytes.length >> 1));
  if (!rate) return response.end(bytes);
  for (let start = 0; start < bytes.length && !response.destroyed; start += PIECE) {
    response.write(bytes.subarray(start, start + PIECE));
    await sleep((PIECE / rate) * 1000);
  }
  return response.end();
}

/** Starts a service in this process, which lasts until the end of the current test. */
export async function startService() {
  const records = new Records();
  const recent = new Map();
  let faults = { cache: {}, artifact: {} };
  let calls = [];

  async function admit(call, fields) {
    calls.push(Object.assign(call, fields));
    const { mode, latency } = faults[call.service];
    if (latency) await sleep(latency);
    if (mode === "down") refuse(500, "the service is down");
    if (mode === "rate-limited") refuse(429, "rate limit exceeded", { "retry-after": 1 });
    if (mode === "hang") await forever();
  }

  function authorize(request, method) {
    const caller = callerOf(request);
    const times = (recent.get(`${method} ${caller.run}`) ?? []).filter((time) => time > Date.now() - 60_000);
    if (times.length >= CALLS_PER_MINUTE[method]) refuse(429, "rate limit exceeded", { "retry-after": 60 });
    recent.set(`${method} ${caller.run}`, [...times, Date.now()]);
    return { ...caller, readOnly: faults.cache.mode === "read-only" };
  }

  async function blob(request, id, query, call) {
    const record = records.find({ id })[0] ?? refuse(404, "no such blob");
    if (query.get("sig") !== record.signature) refuse(403, "bad signature");
    const put = { block: "PutBlock", blocklist: "PutBlockList" }[query.get("comp")] ?? "PutBlob";
    const method = { PUT: put, HEAD: "HeadBlob" }[request.method] ?? "GetBlob";
    await admit(call, { service: record.service, method, key: record.key });
    if (request.method !== "PUT") return getBlob(record, request);
    const body = await receive(request, faults[record.service]);
    call.up = body.length;
    if (body.length > faults[record.service].largest) refuse(413, "the blob is too large");
    return putBlob(record, query, body);
  }

  async function route(request, call) {
    const url = new URL(request.url, records.origin);
    const [area, last] = [url.pathname.split("/")[1], url.pathname.split("/").at(-1)];
    if (area === "blob") return blob(request, Number(last), url.searchParams, call);
    if (area === "_apis") {
      const { method, answer } = legacyCall(request, url, await receive(request));
      await admit(call, { service: "cache", method });
      return answer(records, authorize(request, method));
    }
    if (area !== "twirp" || !Object.hasOwn(TWIRP, last)) refuse(404, "the stand-in has no such route");
    const body = JSON.parse(await receive(request));
    const service = last.includes("Cache") ? "cache" : "artifact";
    await admit(call, { service, method: last, key: body.key ?? body.name ?? body.name_filter });
    return { body: TWIRP[last](records, body, authorize(request, last)) };
  }

  const server = http.createServer(async (request, response) => {
    const call = { status: 0, up: 0, down: 0 };
    const failure = ({ status = 500, headers, message }) => ({ status, headers, body: { msg: message, message } });
    const { status = 200, headers, body, bytes } = await route(request, call).catch(failure);
    Object.assign(call, { status, down: bytes?.length ?? 0 });
    response.writeHead(status, { ...(body && { "content-type": "application/json" }), ...headers });
    if (bytes) await send(response, bytes, faults[call.service]);
    else response.end(body && JSON.stringify(body));
  });
  server.keepAliveTimeout = 0;
  await once(server.listen(0, "127.0.0.1"), "listening");
  records.origin = `http://127.0.0.1:${server.address().port}`;
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });

  return {
    records,
    /** A job's variables, from `{run, job, attempt, ref, baseRef, legacy}`, all optional. Artifacts belong to a run. */
    env: (job = {}) => jobEnvironment(records.origin, job),
    /** The calls since `forgetCalls`, refused ones included, as `{service, method, key, status, up, down}`. */
    calls: (method?) => calls.filter((call) => !method || call.method === method),
    /** The blob bytes of those calls, `up` or `down`. */
    bytes: (direction, service?) =>
      calls.reduce((sum, call) => sum + (!service || call.service === service ? call[direction] : 0), 0),
    forgetCalls() {
      calls = [];
    },
    /** The cache entries, oldest first, as `{key, ref, bytes}`. */
    entries: () => records.find({ service: "cache", done: true }),
    /** A run's artifacts, as `{key, bytes, expires}`; `key` is the name and `bytes` a zip file. */
    artifacts: (run = 1) => records.find({ service: "artifact", run: `${run}`, done: true }),
    /**
     * Until `none`, for both services unless `only` names one: `down`, `rate-limited`, `hang`, `stall` (transfers stop
     * part-way), `read-only`, `latency=MS`, `rate=BYTES` a second, and `largest=BYTES` for an upload.
     * Once, on what is stored, by default in the cache: `evict-all`, `evict-half`, `evict-largest`, `truncate`, `bit-flip`.
     */
    fault(mode, only?) {
      const affected = only ? [faults[only]] : Object.values(faults);
      const [, setting, amount] = /^(latency|rate|largest)=(\d+)$/.exec(mode) ?? [];
      if (mode in DAMAGE) DAMAGE[mode](records, records.find({ service: only ?? "cache", done: true }));
      else if (mode === "none") faults = { cache: {}, artifact: {} };
      else if (MODES.includes(mode)) for (const fault of affected) fault.mode = mode;
      else if (setting) for (const fault of affected) fault[setting] = Number(amount);
      else throw new Error(`unknown fault: ${mode}`);
    },
  };
}
