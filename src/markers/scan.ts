import path from "node:path";
import { isWithin, statOf } from "../core/files.js";
import type { JsonMap } from "../core/json.js";
import type { Marker } from "../core/marker.js";
import { collectMarkers } from "./collect.js";
import type { Diagnostic, Format, ScanContext } from "./format.js";
import { FORMATS } from "./formats.js";
import { decodeLine, readBlocks } from "./lines.js";
import { compileMatchers } from "./matchers.js";

export interface ScanOptions {
  /** The byte to start at. */
  from?: number;
  /** Problem matchers in GitHub's JSON form, besides the built-in formats. */
  matchers?: JsonMap[];
  /** Whether a path, as a traceback writes it, is one of the user's own files. */
  inProject?(path: string): boolean;
}

const HINT = new RegExp(FORMATS.map((format) => format.hint.source).join("|"), "g");

/** The innermost directory decides. Where two side by side have the file, as under `make -j`, either may be meant. */
function placedIn(dirs: string[], marker: Marker): Marker {
  const { loc } = marker;
  const [dir, ...others] = loc ? dirs.filter((one) => statOf(path.resolve(one, loc.path))?.isFile()) : [];
  if (!loc || dir === undefined || !others.every((other) => isWithin(other, dir))) return marker;
  return { ...marker, loc: { ...loc, path: path.resolve(dir, loc.path) } };
}

/** Follows the built-in formats through the lines that it is given, with one message open at a time. */
function recogniser(emit: (marker: Marker) => void, inProject: ScanContext["inProject"]) {
  const context: ScanContext = { sawError: false, entered: [], sections: new Map(), inProject };
  let open: { found: Diagnostic; format: Format; line: number } | undefined;
  let previousLine = 0;
  let previousDirs: string[] = [];

  function emitPrevious(): void {
    if (context.previous) emit(placedIn(previousDirs, context.previous.marker));
  }

  function close(): void {
    const { marker } = open?.found ?? {};
    if (open && marker) {
      emitPrevious();
      previousDirs = [...context.entered];
      context.previous = { marker, format: open.format };
      context.sawError ||= marker.severity === "error";
      previousLine = open.line;
    }
    open = undefined;
  }

  function start(text: string, line: number): boolean {
    HINT.lastIndex = 0;
    if (!HINT.test(text)) return false;
    // A format may look back at the last marker, so the open message ends first.
    const pending = open?.found.absorb ? open : undefined;
    if (!pending) close();
    const seen = pending?.found.marker;
    const view = seen
      ? {
          ...context,
          previous: { marker: seen, format: pending.format },
          sawError: context.sawError || seen.severity === "error",
        }
      : context;
    for (const format of FORMATS) {
      const found = format.start(text, view);
      if (!found) continue;
      close();
      open = { found, format, line };
      return true;
    }
    return false;
  }

  return {
    isIdle: () => !open?.found.take && !open?.found.absorb,
    feed(written: string, line: number): void {
      // Every line of a Questa transcript starts with this.
      const text = written.startsWith("# ") ? written.slice(2) : written;
      if (!open?.found.take?.(text) && !start(text, line) && !open?.found.absorb?.(text)) close();
    },
    /** Forgets what began at `line` or later, for the flow's own marker. An error yields to a milder one only on request. */
    replace(marker: Marker, line: number, downgrades: boolean): void {
      const replaces = (other?: Marker) => downgrades || marker.severity === "error" || other?.severity !== "error";
      if (open && open.line >= line && replaces(open.found.marker)) open = undefined;
      if (previousLine >= line && replaces(context.previous?.marker)) context.previous = undefined;
      emit(placedIn(context.entered, marker));
    },
    end(): void {
      close();
      emitPrevious();
    },
  };
}

/** The diagnostics in a log, with paths as the tools wrote them unless `make` said from where. Throws a UserError for a faulty matcher. */
export async function scanLog(file: string, options: ScanOptions = {}): Promise<Marker[]> {
  const matchers = compileMatchers(options.matchers ?? []);
  const markers = collectMarkers();
  const builtIn = recogniser(markers.add, options.inProject ?? (() => true));
  let count = 0;

  function read(line: string): void {
    builtIn.feed(line, ++count);
    const match = matchers.map((matcher) => matcher(line)).find(Boolean);
    if (match) builtIn.replace(match.marker, count - match.lines + 1, match.downgrades);
  }

  await readBlocks(file, options.from ?? 0, (block) => {
    for (let at = 0; at < block.length; ) {
      if (matchers.length === 0 && builtIn.isIdle()) {
        HINT.lastIndex = at;
        const hint = HINT.exec(block);
        if (!hint) return;
        at = block.lastIndexOf("\n", hint.index) + 1;
      }
      const end = block.indexOf("\n", at);
      read(decodeLine(block.slice(at, end)));
      at = end + 1;
    }
  });
  builtIn.end();
  return markers.all();
}
