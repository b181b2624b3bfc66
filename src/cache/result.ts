import type { NewItem } from "../core/item.js";
import type { Json } from "../core/json.js";
import type { Marker } from "../core/marker.js";

export const RESULT_VERSION = 1;

/** One name in a stored directory. `path` is relative, with `/` between its parts and no `..` among them. */
export type TreeEntry =
  { kind: "dir"; path: string; mode: number } | { kind: "link"; path: string; target: string } | FileEntry;

export interface FileEntry {
  kind: "file";
  path: string;
  mode: number;
  size: number;
  /** SHA-256, in hex, of the blob that holds the content. */
  digest: string;
  /** The blob is text in portable form (see `places.ts`), because the file named the checkout or the rundir. */
  portable?: true;
}

export type PathAspect = "content" | "listing" | "kind" | "place";

/** An input that was found by running, and its state then. `path` is portable. */
export interface Observation {
  /**
   * What the task learnt of the path: its bytes (or that there were none), the names in it, only what kind of thing it
   * is, or where it and the checkout are on this machine. A `neighbour` is the bytes, and a `neighbour's listing` the
   * names, at a path relative to the checkout. For a `type` or a `variable`, `path` is its name. A `position` is where a
   * matrix cell's path lies in the run directory, and a `link` where a path that leaves that directory by `..` ends.
   */
  aspect: PathAspect | "neighbour" | "neighbour's listing" | "type" | "variable" | "position" | "link";
  path: string;
  state: string;
}

/** What one clean pass of a task left. Every string in it is portable. */
export interface Result {
  version: typeof RESULT_VERSION;
  /** Random: it tells this execution from every other. */
  id: string;
  /** The task's identity. */
  task: string;
  /** The fingerprint: SHA-256 of `parts`, in hex. Results with one key differ in what they observed. */
  key: string;
  /** A digest of each thing that entered the fingerprint, by a label that a person can read. */
  parts: Record<string, string>;
  observed: Observation[];
  /** The task's directory, parents first, less its logs. */
  tree: TreeEntry[];
  /** Its logs, relative to its directory, the main one first. */
  logs: FileEntry[];
  /** What a traced task wrote in the checkout, relative to the checkout. */
  written: TreeEntry[];
  items: NewItem[];
  markers: Marker[];
  memento: Json;
  /** In seconds. */
  duration: number;
  /** Milliseconds since 1970. */
  created: number;
}

export const isLink = (entry: TreeEntry): entry is Extract<TreeEntry, { kind: "link" }> => entry.kind === "link";

/** The files whose blobs a result needs. */
export function blobsOf(result: Result): FileEntry[] {
  return [...result.logs, ...result.tree, ...result.written].filter((entry) => entry.kind === "file");
}
