import { oneLine, plainText } from "../core/display.js";

/** Plain words and names, in which nothing below would change. */
const HARMLESS = /^(?!.*www)[a-z][a-z\d .,-]*$/i;

/** Any text as one line of Markdown that renders as that text, in a paragraph, a heading or a table's cell. */
export function escapeMarkdown(text: string, limit?: number): string {
  const line = oneLine(text, limit);
  if (HARMLESS.test(line)) return line;
  return (
    line
      .replace(/[\\`*[\]|~$#]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])/g, "\\$&")
      .replaceAll("&", "&amp;")
      .replaceAll("<", "&lt;")
      .replaceAll(">", "&gt;")
      // At the start of a line these would begin a list or underline a heading.
      .replace(/^(\d*)([-+=]|(?<=\d)[.)](?= |$))/, "$1\\$2")
      // GitHub makes links of bare addresses.
      .replace(/:(?=\/\/)|(?<=\bwww)\./gi, "\\$&")
  );
}

function longerFence(text: string, least: number): string {
  let longest = least - 1;
  for (const [run] of text.matchAll(/`+/g)) longest = Math.max(longest, run.length);
  return "`".repeat(longest + 1);
}

/** Any text as a block of code that it cannot close. */
export function codeBlock(text: string, language = "text"): string {
  const body = plainText(text);
  const fence = longerFence(body, 3);
  return `${fence}${language}\n${body}\n${fence}`;
}

/** A table from cells that are already Markdown. */
export function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
