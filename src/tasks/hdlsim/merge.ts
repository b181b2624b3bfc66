import path from "node:path";
import { statOf } from "../../core/files.js";
import { asFileSet, filesOf } from "../../core/item.js";
import { isMap, type Json, type JsonMap } from "../../core/json.js";
import { userError } from "../../core/problem.js";
import type { BoundTask, Plan } from "../../engine/implementation.js";
import { planBuild, startEmpty } from "./build.js";
import { attributeOf, unique } from "./design.js";
import { foundIn } from "./reads/found.js";
import { coverageItem } from "./results.js";
import type { Simulator } from "./simulator.js";

/** The coverage filesets among these items, their artifacts, and the results that they sum up. */
function databasesIn(items: Json | undefined): JsonMap[] {
  return (Array.isArray(items) ? items : [])
    .filter(isMap)
    .flatMap((item) =>
      item.filetype === "simCovDb" ? [item] : [...databasesIn(item.artifacts), ...databasesIn(item.results)],
    );
}

export function planMerge({ coverage, id, name }: Simulator, task: BoundTask): Promise<Plan> {
  if (!coverage) throw userError(`dvflow collects no coverage with ${name}`, task.location);
  const { format } = coverage;
  const sets = databasesIn(task.inputs);
  const fits = (item: JsonMap) => (attributeOf(asFileSet(item) ?? { attributes: [] }, "format") ?? format) === format;
  const inputs = unique(sets.filter(fits).flatMap(filesOf));
  if (inputs.length === 0) {
    throw userError(
      `'${task.name}' gets no coverage from ${name}: set 'cov' on the SimImage of the runs that it needs`,
      task.location,
    );
  }
  return planBuild(task, {
    tools: coverage.tools,
    variables: [],
    async make(build) {
      const skipped = sets.filter((item) => !fits(item)).flatMap(filesOf);
      if (skipped.length > 0) build.warn(`left out, since ${name} did not write them: ${skipped.join(", ")}`);
      startEmpty(build.context, coverage.database);
      await coverage.merge(inputs, build);
      const merged = path.join(task.dir, coverage.database);
      if (!statOf(merged)) throw userError(`the merge wrote no ${coverage.database}`, task.location);
      const stats = coverage.totals?.(merged) ?? {};
      const shares = Object.entries(stats).flatMap(([key, value]) =>
        key.endsWith("_pct") ? `${key.slice(4, -4)} ${value}%` : [],
      );
      if (shares.length > 0) build.context.say(`coverage: ${shares.join(", ")}`);
      const folders = inputs.some((input) => statOf(input)?.isDirectory());
      return {
        items: [coverageItem(coverage, task.dir), { type: "hdlsim.SimCovMergeResult", sim: id, format, inputs, stats }],
        found: foundIn(folders ? { unknown: "its databases are folders" } : { other: inputs }),
      };
    },
  });
}
