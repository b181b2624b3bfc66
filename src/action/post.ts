/** The post step. A cancelled main step has seconds to end, so it leaves its saves and uploads to this one. */
import * as core from "@actions/core";
import { messageOf } from "../core/problem.js";
import { enterStep, type Step } from "./step.js";

async function finishUploads(step: Step): Promise<void> {
  if (step.state("parcels") === "") return;
  const { openArtifacts } = await import("./artifacts/service.js");
  const { deliverLeftovers } = await import("./artifacts/parcel.js");
  const artifacts = openArtifacts(step.env, "report");
  const { warnings } = await deliverLeftovers(artifacts, step).finally(artifacts.close);
  for (const { message } of warnings) core.warning(message);
}

async function finishSaves(step: Step): Promise<void> {
  const dir = step.state("cache");
  if (dir !== "") await (await import("./cache/open.js")).saveLeftovers(dir, step.env, core.warning);
}

export async function main(): Promise<void> {
  const step = enterStep();
  // Nothing here may change the job's verdict.
  await Promise.all(
    [finishSaves, finishUploads].map((finish) => finish(step).catch((error) => core.warning(messageOf(error)))),
  );
}
