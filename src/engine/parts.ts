import { shortDigest } from "../core/digest.js";
import type { Json } from "../core/json.js";
import { knownProductDigest, readProductDigest } from "./made.js";
import type { Product, Run } from "./state.js";
import { DIRECTORY, type FileState } from "./workspace.js";

/** The labels, or their starts, that other files treat apart. */
export const LABELS = {
  file: "file ",
  need: "the output of ",
  inputs: "the list of inputs",
  identity: "the task's identity",
  caching: "the way it is cached",
  place: "the place of its directory",
};

/** Enough for the labels that tasks have in common. */
const RECENT_LABELS = 200;
/** Holds a part's place in the order until it has been read. */
const UNREAD: FileState = { state: "" };

/** A quick test for scalars and lists of them, which are sure to be written alike. */
function isSameText(one: Json, other: Json): boolean {
  if (one === other) return true;
  if (!Array.isArray(one) || !Array.isArray(other) || one.length !== other.length) return false;
  for (let at = 0; at < one.length; at++) if (one[at] !== other[at]) return false;
  return true;
}

export function partDigest({ recentParts, places }: Run, label: string, value: Json): string {
  const last = recentParts.get(label);
  if (last && isSameText(last.value, value)) return last.digest;
  const digest = shortDigest(places.portableJson(value));
  if (recentParts.size > RECENT_LABELS) recentParts.clear();
  recentParts.set(label, { value, digest });
  return digest;
}

/**
 * Collects the parts of one fingerprint, in order. Nearly all are known at once, and the few that take reading wait
 * for `complete`, since a promise for each would cost more than the part does.
 */
export class Parts {
  readonly files = new Map<string, FileState>();
  /** What is left for `complete`. */
  readonly reads: (() => Promise<void>)[] = [];

  /** Without `digests` it collects only the files. */
  constructor(
    private readonly run: Run,
    private readonly digests?: Record<string, string>,
  ) {}

  value(label: string, value: Json): void {
    if (this.digests) this.digests[label] = partDigest(this.run, label, value);
  }

  /** Each file counts once. A folder stands for all that is below it. */
  add(files: string[]): void {
    const { workspace } = this.run;
    for (const file of files) {
      if (this.files.has(file)) continue;
      const found = workspace.glance(file);
      this.note(file, found ?? UNREAD);
      if (!found) this.readLater(file);
      else if (found.state === DIRECTORY) this.add(workspace.leavesBelow(file));
    }
  }

  /** What a need made. */
  product(product: Product): void {
    const { run, digests } = this;
    if (!digests) return;
    const label = LABELS.need + product.node.identity;
    const known = knownProductDigest(run, product);
    digests[label] = known === undefined ? UNREAD.state : shortDigest(JSON.stringify(known));
    if (known === undefined) this.reads.push(async () => this.value(label, await readProductDigest(run, product)));
  }

  async complete(): Promise<void> {
    for (const read of this.reads) await read();
  }

  private readLater(file: string): void {
    this.reads.push(async () => this.note(file, await this.run.workspace.file(file)));
  }

  private note(file: string, found: FileState): void {
    this.files.set(file, found);
    if (this.digests) this.digests[LABELS.file + this.run.places.show(file)] = found.state;
  }
}
