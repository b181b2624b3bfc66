import fs from "node:fs";
import path from "node:path";
import { userError } from "../../core/problem.js";
import { shellQuote } from "../../core/shell.js";
import { showValue } from "../../sequences/value.js";
import { LOG } from "../layout.js";
import type { Command } from "../template/actions.js";
import { commandOf } from "../template/environments.js";
import type { Piece, Stream } from "../template/placeholders.js";
import { settingsOf } from "../template/resources.js";
import { copyInto } from "./files.js";
import type { Line } from "./shell.js";
import { read, type State } from "./state.js";

/** What an executable's command may ask about the script that it starts. */
export const SCRIPT_PLACEHOLDER = /<<(args|script_name|script_name_no_ext|script_path|script_dir)>>/g;

function render(piece: Piece, state: State): string {
  if (typeof piece === "string") return piece;
  if (piece.kind === "executable") {
    // In a command the script and its arguments are whatever follows.
    const command = commandOf(piece.executable, settingsOf(state.element.resources, "main"));
    return command.replace(SCRIPT_PLACEHOLDER, "").trimEnd();
  }
  if (piece.kind === "script") {
    copyInto(state.context.dir, path.basename(piece.file), piece.file);
    return path.basename(piece.file);
  }
  const value = read(state, piece.reference);
  const text = piece.render(value);
  if (text !== undefined) return text;
  throw userError(`${piece.written} cannot take ${showValue(value)}`, piece.reference.location);
}

function renderAll(pieces: Piece[], state: State): string {
  return pieces.map((piece) => render(piece, state)).join("");
}

function capture(stream: Stream, file: string, { outputs }: State): void {
  if (stream.kind !== "capture") return;
  const whole = fs.readFileSync(file, "utf8");
  let end = whole.length;
  while (whole[end - 1] === "\n") end--;
  const text = whole.slice(0, end);
  const value = stream.cast(text);
  if (value === undefined) {
    throw userError(`'${stream.name}' cannot be read as ${stream.castName} from ${showValue(text)}`, stream.location);
  }
  outputs.set(stream.name, value);
}

export function commandLine(command: Command, index: number, state: State): Line {
  const streams = [command.stdout, command.stderr].flatMap((stream, offset) => {
    const descriptor = offset + 1;
    return stream
      ? { stream, descriptor, file: path.join(state.context.scratch(), `captured-${index}-${descriptor}`) }
      : [];
  });
  const redirects = streams.map(({ stream, descriptor, file }) => {
    if (stream.kind === "capture") return `${descriptor}>|${shellQuote(file)}`;
    // In the name as written, variables are the shell's to expand. A value is only ever text.
    const parts = stream.name.map((piece) =>
      typeof piece === "string" ? `"${piece.replace(/["\\]/g, "\\$&")}"` : shellQuote(render(piece, state)),
    );
    return `${descriptor}>>${parts.join("")}`;
  });
  return {
    text: renderAll(command.pieces, state),
    redirect: redirects.join(" "),
    what: "the command",
    location: command.location,
    collect() {
      for (const { stream, file } of streams) capture(stream, file, state);
    },
    // What a failed command printed is the best clue, and would otherwise be lost with the capture.
    explain() {
      for (const { stream, file } of streams) {
        if (stream.kind === "capture" && fs.existsSync(file))
          fs.appendFileSync(state.context.log(LOG), fs.readFileSync(file));
      }
    },
  };
}
