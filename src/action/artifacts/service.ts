import { type ChildProcess, spawn } from "node:child_process";
import path from "node:path";
import type { Environment } from "../../core/environment.js";
import { statOf } from "../../core/files.js";
import { workerCommand } from "../../core/install.js";
import { ROOMY_HEAP } from "../../core/tuning.js";
import type { Cargo, Reply, Request, StoredArtifact } from "./worker.js";

export type { StoredArtifact };

/** The artifacts of this workflow run. One call at a time; each throws an error that says what the trouble is. */
export interface Artifacts {
  list(): Promise<StoredArtifact[]>;
  /**
   * Uploads files that lie below `dir`. A name that is taken gets a suffix. `complete` is called while the service is
   * asked to take the artifact, and no file is read until it has returned.
   */
  upload(
    name: string,
    dir: string,
    files: string[],
    retentionDays?: number,
    complete?: () => void,
  ): Promise<StoredArtifact>;
  /** Unpacks each artifact into a folder of its own below `dir`. One that is damaged or gone is left out. */
  download(artifacts: StoredArtifact[], dir: string): Promise<{ artifact: StoredArtifact; dir: string }[]>;
  /** Starts the client ahead of the first call, since it takes longer to load than a restored run takes. */
  prepare(): void;
  close(): void;
}

const BASE_DEADLINE_SECONDS = 45;
const TROUBLE_LASTS_SECONDS = 60;
/** Packing this little more tightly takes longer than sending it does. */
const SMALL_UPLOAD_BYTES = 8 << 20;
const SLOWEST_BYTES_PER_SECOND = 500_000;

function startWorker(env: Environment, cargo: Cargo, signal?: AbortSignal): ChildProcess {
  const [program, ...args] = workerCommand("artifact-worker", cargo);
  const worker = spawn(program, [ROOMY_HEAP, ...args], { env, signal, stdio: ["pipe", "ignore", "ignore", "ipc"] });
  // Between calls no one needs to know that it has gone.
  worker.stdin?.on("error", () => {});
  return worker.on("error", () => {});
}

const sizesOf = (files: string[]): number[] => files.map((file) => statOf(file)?.size ?? 0);
const sum = (sizes: number[]): number => sizes.reduce((total, size) => total + size, 0);

function secondsFor(request: Request): number {
  if (request.call === "list") return BASE_DEADLINE_SECONDS;
  const sizes = request.call === "upload" ? sizesOf(request.files) : request.artifacts.map(({ size }) => size);
  const overhead = request.call === "download" ? sizes.length : sizes.length / 100;
  return Math.ceil(BASE_DEADLINE_SECONDS + sum(sizes) / SLOWEST_BYTES_PER_SECOND + overhead);
}

function replyOf(worker: ChildProcess, seconds: number): Promise<Reply> {
  return new Promise((resolve) => {
    const late = { trouble: `the service did not finish in ${seconds} s` };
    const timer = setTimeout(() => settle(late), seconds * 1000);
    const gone = () => settle({ trouble: "its client ended without an answer" });
    function settle(reply: Reply): void {
      clearTimeout(timer);
      worker.off("message", settle).off("error", gone).off("exit", gone);
      resolve(reply);
    }
    worker.on("message", settle).on("error", gone).on("exit", gone);
  });
}

export function openArtifacts(env: Environment, cargo: Cargo, signal?: AbortSignal): Artifacts {
  const absent = env.ACTIONS_RUNTIME_TOKEN && env.ACTIONS_RESULTS_URL ? "" : "this runner has no artifact service";
  let trouble: { why: string; at: number } | undefined;
  let worker: ChildProcess | undefined;

  function running(): ChildProcess {
    if (!worker?.connected) worker = startWorker(env, cargo, signal);
    return worker;
  }

  function stop(): void {
    worker?.kill("SIGKILL");
    worker?.unref();
    worker?.channel?.unref();
    worker = undefined;
  }

  async function call(request: Request, complete?: () => void): Promise<StoredArtifact[]> {
    // Just after the service has failed, asking again would only cost the same wait.
    const known = absent || (trouble && Date.now() - trouble.at < TROUBLE_LASTS_SECONDS * 1000 && trouble.why);
    if (known) throw new Error(known);
    const asked = running();
    asked.send(request);
    try {
      complete?.();
    } catch (error) {
      stop();
      throw error;
    }
    if (request.call === "upload") asked.stdin?.write("\n");
    // Only now do the files have their sizes.
    const reply = await replyOf(asked, secondsFor(request));
    if ("artifacts" in reply) return reply.artifacts;
    stop();
    trouble = { why: reply.trouble.replace(/\?\S*sig=\S*/g, "").split("\n")[0] ?? "", at: Date.now() };
    throw new Error(trouble.why);
  }

  return {
    prepare: () => void (absent || running()),
    close: stop,
    list: () => call({ call: "list" }),
    async upload(name, dir, files, retentionDays, complete) {
      // What `complete` writes does not count here. It is text, which packs well at any level.
      const compressionLevel = sum(sizesOf(files)) < SMALL_UPLOAD_BYTES ? 1 : undefined;
      const [made] = await call(
        { call: "upload", name, dir, files, options: { retentionDays, compressionLevel } },
        complete,
      );
      return made as StoredArtifact;
    },
    async download(artifacts, dir) {
      if (artifacts.length === 0) return [];
      const dirOf = ({ id }: StoredArtifact) => path.join(dir, `${id}`);
      const whole = await call({ call: "download", artifacts, dirs: artifacts.map(dirOf) });
      return whole.map((artifact) => ({ artifact, dir: dirOf(artifact) }));
    },
  };
}

export function artifactUrl(env: Environment, { id }: StoredArtifact): string {
  return `${env.GITHUB_SERVER_URL}/${env.GITHUB_REPOSITORY}/actions/runs/${env.GITHUB_RUN_ID}/artifacts/${id}`;
}
