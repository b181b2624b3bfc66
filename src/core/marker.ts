import { asText, isMap, type Json } from "./json.js";
import type { Location } from "./problem.js";

export type Severity = "error" | "warning" | "info";

/** A place in a source file. `pos` is the column; both count from 1. */
export type MarkerLoc = { path: string; line?: number; pos?: number };

/** A diagnostic from a task. `code` is the tool's own name for it, such as `WIDTH`. */
export type Marker = { severity: Severity; msg: string; loc: MarkerLoc | null; code?: string };

export function newMarker(severity: Severity, msg: string, at?: Location): Marker {
  return { severity, msg, loc: at ? { path: at.file, line: at.line, pos: at.column } : null };
}

function asLoc(loc: Json | undefined): MarkerLoc | null {
  if (!isMap(loc) || typeof loc.path !== "string" || !loc.path) return null;
  const place: MarkerLoc = { path: loc.path };
  for (const key of ["line", "pos"] as const) {
    const value = Number(loc[key]);
    if (Number.isInteger(value) && value > 0) place[key] = value;
  }
  return place;
}

/** A marker as a script or a function gives it. Undefined when it has no `msg`, or an unknown severity. */
export function asMarker(value: Json | undefined): Marker | undefined {
  if (!isMap(value) || !("msg" in value)) return undefined;
  const severity = asText(value.severity ?? "info").toLowerCase();
  if (severity !== "error" && severity !== "warning" && severity !== "info") return undefined;
  return { severity, msg: asText(value.msg), loc: asLoc(value.loc) };
}

/** Equal for markers that say the same thing about the same place. */
export function markerKey({ severity, msg, loc }: Marker): string {
  return JSON.stringify([severity, msg, loc?.path, loc?.line, loc?.pos]);
}

/** The verdict of one test case, which a task reports as data whatever its exit status. */
export type Verdict = { name: string; passed: boolean; status: string; seed?: string; message?: string };
