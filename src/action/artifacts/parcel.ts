import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { counted, indent, oneLine } from "../../core/display.js";
import { messageOf, type Problem } from "../../core/problem.js";
import { loadToolkit, print, type Step } from "../step.js";
import { type Artifacts, artifactUrl } from "./service.js";
import { type Selection, stage } from "./stage.js";

/** An artifact to be. It is plain data, so that a cancelled step can leave it to the post step. */
export interface Parcel {
  name: string;
  selections: Selection[];
  retentionDays?: number;
  /** What follows when it cannot be uploaded. */
  ifLost?: string;
}

export interface Delivery {
  /** By the name that was asked for. */
  urls: Map<string, string>;
  /** One at most. */
  warnings: Problem[];
}

/** Work for the time that an upload spends waiting for the service. */
export interface Chores {
  /** Writes the content of files that are already there. When it throws, nothing is uploaded. */
  complete(): void;
  /** Has no bearing on the artifact. */
  meanwhile(): void;
}

const STATE = "parcels";
const LEFT_OUT_SHOWN = 20;

export function scratchDir(step: Step): string {
  return fs.mkdtempSync(path.join(step.env.RUNNER_TEMP || os.tmpdir(), "dvflow-"));
}

async function send(parcel: Parcel, artifacts: Artifacts, step: Step, chores?: Chores): Promise<string> {
  const dir = scratchDir(step);
  try {
    const { files, leftOut, remarks } = await stage(parcel.selections, step.workspace, dir);
    for (const remark of remarks) print(remark);
    if (leftOut.length > 0) {
      const lines = leftOut.slice(0, LEFT_OUT_SHOWN).map((line) => oneLine(line));
      print(`${counted(leftOut.length, "file")} left out of the artifact:\n${indent(lines.join("\n"), "  ")}`);
    }
    const uploading = artifacts.upload(parcel.name, dir, files, parcel.retentionDays, chores?.complete);
    chores?.meanwhile();
    const [made] = await Promise.all([uploading, loadToolkit()]);
    print(`Uploaded the artifact ${made.name} (${counted(files.length, "file")}).`);
    return artifactUrl(step.env, made);
  } finally {
    fs.rmSync(dir, { recursive: true, force: true });
  }
}

/** Uploads each parcel. A cancelled step has seconds to end, so then the rest are left for `deliverLeftovers`. */
export async function deliver(
  parcels: Parcel[],
  artifacts: Artifacts,
  step: Step,
  signal?: AbortSignal,
  chores?: Chores,
) {
  const delivery: Delivery = { urls: new Map(), warnings: [] };
  for (const parcel of parcels) {
    try {
      signal?.throwIfAborted();
      delivery.urls.set(parcel.name, await send(parcel, artifacts, step, chores));
    } catch (error) {
      if (signal?.aborted || delivery.warnings.length > 0) continue;
      const message = `the artifact ${parcel.name} was not uploaded: ${messageOf(error)}`;
      delivery.warnings.push({ severity: "warning", message: [message, parcel.ifLost].filter(Boolean).join("\n") });
    }
  }
  if (signal?.aborted) step.saveState(STATE, JSON.stringify(parcels.filter(({ name }) => !delivery.urls.has(name))));
  return delivery;
}

export function deliverLeftovers(artifacts: Artifacts, step: Step): Promise<Delivery> {
  return deliver(JSON.parse(step.state(STATE) || "[]") as Parcel[], artifacts, step);
}
