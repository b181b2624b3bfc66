import fs from "node:fs";
import path from "node:path";
import { isWithin, statOf } from "../../../core/files.js";
import { field, isMap, type JsonMap } from "../../../core/json.js";
import { messageOf } from "../../../core/problem.js";
import { readText } from "../../../core/text.js";
import type { ToolCall, ToolResult } from "./conversation.js";

/** In characters. */
const PAGE = 60_000;
const LARGEST_FILE = 64 * 1024 * 1024;

/** The places that a model may reach, with every link resolved. */
export interface Reach {
  dir: string;
  readable: string[];
}

interface Tool {
  description: string;
  schema: { type: "object"; properties: Record<string, { type: string }>; required: string[] };
  run(input: JsonMap, reach: Reach): string;
}

/** Where the path leads. For one that does not exist, that is where it would be made. */
export function realPlace(file: string): string {
  if (fs.lstatSync(file, { throwIfNoEntry: false })) return fs.realpathSync(file);
  return path.join(realPlace(path.dirname(file)), path.basename(file));
}

function text(input: JsonMap, name: string): string {
  const value = input[name];
  if (typeof value !== "string") throw new Error(`'${name}' must be a string`);
  return value;
}

function page(whole: string, { offset }: JsonMap): string {
  const from = typeof offset === "number" && offset > 0 ? offset : 0;
  const more = whole.length > from + PAGE ? `\n[There is more: continue at offset ${from + PAGE}.]` : "";
  return whole.slice(from, from + PAGE) + more;
}

function filesBelow(place: string): string[] {
  if (!statOf(place)?.isDirectory()) return [place];
  // Not `recursive`, which follows links on some releases of Node.
  const entries = fs.readdirSync(place, { withFileTypes: true }).filter((entry) => !entry.isSymbolicLink());
  return entries.flatMap(({ name }) => filesBelow(path.join(place, name)));
}

const STRING = { type: "string" };
const INTEGER = { type: "integer" };

export const TOOLS: Record<string, Tool> = {
  list_files: {
    description: "Lists every file that you may read: the task's inputs, and those in the working directory.",
    schema: { type: "object", properties: { offset: INTEGER }, required: [] },
    run: (input, { dir, readable }) => page([...readable, dir].flatMap(filesBelow).join("\n"), input),
  },
  read_file: {
    description: "Reads a text file among the task's inputs or in the working directory, from a character offset on.",
    schema: { type: "object", properties: { path: STRING, offset: INTEGER }, required: ["path"] },
    run(input, { dir, readable }) {
      const file = realPlace(path.resolve(dir, text(input, "path")));
      if (![dir, ...readable].some((place) => isWithin(place, file))) {
        throw new Error("only the task's inputs and the working directory may be read; list_files names them");
      }
      const stats = statOf(file);
      if (!stats?.isFile()) throw new Error("there is no such file");
      if (stats.size > LARGEST_FILE) throw new Error("the file is too large to read");
      return page(readText(file), input);
    },
  },
  write_file: {
    description: "Writes a whole text file in the working directory, making the directories that lead to it.",
    schema: { type: "object", properties: { path: STRING, content: STRING }, required: ["path", "content"] },
    run(input, { dir }) {
      const [file, content] = [realPlace(path.resolve(dir, text(input, "path"))), text(input, "content")];
      if (file === dir || !isWithin(dir, file)) throw new Error("only files in the working directory may be written");
      fs.mkdirSync(path.dirname(file), { recursive: true });
      // The old file may share its content with another through a hard link.
      fs.rmSync(file, { force: true });
      fs.writeFileSync(file, content);
      return "Written.";
    },
  },
};

/** A call that is refused or fails is an answer for the model, not the end of the task. */
export function useTool({ id, name, input }: ToolCall, reach: Reach): ToolResult {
  try {
    const tool = field(TOOLS, name);
    if (!tool) throw new Error(`there is no tool named '${name}'`);
    if (!isMap(input)) throw new Error("the arguments must be a JSON object");
    return { id, text: tool.run(input, reach) || "(empty)", isError: false };
  } catch (error) {
    return { id, text: `Error: ${messageOf(error)}`, isError: true };
  }
}
