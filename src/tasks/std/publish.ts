import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { isWithin, statOf, writeAtomically } from "../../core/files.js";
import { asFileSet, type Item, isFileSet, newFileSet } from "../../core/item.js";
import { asText, asTexts, isMap, type JsonMap, parseJson } from "../../core/json.js";
import { type Marker, newMarker, type Severity } from "../../core/marker.js";
import { makeOutDir, outDirVariables } from "../../core/out-dir.js";
import { pathWildcard } from "../../core/wildcard.js";
import type { Bookkeeping, BookkeepingResult, BoundTask } from "../../engine/implementation.js";

const MANIFEST = ".dfm-publish.json";
const CONFLICTS: Record<string, Severity> = { warn: "warning", replace: "warning", skip: "info" };

export interface Copy {
  source: string;
  /** Relative to the run's output directory. */
  name: string;
  origin: JsonMap;
}

function placeOf(file: string, basedir: string, { strip, flatten }: JsonMap): string {
  const parts = file.split("/").filter(Boolean);
  const count = Number(strip ?? 0);
  if (flatten === true || count >= parts.length) return path.basename(file);
  return path.join(...(count < 0 ? [...basedir.split("/").slice(count), ...parts] : parts.slice(count)));
}

/** `params` are those of `std.Publish`. */
export function copiesOf(item: Item, task: string, params: JsonMap): Copy[] {
  const set = asFileSet(item);
  if (!set) return [];
  const own = item.type === "std.PubSet";
  const dest = path.join(asText(params.dest), own ? asText(item.dest) : "");
  const wanted = asTexts(params.include).filter(Boolean).map(pathWildcard);
  return set.files
    .filter((file) => wanted.length === 0 || wanted.some((matcher) => matcher.test(file)))
    .map((file) => ({
      source: path.resolve(set.basedir, file),
      name: path.join(dest, placeOf(file, set.basedir, own ? item : params)),
      origin: {
        publish_task: task,
        src_task: item.src,
        src_path: file,
        src_basedir: set.basedir,
        filetype: set.filetype,
      },
    }));
}

async function sha256(file: string): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of fs.createReadStream(file)) hash.update(chunk);
  return hash.digest("hex");
}

function readEntries(file: string): Map<string, JsonMap> {
  const manifest = statOf(file) ? parseJson(fs.readFileSync(file, "utf8")) : undefined;
  const entries = isMap(manifest) && isMap(manifest.entries) ? Object.entries(manifest.entries) : [];
  return new Map(entries.filter((entry): entry is [string, JsonMap] => isMap(entry[1])));
}

function outDirOf(task: BoundTask): string {
  return task.env.DFM_OUT_DIR ?? outDirVariables(task.rundir).DFM_OUT_DIR;
}

function conflictOf(earlier: JsonMap, origin: JsonMap, name: string): string {
  const differing = ["src_task", "src_path"].find((key) => earlier[key] !== origin[key]);
  if (differing)
    return `${asText(earlier[differing])} and ${asText(origin[differing])} give different files for '${name}'`;
  return `'${name}' has changed since it was published under this run id. Give another --run-id, or on_conflict: replace`;
}

/** Puts files in the run's output directory and its manifest, and gives the fileset of them there. */
export async function publishCopies(
  task: BoundTask,
  copies: Copy[],
  { on_conflict, filetype }: JsonMap,
): Promise<Required<Pick<BookkeepingResult, "status" | "items" | "markers">>> {
  const outDir = outDirOf(task);
  const markers: Marker[] = [];
  const mark = (severity: Severity, msg: string) => markers.push(newMarker(severity, msg, task.location));
  const ready: (Copy & { digest: string; present: string })[] = [];
  for (const copy of copies) {
    if (!statOf(copy.source)?.isFile()) mark("error", `cannot publish ${copy.source}: there is no such file`);
    else if (!isWithin(outDir, path.resolve(outDir, copy.name))) {
      mark("error", `cannot publish '${copy.name}' outside the output directory; set 'strip' or 'flatten'`);
    } else {
      const present = await sha256(path.join(outDir, copy.name)).catch(() => "");
      ready.push({ ...copy, digest: await sha256(copy.source), present });
    }
  }

  // Nothing below waits, so two tasks cannot interleave their changes to the manifest.
  makeOutDir(outDir);
  const entries = readEntries(path.join(outDir, MANIFEST));
  const policy = asText(on_conflict);
  const files = new Set<string>();
  for (const { source, name, origin, digest, present } of ready) {
    const earlier = entries.get(name);
    if (earlier && earlier.sha256 !== digest) {
      mark(CONFLICTS[policy] ?? "error", `publish conflict: ${conflictOf(earlier, origin, name)}`);
      if (policy !== "replace") continue;
    }
    const target = path.join(outDir, name);
    if (earlier?.sha256 !== digest || present !== digest)
      fs.cpSync(source, target, { dereference: true, preserveTimestamps: true });
    entries.set(name, { ...origin, sha256: digest, bytes: fs.statSync(target).size });
    files.add(name);
  }
  const manifest = {
    schema: "dvflow-publish/1",
    run_id: path.basename(outDir),
    entries: Object.fromEntries(entries),
  };
  writeAtomically(path.join(outDir, MANIFEST), `${JSON.stringify(manifest, null, 2)}\n`);
  const status = Number(markers.some(({ severity }) => severity === "error"));
  return { status, markers, items: [newFileSet({ filetype: asText(filetype), basedir: outDir, files: [...files] })] };
}

export const publish: Bookkeeping = {
  role: "bookkeeping",
  readsFiles: true,
  async run(task, { dryRun }) {
    const copies = task.inputs.flatMap((item) => copiesOf(item, task.name, task.params));
    if (!dryRun) {
      const published = await publishCopies(task, copies, task.params);
      const isNarrowed = asTexts(task.params.include).some(Boolean);
      if (copies.length === 0 && (isNarrowed || task.inputs.some(isFileSet))) {
        const cause = isNarrowed ? "'include' matches no file" : "no fileset that reaches it lists a file";
        published.markers.push(newMarker("warning", `${cause}, so nothing is published`, task.location));
      }
      return published;
    }
    return { status: 0, items: [newFileSet({ basedir: outDirOf(task), files: copies.map(({ name }) => name) })] };
  },
};
