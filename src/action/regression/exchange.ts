/** The artifacts through which the jobs of a regression talk. Their names say whose they are, so none is fetched in vain. */
import fs from "node:fs";
import path from "node:path";
import type { RunOptions } from "../../run/options.js";
import { digestOf, type Shard } from "../../shards/word.js";
import { type Parcel, scratchDir } from "../artifacts/parcel.js";
import type { StoredArtifact } from "../artifacts/service.js";
import type { Job } from "../job.js";

export interface Label {
  /** `shared` holds what the plan ran and learnt for the shards; the others hold a job's record. */
  kind: "plan" | "shared" | "shard";
  /** The plan's id, or `fixed`. */
  plan: string;
  /** Of a shard. */
  index: number;
  count: number;
}

export type Posted = Label & { attempt: number; artifact: StoredArtifact };

export const FIXED = "fixed";
/** Long enough to run failed jobs again after a weekend, and no longer, since artifacts are paid for. */
const RETENTION_DAYS = 7;

/** Tells the regressions of one workflow run apart, by what they were asked to run. */
export function regressionOf({ settings, step }: Job): string {
  const { cwd, source, root, config, defines, paramFiles, overrides, cachePrefix, only }: RunOptions = settings.options;
  const subject = source.kind === "flow" ? source.words : [path.relative(cwd, source.file), source.vars];
  const place = path.relative(fs.realpathSync(step.workspace), cwd);
  return digestOf([place, subject, root, config, defines, paramFiles, overrides, cachePrefix, ...(only ?? [])]).slice(
    0,
    8,
  );
}

export function shardLabel(shard: Shard): Label {
  return { kind: "shard", plan: shard.kind === "fixed" ? FIXED : shard.plan, index: shard.index, count: shard.count };
}

export function parcelOf(job: Job, label: Label, dir: string, ifLost: string): Parcel {
  const { kind, plan, index, count } = label;
  const attempt = Number(job.step.env.GITHUB_RUN_ATTEMPT) || 1;
  const part = kind === "shard" ? `shard${index}of${count}` : kind;
  return {
    name: `dvflow-${regressionOf(job)}-${plan}-${part}-attempt${attempt}`,
    selections: [{ dir, globs: ["**"], under: ".", dot: true }],
    retentionDays: job.settings.artifact.retentionDays ?? RETENTION_DAYS,
    ifLost,
  };
}

/** This regression's artifacts, newest first. Throws when the service cannot tell. */
export async function posted(job: Job): Promise<Posted[]> {
  const pattern = new RegExp(
    `^dvflow-${regressionOf(job)}-(\\w+)-(plan|shared|shard)(?:(\\d+)of(\\d+))?-attempt(\\d+)`,
  );
  const found = (await job.artifacts.list()).flatMap((artifact): Posted[] => {
    const [, plan, kind, index = 0, count = 0, attempt] = pattern.exec(artifact.name) ?? [];
    const numbers = { index: Number(index), count: Number(count), attempt: Number(attempt) };
    return plan ? [{ kind: kind as Label["kind"], plan, ...numbers, artifact }] : [];
  });
  return found.sort((a, b) => b.attempt - a.attempt || b.artifact.id - a.artifact.id);
}

/** Downloads artifacts, and gives the folder of each that arrived whole. */
export async function receive(job: Job, wanted: Posted[]): Promise<Map<Posted, string>> {
  const arrived = await job.artifacts.download(
    wanted.map(({ artifact }) => artifact),
    scratchDir(job.step),
  );
  const dirs = new Map(arrived.map(({ artifact, dir }) => [artifact.id, dir]));
  return new Map(wanted.flatMap((one) => (dirs.has(one.artifact.id) ? [[one, dirs.get(one.artifact.id) ?? ""]] : [])));
}
