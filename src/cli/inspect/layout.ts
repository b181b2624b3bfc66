import { indent, oneLine, plainText } from "../../core/display.js";

const WIDEST_COLUMN = 48;

/** Rows with their cells lined up. */
export function columns(rows: string[][]): string[] {
  const cells = rows.map((row) => row.map((cell) => oneLine(cell)));
  const widths: number[] = [];
  for (const row of cells) {
    for (const [i, cell] of row.entries()) {
      if (cell.length <= WIDEST_COLUMN) widths[i] = Math.max(widths[i] ?? 0, cell.length);
    }
  }
  return cells.map((row) =>
    row
      .flatMap((cell, i) => (widths[i] === 0 && cell === "" ? [] : [cell.padEnd(widths[i] ?? 0)]))
      .join("  ")
      .trimEnd(),
  );
}

/** A heading over indented lines, after a blank one; nothing when there are no lines. */
export function section(heading: string, lines: string[]): string[] {
  return lines.length === 0 ? [] : ["", `${heading}:`, ...lines.map((line) => indent(line, "  "))];
}

export function paragraph(text: string): string[] {
  return text.trim() === "" ? [] : ["", plainText(text).trim()];
}

export function firstLine(text: string): string {
  return text.trim().split("\n", 1)[0] ?? "";
}
