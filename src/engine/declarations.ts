/** Warnings about what a task's `cache` key declares. */
import { isWithin } from "../core/files.js";
import { type Marker, newMarker } from "../core/marker.js";
import { filesDeclaredBy, type Subject } from "./fingerprint.js";
import type { Finished } from "./outputs.js";
import type { Run } from "./state.js";

export function undeclaredReads(run: Run, { subject, print, trace, result }: Finished): Marker[] {
  if (!trace || subject.policy.tracing !== "off") return [];
  const warn = (message: string): Marker => newMarker("warning", message, subject.task.location);
  if (!trace.complete) return [warn(`it could not be audited, because ${trace.why}`)];
  const known = new Set([...print.files.keys(), ...(result.reads?.files ?? [])]);
  const isProjects = (file: string): boolean => isWithin(run.checkout, file) && !isWithin(run.rundir, file);
  const missing = trace.reads.files.filter((file) => isProjects(file) && !known.has(file));
  return missing
    .sort()
    .map((file) =>
      warn(`it read ${run.places.show(file)} without declaring it. Add it to cache.files, or use cache: auto`),
    );
}

/** The entries of `cache` that protect nothing. */
export async function idleDeclarations(run: Run, subject: Subject): Promise<Marker[]> {
  const markers = subject.cache.env
    .filter((name) => !/^[A-Za-z_]\w*$/.test(name))
    .map((name) => `'${name}' in cache.env is no variable's name. List each bare name, as in [WIDTH, DEPTH]`)
    .map((message) => newMarker("warning", message, subject.task.location));
  for (const pattern of subject.cache.files) {
    if ((await filesDeclaredBy(run, subject, pattern)).length > 0) continue;
    markers.push(newMarker("warning", `'${pattern}' in cache.files matches no file`, subject.task.location));
  }
  return markers;
}
