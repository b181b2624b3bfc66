/** What git tracks, which tells a project's sources from what its tools have made. */
import path from "node:path";
import { linkStatOf, realPathOf } from "../core/files.js";
import { git } from "../core/git.js";

/** The real paths of a repository's files, and of the folders that hold any. */
type Listing = Set<string>;

async function listingAt(top: string): Promise<Listing | undefined> {
  const listing: Listing = new Set();
  for (const name of (await git(top, "ls-files", "-z"))?.split("\0") ?? []) {
    for (let at = name.length; at > 0; at = name.lastIndexOf("/", at - 1)) listing.add(`${top}/${name.slice(0, at)}`);
  }
  return listing.size > 0 ? listing.add(top) : undefined;
}

/** It asks git once for each repository. */
export class Tracked {
  private readonly folders = new Map<string, Promise<{ real: string; listing?: Listing }>>();

  /** Whether git tracks the file, or any below the folder. Undefined outside a repository, and in one that is empty. */
  async has(file: string): Promise<boolean | undefined> {
    const { real, listing } = await this.folder(path.dirname(file));
    return listing?.has(`${real}/${path.basename(file)}`);
  }

  /** The same for the folder that the path leads to, which may be a repository of its own. */
  async holds(dir: string): Promise<boolean | undefined> {
    const { real, listing } = await this.folder(dir);
    return listing?.has(real);
  }

  private folder(dir: string): Promise<{ real: string; listing?: Listing }> {
    const found = this.folders.get(dir) ?? this.look(dir);
    this.folders.set(dir, found);
    return found;
  }

  private async look(dir: string): Promise<{ real: string; listing?: Listing }> {
    const real = realPathOf(dir);
    if (real !== dir) return this.folder(real);
    if (linkStatOf(`${dir}/.git`)) return { real, listing: await listingAt(dir) };
    return { real, listing: dir === "/" ? undefined : (await this.folder(path.dirname(dir))).listing };
  }
}
