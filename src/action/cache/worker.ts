/** The process that calls `@actions/cache`. Importing it is slow, and would make every task's fork dearer. */
import fs from "node:fs";
import { restoreCache, saveCache } from "@actions/cache";
import { messageOf } from "../../core/problem.js";
import { startWatching, type Watch, watching } from "./watch.js";

export type Request = { call: "peek" | "download"; keys: string[] } | { call: "save"; key: string; file: string };

export type Reply =
  /** The entry that was found or saved, if any. A download that is damaged has no file. */
  | { key?: string; file?: string }
  /** `ends` says what is not worth trying again. */
  | { trouble: string; ends: "this call" | "saving" | "all calls" };

/** The client puts this name into each entry's version, so it is the same for all, and saves take turns. */
const PATH = "entry";

function newWatch(): Watch {
  return { output: "", statuses: [], meters: [] };
}

function complaintIn({ output }: Watch): string | undefined {
  return [...output.matchAll(/^::(?:warning|error)::(?:Failed to \w+: )?(.*)/gm)].at(-1)?.[1];
}

function troubleIn(watch: Watch): Reply | undefined {
  const complaint = complaintIn(watch);
  if (watch.statuses.includes(429)) return { trouble: "the repository is over its rate limit", ends: "saving" };
  if (/cache write denied/.test(complaint ?? "")) return { trouble: "this job may only read it", ends: "saving" };
  return complaint === undefined ? undefined : { trouble: complaint, ends: consequenceOf(watch) };
}

/** An entry that is too large, for the service or for the disk, must not keep the others from being saved. */
function consequenceOf({ statuses, meters }: Watch): "this call" | "saving" | "all calls" {
  const status = statuses.at(-1) ?? 0;
  if (statuses.length < meters.length || status >= 500) return "all calls";
  return status === 401 || status === 403 ? "saving" : "this call";
}

async function lookUp([first = "", ...others]: string[], lookupOnly: boolean): Promise<Reply> {
  const watch = newWatch();
  const key = await watching(watch, () => restoreCache([PATH], first, others, { lookupOnly }));
  if (key !== undefined) return { key, file: /^dvflow-tar: unpacked (.*)/m.exec(watch.output)?.[1] };
  const damaged = /^dvflow-tar: |Incomplete download/m.test(watch.output) || watch.statuses.slice(1).includes(404);
  // The client does not say which entry it failed to unpack.
  if (damaged && !lookupOnly) return lookUp([first, ...others], true);
  return troubleIn(watch) ?? {};
}

async function save(key: string, file: string): Promise<Reply> {
  const watch = newWatch();
  fs.renameSync(file, PATH);
  const id = await watching(watch, () => saveCache([PATH], key)).finally(() => fs.rmSync(PATH));
  const status = watch.statuses.at(-1);
  // With the older protocol the client returns an id even if the upload failed.
  if (id >= 0 && complaintIn(watch) === undefined) return { key };
  if (status === 409 || /already exist/.test(watch.output)) return {};
  const trouble = status === undefined ? "it cannot be reached" : `it answers with ${status}`;
  return troubleIn(watch) ?? (status === 200 ? {} : { trouble, ends: consequenceOf(watch) });
}

export async function main(): Promise<void> {
  startWatching();
  process.on("disconnect", () => process.exit());
  process.on("message", async ([id, request]: [number, Request]) => {
    const answer =
      request.call === "save" ? save(request.key, request.file) : lookUp(request.keys, request.call === "peek");
    process.send?.([id, await answer.catch((error) => ({ trouble: messageOf(error), ends: "all calls" }))]);
  });
}
