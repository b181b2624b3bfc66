import { field } from "../core/json.js";
import { LABELS } from "./parts.js";
import { ABSENT } from "./workspace.js";

const NAMED_AT_MOST = 3;
/** The state of a file that was written while a task ran. No file ever has it. */
export const UNSTEADY = "unsteady";

export function fileChange(name: string, before: string | undefined, now: string | undefined): string {
  if (before === undefined || before === ABSENT) return `${name} is new`;
  if (before === UNSTEADY) return `${name} was written while it last ran`;
  return now === undefined || now === ABSENT ? `${name} is gone` : `${name} changed`;
}

export function listChanges(changes: string[]): string {
  const more = changes.length - NAMED_AT_MOST;
  return changes.slice(0, NAMED_AT_MOST).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

/** What differs between two fingerprints, in one line. */
export function explainParts(before: Record<string, string>, now: Record<string, string>): string {
  const labels = [...new Set([...Object.keys(now), ...Object.keys(before)])];
  const differing = labels.filter((label) => field(before, label) !== field(now, label));
  if (differing.includes(LABELS.caching)) return `${LABELS.caching} changed`;
  // A changed file also changes the need that lists it, and naming the file says more.
  const isVague = (label: string): boolean => label === LABELS.inputs || label.startsWith(LABELS.need);
  const [precise, needs] = [
    differing.filter((label) => !isVague(label)),
    differing.filter((one) => one !== LABELS.inputs),
  ];
  const chosen = [precise, needs, differing].find((list) => list.length > 0) ?? [];
  const changes = chosen.map((label) =>
    label.startsWith(LABELS.file)
      ? fileChange(label.slice(LABELS.file.length), field(before, label), field(now, label))
      : `${label} changed`,
  );
  return listChanges(changes) || "the order of its inputs changed";
}
