import path from "node:path";
import { codeOf, messageOf } from "../../core/problem.js";
import { bytesOf } from "../../core/sources.js";
import { decodeText } from "../../core/text.js";
import type { Generator } from "../generator.js";

export const file: Generator = {
  kind: "single",
  parameters: ["file_path"],
  generate(args, { dir }) {
    const name = args.text("file_path");
    let text: string;
    try {
      text = decodeText(bytesOf(path.resolve(dir, name))).trimEnd();
    } catch (error) {
      const why = codeOf(error) === "ENOENT" ? "does not exist" : `cannot be read (${messageOf(error)})`;
      throw args.error(`the file '${name}' ${why}`, "file_path");
    }
    return text === "" ? [] : text.split("\n").map((line) => line.trim());
  },
};
