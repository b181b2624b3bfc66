/** Text from users and tools, and figures, in a form that is fit to show. */

// Terminal escapes: strings such as titles and links, then control sequences, then the two-character ones.
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const ESCAPES = /\x1b[\]P^_X][^\x07\x1b\n]*(?:\x07|\x1b\\)|(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b[ -/]*[0-~]/g;
// Control characters but tab and newline, what XML forbids, and the marks that reorder text on screen.
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const INVISIBLE = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ufeff\ufffe\uffff]/g;
const PLAIN_LINE = /^[ -~]*$/;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const LONE_SURROGATES = /\p{Surrogate}/gu;

/** A task's output as text that moves no cursor and is legal in XML. A carriage return ends a line. */
export function plainText(text: string): string {
  if (PLAIN_LINE.test(text)) return text;
  return text
    .replace(ESCAPES, "")
    .replace(/\r\n?|[\u2028\u2029]/g, "\n")
    .replace(INVISIBLE, "")
    .replace(LONE_SURROGATES, "\ufffd");
}

/** At most `limit` characters, ending in an ellipsis when some were cut. */
export function shorten(text: string, limit: number): string {
  return text.length <= limit ? text : `${text.slice(0, Math.max(0, limit - 1)).replace(LONE_SURROGATES, "")}…`;
}

/** Plain text on one line, for a name, a title or a cell of a table. */
export function oneLine(text: string, limit = 1000): string {
  if (PLAIN_LINE.test(text)) return shorten(text.trim(), limit);
  const lines = plainText(text).replaceAll("\t", " ").split("\n");
  const kept = lines.map((line) => line.trim()).filter(Boolean);
  return shorten(kept.join(" "), limit);
}

export function indent(text: string, prefix: string): string {
  return prefix + text.replaceAll("\n", `\n${prefix}`);
}

/** `1 task`, `2 tasks`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** `40ms`, `4.2s`, `3m 05s`, `1h 20m`. */
export function formatDuration(seconds: number): string {
  if (seconds < 0.9995) return `${Math.round(seconds * 1000)}ms`;
  if (seconds < 59.95) return `${seconds.toFixed(1)}s`;
  const pair = (total: number, large: string, small: string) =>
    `${Math.floor(total / 60)}${large} ${String(total % 60).padStart(2, "0")}${small}`;
  return seconds < 3599.5 ? pair(Math.round(seconds), "m", "s") : pair(Math.round(seconds / 60), "h", "m");
}

/** `512 B`, `1.5 kB`, `20.0 MB`. */
export function formatBytes(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return power === 0 ? `${bytes} B` : `${(bytes / 1000 ** power).toFixed(1)} ${"kMGT".charAt(power - 1)}B`;
}

const entityOf = (character: string): string => ENTITIES[character] ?? "";

/** Any text as the content of an XML or HTML element, or of an attribute in double quotes. */
export function escapeMarkup(text: string): string {
  return plainText(text).replace(/[&<>"]/g, entityOf);
}
