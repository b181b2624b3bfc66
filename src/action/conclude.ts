/** What follows a run: the report, artifacts, annotations, the job summary and the outputs. */
import fs from "node:fs";
import type { Problem } from "../core/problem.js";
import type { RunSummary } from "../engine/events.js";
import { formatProblem } from "../report/diagnostics.js";
import { codeBlock } from "../report/markdown.js";
import { hasFailed } from "../report/outcomes.js";
import { annotate, chooseAnnotations, type Finding, type Findings, findingsOf } from "./annotations.js";
import type { Job, JobResult } from "./job.js";
import { printEnding } from "./job-log.js";
import { deliverWithReport } from "./report.js";
import { changedFiles, repositoryRoot } from "./repository.js";
import type { Step } from "./step.js";
import { jobSummary } from "./summary/summary.js";

/** Gives the findings for which there was no room. */
async function annotateAll(findings: Findings, root: string, step: Step): Promise<Finding[]> {
  const { chosen, rest } = chooseAnnotations(findingsOf(findings, root), () => changedFiles(root, step.env));
  for (const finding of chosen) await annotate(finding, root);
  return rest;
}

function counts({ tasks }: RunSummary, dryRun: boolean) {
  const work = tasks.filter(({ task }) => task.role === "work");
  const executed = work.filter(({ state }) => ["ran", "failed", "cancelled"].includes(state)).length;
  const restored = work.filter(({ state }) => state === "restored").length;
  const isHit = restored > 0 && executed === 0 && !(dryRun && work.some(({ state }) => state === "pending"));
  return { executed, restored, failed: work.filter(hasFailed).length, "cache-hit": isHit };
}

export async function conclude(job: Job, result: JobResult): Promise<RunSummary> {
  const { step, settings } = job;
  const { options, reportDir, artifact } = settings;
  const summary = { ...result.summary, problems: [...result.summary.problems, ...job.problems] };
  const root = repositoryRoot(options.cwd, fs.realpathSync(step.workspace));
  const { urls, warnings } = await deliverWithReport(job, { ...result, summary });
  summary.problems.push(...warnings);
  const artifactUrl = urls.get(artifact.name);
  // The plan has annotated what it ran for all its shards, and each of them would repeat that.
  const isPlanned = settings.mode.kind === "shard" && settings.mode.shard.kind === "planned";
  const tasks = summary.tasks.filter(({ state }) => !isPlanned || state !== "restored");
  const unannotated = await annotateAll({ ...summary, tasks }, root, step);
  printEnding(summary, settings, root);
  if (settings.jobSummary) {
    step.addSummary(
      jobSummary({
        summary,
        unannotated,
        request: options,
        root,
        part: result.part,
        artifactUrl,
        dryRun: options.dryRun,
      }),
    );
  }
  await step.setOutputs({
    status: summary.status,
    "report-dir": reportDir,
    rundir: summary.rundir,
    ...counts(summary, options.dryRun),
    "artifact-url": artifactUrl ?? "",
    ...result.outputs,
  });
  return summary;
}

/** Ends a step that could not run its flow. */
export async function refuse(step: Step, problems: Problem[], status: number): Promise<void> {
  await annotateAll({ tasks: [], problems, rundir: "" }, step.workspace, step);
  const text = problems.map((problem) => formatProblem(problem, step.workspace)).join("\n");
  if (step.input("job-summary").toLowerCase() !== "false") step.addSummary(`## ❌ Failed\n\n${codeBlock(text)}\n`);
  await step.setOutputs({ status, executed: 0, restored: 0, failed: 0, "cache-hit": false });
}
