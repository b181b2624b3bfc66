import type { MarkerLoc } from "../../core/marker.js";
import { type Diagnostic, diagnostic, extend, type Format, place, type ScanContext } from "../format.js";

const HEADING = /^(?:Exception Group )?Traceback \(most recent call last\):$/;
const FRAME = /^File "(.+)", line (\d+)(, in .*)?$/;
const EXCEPTION = /^[A-Za-z_][\w.<>]*(?::|$)/;
const CHAINED = /^(?:During handling of the above exception|The above exception was the direct cause)/;
// A virtual environment may lie inside the project.
const LIBRARY = /^<|\/(?:site|dist)-packages\/|\/lib\/python\d[\d.]*\//;

export function isOwnCode(file: string, { inProject }: ScanContext): boolean {
  return !LIBRARY.test(file) && inProject(file);
}

function split(line: string): { indent: number; text: string } {
  // An exception group draws a margin.
  const indent = /^\s*(?:[|+] +)?/.exec(line)?.[0].length ?? 0;
  return { indent, text: line.slice(indent).trimEnd() };
}

/** A traceback and those chained to it, if `first` starts one. The last exception is the message. */
export function traceback(first: string, context: ScanContext): Diagnostic | undefined {
  const opening = split(first);
  const frame = FRAME.exec(opening.text);
  const headed = HEADING.test(opening.text);
  if (!headed && (!frame || frame[3])) return undefined;
  const margin = headed ? opening.indent : Math.max(0, opening.indent - 2);
  let state: "frames" | "raised" | "chained" = "frames";
  let own: MarkerLoc | null = null;
  let deepest: MarkerLoc | null = null;

  function take(line: string): boolean {
    const { indent, text } = split(line);
    if (text === "") return true;
    if (state !== "frames") {
      if (CHAINED.test(text)) state = "chained";
      else if (state === "chained" && HEADING.test(text)) state = "frames";
      else return false;
      return true;
    }
    const [, file, number] = FRAME.exec(text) ?? [];
    if (file && !file.startsWith("<")) deepest = place(file, number);
    if (file && isOwnCode(file, context)) own = deepest;
    if (file || indent > margin) return true;
    if (!(headed ? EXCEPTION : /^(?:Syntax|Indentation|Tab)Error: /).test(text)) return false;
    found.marker = diagnostic("error", text, own ?? deepest).marker;
    state = "raised";
    return true;
  }

  /** The first line of a message that starts with a line break. */
  function absorb(line: string): boolean {
    const marker = state === "raised" && /^[\w.]+:$/.test(found.marker?.msg ?? "") ? found.marker : undefined;
    if (marker) extend(marker, line);
    return marker !== undefined;
  }

  const found: Diagnostic = { take, absorb };
  if (!headed) take(first);
  return found;
}

export const python: Format = { hint: /Traceback \(|File "/, start: traceback };
