import path from "node:path";
import { type Location, userError } from "../../core/problem.js";
import type { Text } from "../../flow/written.js";
import { pythonText } from "../values.js";
import { type Cast, castNamed, type Rendering, readOptions, renderingNamed } from "./casts.js";
import { type CommandFile, fileLabelled } from "./command-files.js";
import { type Environment, type Executable, executableIn } from "./environments.js";
import { existingFile, locateWord, mistake, unsupported } from "./reading.js";

/** A parameter, or a part of one, that something reads. */
export interface Reference {
  name: string;
  keys: string[];
  location: Location;
}

/** A stretch of a command. Text stands for itself. */
export type Piece =
  | string
  | { kind: "parameter"; reference: Reference; render: Rendering; written: string }
  | { kind: "executable"; executable: Executable }
  | { kind: "script"; file: string };

/** Where a command's output goes. */
export type Stream =
  { kind: "file"; name: Piece[] } | { kind: "capture"; name: string; cast: Cast; castName: string; location: Location };

const PLAIN = /<<(?<kind>parameter|executable|file|script|env|resource|input_file):(?<body>[^\n]*?)>>/;
const CALLED = /<<(?<call>\w+)(?:\[(?<options>(?:"[^"]*"|[^\]"\n])*)\])?\(parameter:(?<argument>[^\n]*?)\)>>/;
const PLACEHOLDER = new RegExp(`${PLAIN.source}|${CALLED.source}`, "g");

export function readReference(dotted: string, location: Location): Reference {
  if (/[[(]|::/.test(dotted)) throw unsupported(dotted, location);
  const [name = "", ...keys] = dotted.split(".");
  return { name, keys, location };
}

function fileName(body: string, files: Map<string, CommandFile>, at: Location): string {
  const [, label = body, part] = (files.has(body) ? null : /^(.+)\.(name|stem|ext)$/.exec(body)) ?? [];
  const { name } = fileLabelled(files, label, at);
  return part === "stem" ? path.parse(name).name : part === "ext" ? path.extname(name) : name;
}

export function readPieces(written: Text, files: Map<string, CommandFile>, environment: Environment): Piece[] {
  const pieces: Piece[] = [];
  let end = 0;
  for (const match of written.value.matchAll(PLACEHOLDER)) {
    const [whole] = match;
    const { kind = "parameter", body = "", call, options = "", argument } = match.groups ?? {};
    const at = locateWord(written, whole);
    pieces.push(written.value.slice(end, match.index));
    end = match.index + whole.length;
    if (kind === "parameter") {
      const render = call ? renderingNamed(call, readOptions(options, at), at) : pythonText;
      pieces.push({ kind, reference: readReference(argument ?? body, at), render, written: whole });
    } else if (kind === "executable") pieces.push({ kind, executable: executableIn(environment, body, at) });
    else if (kind === "script") pieces.push({ kind, file: existingFile(body, "script", at) });
    else if (kind === "file") pieces.push(fileName(body, files, at));
    else throw unsupported(kind, at);
  }
  return [...pieces, written.value.slice(end)].filter((piece) => piece !== "");
}

export function readStream(written: Text, files: Map<string, CommandFile>, environment: Environment): Stream {
  const [first, second] = written.value.matchAll(PLACEHOLDER);
  const { kind, body, call = "str", options = "", argument } = first?.groups ?? {};
  const captured = argument ?? (kind === "parameter" ? body : undefined);
  if (!first || second || first[0] !== written.value.trim() || captured === undefined) {
    if (written.value.trim() === "") throw mistake("give a file name, or a placeholder that captures", written);
    return { kind: "file", name: readPieces(written, files, environment) };
  }
  const location = locateWord(written, first[0]);
  const { name, keys } = readReference(captured, location);
  if (keys.length > 0) throw userError(`a command captures a whole parameter, and '${captured}' is a part`, location);
  const cast = castNamed(call, readOptions(options, location), location);
  return { kind: "capture", name, cast, castName: call, location };
}

/** The file that a `script` key names, with or without `<<script:…>>` around it. */
export function readScriptFile(written: Text): string {
  const [, name = written.value] = /^\s*<<script:(.*)>>\s*$/.exec(written.value) ?? [];
  const [opening, word] = /<<(env|resource|parameter):/.exec(name) ?? [];
  if (opening && word) throw unsupported(word, locateWord(written, opening));
  return existingFile(name, "script", locateWord(written, name));
}
