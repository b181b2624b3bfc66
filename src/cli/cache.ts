import type { Command } from "commander";
import { projectOptions } from "./project-flags.js";

export interface CacheFlags {
  maxSize?: string;
  olderThan?: string;
  shared?: boolean;
  json?: boolean;
}

const load = () => import("./cache-upkeep.js");

const FOLDER = "the cache's folder (default: DV_FLOW_CACHE, or the user's cache folder)";

export function addCacheCommand(program: Command): void {
  const cache = program.command("cache").description("look after the results stored on disk");
  cache.hook("preAction", (_cache, command) => process.chdir(projectOptions(command).cwd));
  cache
    .command("init")
    .description("make a folder into a cache, to name in DV_FLOW_CACHE")
    .argument("[folder]", FOLDER)
    .option("--shared", "let the folder's whole group write to it")
    .option("--max-size <size>", "the size to stay below, such as 50G (default: 10G)")
    .action(async (folder: string | undefined, flags: CacheFlags) => (await load()).initCache(folder, flags));
  cache
    .command("info")
    .description("show where results are stored, how many, and their size")
    .argument("[folder]", FOLDER)
    .option("--json", "print JSON")
    .action(async (folder: string | undefined, flags: CacheFlags) => (await load()).showCache(folder, flags));
  cache
    .command("prune")
    .description("remove the least recently used results, and whatever is damaged")
    .argument("[folder]", FOLDER)
    .option("--max-size <size>", "keep this much, such as 500M (default: the cache's limit)")
    .option("--older-than <age>", "also remove what has not been used for this long, such as 12h or 30d")
    .action(async (folder: string | undefined, flags: CacheFlags) => (await load()).pruneCache(folder, flags));
  cache
    .command("clear")
    .description("remove every result")
    .argument("[folder]", FOLDER)
    .action(async (folder: string | undefined) => (await load()).clearCache(folder));
}
