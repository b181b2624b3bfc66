import type { Bookkeeping } from "../../engine/implementation.js";
import { builtIn } from "../built-in.js";
import { createFile } from "./create-file.js";
import { fileSet } from "./file-set.js";
import { message, nothing, notProvided } from "./notices.js";
import { publish } from "./publish.js";
import { incDirs, pubSet, setFileType } from "./reshape.js";
import { setEnv } from "./set-env.js";
import { testInfo, testRunner } from "./tests.js";

/** By the `run` text of their declarations in `stdlib/std`. */
const TASKS: Record<string, Bookkeeping> = {
  "std.CreateFile": createFile,
  "std.FileSet": fileSet,
  "std.IncDirs": incDirs,
  "std.Message": message,
  "std.NotProvided": notProvided,
  "std.Null": nothing,
  "std.PubSet": pubSet,
  "std.Publish": publish,
  "std.SetEnv": setEnv,
  "std.SetFileType": setFileType,
  "std.TestInfo": testInfo,
  "std.TestRunner": testRunner,
};

export function standardTask(name: string): Bookkeeping {
  return builtIn(TASKS, name);
}
