import { type Marker, markerKey, type Severity } from "../core/marker.js";

const MOST_OF_A_SEVERITY = 1000;
/** So that one noisy kind of warning, which the flow may well suppress, does not crowd out the others. */
const MOST_OF_A_WARNING_CODE = 200;

/** Keeps distinct markers, up to a limit for each severity, so that no number of warnings hides an error. */
export function collectMarkers(): { add(marker: Marker): void; all(): Marker[] } {
  const kept = new Map<string, Marker>();
  const counts: Record<Severity, number> = { error: 0, warning: 0, info: 0 };
  const byCode = new Map<string, number>();
  let dropped = 0;
  return {
    add(marker) {
      const code = marker.severity === "warning" ? marker.code : undefined;
      const ofCode = code ? (byCode.get(code) ?? 0) : 0;
      if (counts[marker.severity] >= MOST_OF_A_SEVERITY || ofCode >= MOST_OF_A_WARNING_CODE) {
        dropped++;
        return;
      }
      const key = markerKey(marker);
      if (kept.has(key)) return;
      // The copy lets go of the block of the log that the marker's strings are slices of.
      kept.set(key, structuredClone(marker));
      counts[marker.severity]++;
      if (code) byCode.set(code, ofCode + 1);
    },
    all() {
      const note: Marker = { severity: "info", msg: `${dropped} more messages are only in the log`, loc: null };
      return dropped > 0 ? [...kept.values(), note] : [...kept.values()];
    },
  };
}
