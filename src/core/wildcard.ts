export function hasWildcard(text: string): boolean {
  return /[*?[]/.test(text);
}

/** The source of a regular expression that matches the text itself. */
export function literally(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

const PARTS = /\*+|\?|\[!?\]?[^\]]*\]|[\s\S]/g;

function sourceOf(part: string): string {
  if (part.startsWith("*")) return ".*";
  if (part === "?") return ".";
  if (part.length === 1 || /^\[!?\]$/.test(part)) return literally(part);
  const negated = part[1] === "!";
  const members = part
    .slice(negated ? 2 : 1, -1)
    .replace(/(.)-(.)/gs, (range, from: string, to: string) => (from <= to ? range : ""))
    .replace(/[\\^\]]/g, "\\$&");
  return `[${negated ? "^" : ""}${members}]`;
}

/** Matches a whole text as the shell's `case` does: `*`, `?`, `[a-z]` and `[!a-z]`, with nothing special about `/`. */
export function wildcard(pattern: string): RegExp {
  return new RegExp(`^${pattern.replace(PARTS, sourceOf)}$`, "s");
}

/** The same for a path, in which `**` with its slash also stands for no directory at all. */
export function pathWildcard(pattern: string): RegExp {
  const pieces = pattern.split(/(?<=^|\/)\*\*\//).map((piece) => piece.replace(PARTS, sourceOf));
  return new RegExp(`^${pieces.join("(?:.*/)?")}$`, "s");
}
