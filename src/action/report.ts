/** The report's folder, and the artifact that is made of it. */
import path from "node:path";
import { writeRunFiles } from "../cli/run-files.js";
import { isWithin } from "../core/files.js";
import { problemsOf } from "../core/problem.js";
import type { RunSummary } from "../engine/events.js";
import { type Draft, draftReport, REPORT_FILES } from "../report/write.js";
import { type Delivery, deliver, type Parcel } from "./artifacts/parcel.js";
import type { Selection } from "./artifacts/stage.js";
import type { Settings } from "./inputs.js";
import type { Job, JobResult } from "./job.js";

/** The client spends 1.5 ms on zipping even an empty file, which is more than restoring its task takes. */
const MANY_LOGS = 200;
const NO_MATCH =
  "artifact-paths matches no file. Its globs start inside rundir, and see the files of a restored intermediate only with 'download: all'.";

/** A template's results and saved files. */
function templateFiles({ rundir, outputs = [] }: RunSummary): Selection[] {
  return outputs.map((output) => ({
    dir: path.dirname(output),
    globs: [path.basename(output)],
    under: path.join("rundir", path.relative(rundir, path.dirname(output))),
    dot: true,
  }));
}

function hasManyLogs({ tasks }: RunSummary): boolean {
  return tasks.reduce((count, { logs }) => count + logs.length, 0) > MANY_LOGS;
}

function reportParcel({ artifact, options, reportDir }: Settings, summary: RunSummary): Parcel {
  const holdsProject = isWithin(reportDir, options.cwd);
  const selections = [
    {
      dir: reportDir,
      globs: holdsProject ? [...REPORT_FILES, "logs/*.log"] : undefined,
      under: ".",
      dot: false,
      withoutEmpty: hasManyLogs(summary) ? "logs" : undefined,
    },
    ...templateFiles(summary),
    {
      dir: summary.rundir,
      globs: artifact.paths,
      under: "rundir",
      dot: false,
      ifNone: artifact.paths.length > 0 ? NO_MATCH : undefined,
    },
  ];
  return { name: artifact.name, selections, retentionDays: artifact.retentionDays };
}

/** Writes the report and uploads it, after the other parcels. Files that cannot be written fail the run in `summary`. */
export async function deliverWithReport(
  job: Job,
  { summary, parcels: others = [], backlog }: JobResult,
): Promise<Delivery> {
  const { settings } = job;
  const { options, reportDir, summaryFile, artifact } = settings;
  const fail = (error: unknown): void => {
    summary.problems.push(...problemsOf(error));
    summary.status ||= 1;
  };
  const parcels = [...others];
  let draft: Draft | undefined;
  // What stays out of the artifact is written while that is on its way.
  const meanwhile = (): void => {
    draft?.addEmptyLogs();
    backlog?.flush();
  };
  if (artifact.paths.length > 0) backlog?.flush();
  try {
    const begun = draftReport(summary, reportDir, options, (log) => backlog?.holds(log) === true);
    if (!hasManyLogs(summary)) begun.addEmptyLogs();
    // Other jobs wait for those, so the report must not get in their way.
    if (others.length > 0) begun.fill();
    draft = begun;
    if (artifact.upload) parcels.push(reportParcel(settings, summary));
    writeRunFiles(summary, options, { summaryFile });
  } catch (error) {
    fail(error);
  }
  const delivery = await deliver(parcels, job.artifacts, job.step, job.signal, {
    complete: () => draft?.fill(),
    meanwhile,
  });
  meanwhile();
  try {
    draft?.fill();
  } catch (error) {
    fail(error);
  }
  return delivery;
}
