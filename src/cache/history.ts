import { isMap } from "../core/json.js";
import type { StoreFolder } from "./folder.js";
import { isDigest, seal, unseal } from "./record.js";
import type { Result } from "./result.js";

/** A task's most recent result. `used` is in milliseconds since 1970. */
export type Latest = { task: string; key: string; id: string; duration: number; used: number };

const HOUR = 3_600_000;
const FORGOTTEN_AFTER = 90 * 24 * HOUR;

function isLatest(value: unknown): value is Latest {
  if (!isMap(value) || !isDigest(value.key)) return false;
  return typeof value.task === "string" && typeof value.duration === "number" && typeof value.used === "number";
}

/** The latest result of each task of one project: one file, read and written once a run. */
export class History {
  private known: Map<string, Latest> | undefined;
  private readonly changed = new Map<string, Latest>();

  constructor(
    private readonly folder: StoreFolder,
    private readonly file: string,
  ) {}

  get(task: string): Latest | undefined {
    this.known ??= this.read();
    return this.changed.get(task) ?? this.known.get(task);
  }

  /** Makes a result its task's latest. False when it was so within the hour, and there is nothing to write. */
  note({ task, key, id, duration }: Result): boolean {
    const [before, used] = [this.get(task), Date.now()];
    if (before?.id === id && used - before.used < HOUR) return false;
    this.changed.set(task, { task, key, id, duration, used });
    return true;
  }

  save(): void {
    if (this.changed.size === 0) return;
    // Read again, to keep what other runs have noted since.
    const merged = [...new Map([...this.read(), ...this.changed]).values()];
    this.folder.write(this.file, seal(merged.filter(({ used }) => Date.now() - used < FORGOTTEN_AFTER)));
  }

  private read(): Map<string, Latest> {
    const rows = unseal(this.folder.read(this.file));
    return new Map((Array.isArray(rows) ? rows.filter(isLatest) : []).map((row) => [row.task, row]));
  }
}
