/**
 * The process that calls `@actions/artifact`. The client cannot be aborted, retries for a minute and a half and prints
 * signed addresses, so it runs where it can be ended and is not heard.
 */
import { subscribe } from "node:diagnostics_channel";
import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import client, { type Artifact, type UploadArtifactOptions } from "@actions/artifact";
import { messageOf } from "../../core/problem.js";

export type Request =
  | { call: "list" }
  | { call: "upload"; name: string; dir: string; files: string[]; options: UploadArtifactOptions }
  | { call: "download"; artifacts: StoredArtifact[]; dirs: string[] };

export type StoredArtifact = Pick<Artifact, "name" | "id" | "size" | "digest">;

/** The artifacts that were listed, made or downloaded whole. */
export type Reply = { artifacts: StoredArtifact[] } | { trouble: string };

/** The client tries again after 8 s, and then after 12 to 18 more. Another job's input is worth the longer wait. */
const PATIENCE = { report: { tries: 2, seconds: 12 }, results: { tries: 3, seconds: 30 } };
const PARALLEL_DOWNLOADS = 8;
const NAME_TRIES = 5;
const LISTING_LASTS_SECONDS = 30;

export type Cargo = keyof typeof PATIENCE;

class Outage extends Error {}

let patience = PATIENCE.report;
let giveUp: (outage: Outage) => void = () => {};

/** The client tells of a failed try only in its output. */
function overhear(text: unknown): boolean {
  const [, tries, cause] = /Attempt (\d+) of \d+ failed with error: (.*)\. Retrying/.exec(String(text)) ?? [];
  if (Number(tries) === patience.tries) giveUp(new Outage(cause));
  return true;
}

function unlessOut<T>(call: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    giveUp = reject;
    call.then(resolve, reject);
  });
}

async function ask(): Promise<StoredArtifact[]> {
  const listed = await unlessOut(Promise.race([client.listArtifacts(), sleep(patience.seconds * 1000)]));
  if (!listed) throw new Outage(`the service gave no answer in ${patience.seconds} s`);
  return listed.artifacts.map(({ name, id, size, digest }) => ({ name, id, size, digest }));
}

let listing: { artifacts: Promise<StoredArtifact[]>; asked: number } | undefined;

/** A recent listing. It also tells quickly whether the service hangs, which an upload of unknown length cannot. */
function list(): Promise<StoredArtifact[]> {
  if (!listing || Date.now() - listing.asked > LISTING_LASTS_SECONDS * 1000) {
    listing = { artifacts: ask(), asked: Date.now() };
  }
  return listing.artifacts;
}

function freeName(wanted: string, taken: ReadonlySet<string>): string {
  let name = wanted;
  for (let suffix = 2; taken.has(name.toLowerCase()); suffix++) name = `${wanted}-${suffix}`;
  return name;
}

/** The parent writes a byte to our input for each upload, once its files are whole. */
let awaitsFiles = false;

/** The client reads no file before the service has answered its first call, so the answer waits here. */
function holdAnswer(): void {
  if (!awaitsFiles) return;
  if (fs.readSync(0, Buffer.alloc(1)) === 0) process.exit();
  awaitsFiles = false;
}

async function upload(request: Extract<Request, { call: "upload" }>): Promise<StoredArtifact[]> {
  const { dir, files, options } = request;
  // A service that cannot list may still take an upload: act's cannot while a run has no artifact.
  const present = await list().catch((error) => (error instanceof Outage ? Promise.reject(error) : []));
  let name = freeName(request.name, new Set(present.map((artifact) => artifact.name.toLowerCase())));
  awaitsFiles = true;
  for (let tries = 1; ; tries++) {
    try {
      const { id = 0, size = 0 } = await unlessOut(client.uploadArtifact(name, files, dir, options));
      return [{ name, id, size }];
    } catch (error) {
      if (tries === NAME_TRIES || !/\(409\)/.test(messageOf(error))) throw error;
      // Another job was quicker. The jobs of a matrix would all choose the same next number, so this one is random.
      name = `${request.name}-${crypto.randomUUID().slice(0, 6)}`;
    }
  }
}

async function download({ artifacts, dirs }: Extract<Request, { call: "download" }>): Promise<StoredArtifact[]> {
  const whole: StoredArtifact[] = [];
  const queue = artifacts.entries();
  async function drain(): Promise<void> {
    for (const [index, artifact] of queue) {
      const options = { path: dirs[index], expectedHash: artifact.digest };
      const got = await client.downloadArtifact(artifact.id, options).catch(() => undefined);
      if (got && !got.digestMismatch) whole.push(artifact);
    }
  }
  await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, drain));
  return whole;
}

function answer(request: Request): Promise<StoredArtifact[]> {
  if (request.call === "list") return list();
  return request.call === "upload" ? upload(request) : download(request);
}

/** Answers requests, which come one at a time, until its parent goes. */
export async function main([cargo]: string[]): Promise<void> {
  patience = PATIENCE[cargo as Cargo];
  process.stdout.write = overhear;
  subscribe("http.client.response.finish", holdAnswer);
  process.on("disconnect", () => process.exit());
  process.on("message", async (request: Request) => {
    const reply: Reply = await answer(request).then(
      (artifacts) => ({ artifacts }),
      (error) => ({ trouble: messageOf(error) }),
    );
    process.send?.(reply);
  });
  // The first mention of this class loads Node's own `fetch`, for which the upload would otherwise wait 20 ms.
  void FormData;
  // Asked while the tasks run, so that a short run does not wait for it afterwards. An outage may be over by then.
  await list().catch(() => {
    listing = undefined;
  });
}
