import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Cache } from "../../cache/cache.js";
import { type CacheOptions, openCache, usableLocations, warnOnce } from "../../cache/open.js";
import { keysOf } from "../../cache/remote/keys.js";
import { EntryTier, type RemoteOptions } from "../../cache/remote/tier.js";
import type { Result } from "../../cache/result.js";
import { type Scope, Store } from "../../cache/store.js";
import { storedBlob, TieredCache } from "../../cache/tiers.js";
import type { Environment } from "../../core/environment.js";
import { messageOf } from "../../core/problem.js";
import { branchesOf } from "./branches.js";
import { CacheClient } from "./client.js";
import { dropLeftovers, leftoverWriter, readLeftovers } from "./leftovers.js";

export interface ActionsCacheOptions {
  /** With the service's token. */
  env: Environment;
  /** Cancels every call. What is unsaved then is left for `saveLeftovers`. */
  signal?: AbortSignal;
}

export interface ActionsCacheScope extends Omit<CacheOptions, "env"> {
  /** False to write only the store on disk. */
  saves?: boolean;
  /** How many jobs of this workflow run share the service's rate limits. */
  jobs?: number;
}

/** How long a run waits for recorded durations before it starts tasks without them. */
const INDEX_WAIT = 3000;

function modeOf(env: Environment): string {
  return (env.ACTIONS_CACHE_MODE ?? "").trim().toLowerCase();
}

/** A job that may not read cannot extend an index, so it has no use for the service. */
function hasService(env: Environment): boolean {
  const address = env.ACTIONS_CACHE_URL || (env.ACTIONS_CACHE_SERVICE_V2 && env.ACTIONS_RESULTS_URL);
  return Boolean(address && env.ACTIONS_RUNTIME_TOKEN) && !["none", "write-only"].includes(modeOf(env));
}

type TierSettings = Pick<RemoteOptions, "project" | "prefix" | "saves" | "jobs" | "resuming" | "warn">;

function tierOptions(client: CacheClient, stores: Store[], env: Environment, settings: TierSettings): RemoteOptions {
  client.onTrouble = settings.warn;
  if (client.trouble) settings.warn(client.trouble);
  const keepsDownloads = env.RUNNER_ENVIRONMENT !== "github-hosted";
  return {
    ...settings,
    ...branchesOf(env),
    entries: client,
    keepsDownloads,
    stored: (blob) => storedBlob(stores, blob),
  };
}

function removeFolder(dir: string): void {
  try {
    fs.rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // The runner empties its temporary folder after the job in any case.
  }
}

/** The tier of the main step, which leaves the post step whatever a cancellation keeps it from saving. */
class JobTier extends EntryTier {
  constructor(
    options: RemoteOptions,
    private readonly note: (result: Result) => void,
    private readonly closed: (cancelled: boolean) => void,
  ) {
    super(options);
  }

  override add(result: Result): void {
    this.note(result);
    super.add(result);
  }

  override async close(cancelled: boolean): Promise<void> {
    await super.close(cancelled);
    this.closed(cancelled);
  }
}

export interface ActionsCache {
  /** What to hand to `saveLeftovers`. */
  folder?: string;
  /** Opens the store on disk with the Actions cache behind it. Without a service that is the store alone. */
  open(scope: ActionsCacheScope): Promise<Cache>;
  /** Starts to download the indexes that `open` will wait for. */
  expect(scope: Scope): void;
  /** Ends the client, which may never have been opened. */
  close(): void;
}

/** Starts the client, which loads while the flow does. */
export function startActionsCache(options: ActionsCacheOptions): ActionsCache {
  const { env, signal } = options;
  if (!hasService(env)) return { open: async (scope) => openCache({ ...scope, env }), expect() {}, close() {} };
  const dir = path.join(env.RUNNER_TEMP || os.tmpdir(), `dvflow-cache-${crypto.randomUUID()}`);
  const client = new CacheClient(path.join(dir, "main"), env);
  if (signal?.aborted) client.close();
  signal?.addEventListener("abort", () => client.close());

  function expect(scope: Scope): void {
    const { ref, bases } = branchesOf(env);
    for (const names of [[ref], ...bases]) client.prefetch(names.map(keysOf(scope).indexesOf));
  }

  async function open({ project, prefix, readOnly, jobs = 1, ...scope }: ActionsCacheScope): Promise<Cache> {
    const warn = warnOnce(scope.warn);
    const saves = (scope.saves ?? true) && !readOnly && modeOf(env) !== "read";
    // Results reach the service through a store, so there is one to fall back on where the usual cannot be written.
    const spare = { dir: path.join(dir, "store"), writable: saves };
    const locations = [...(await usableLocations({ env, readOnly, warn })), spare];
    const stores = locations.map((location) => new Store(location, { project, prefix }, warn));
    const tier = new JobTier(
      tierOptions(client, stores, env, { project, prefix, saves, jobs, resuming: false, warn }),
      saves ? leftoverWriter(dir, { project, prefix, locations }) : () => {},
      (cancelled) => {
        if (client.trouble || !(cancelled || signal?.aborted)) dropLeftovers(dir);
        removeFolder(path.join(dir, "main"));
      },
    );
    return new TieredCache(
      stores,
      warn,
      tier,
      Promise.race([tier.open().then(() => {}), sleep(INDEX_WAIT, undefined, { ref: false })]),
    );
  }

  return { folder: dir, open, expect, close: () => client.close() };
}

/** Saves what a cancelled or killed main step left unsaved, and removes its folder. It never throws. */
export async function saveLeftovers(dir: string, env: Environment, warn: (message: string) => void): Promise<void> {
  if (!path.basename(dir).startsWith("dvflow-cache-")) return;
  try {
    const left = readLeftovers(dir);
    if (left && hasService(env)) {
      const { project, prefix, locations } = left.origin;
      const settings = { project, prefix, saves: true, jobs: 1, resuming: true, warn: warnOnce(warn) };
      const stores = locations.map((location) => new Store(location, settings, settings.warn));
      const tier = new EntryTier(tierOptions(new CacheClient(path.join(dir, "post"), env), stores, env, settings));
      for (const { key, id } of left.names) {
        const result = stores.flatMap((store) => store.results(key)).find((stored) => stored.id === id);
        if (result) tier.add(result);
      }
      await tier.close(false);
    }
  } catch (error) {
    warn(`Results could not be saved to the Actions cache: ${messageOf(error)}`);
  }
  removeFolder(dir);
}
