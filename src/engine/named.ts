import path from "node:path";
import type { BoundTask, Plan } from "./implementation.js";
import { candidates, withPlaces } from "./path-words.js";
import { type Bases, type Extent, Search } from "./search.js";
import type { Workspace } from "./workspace.js";

const longestFirst = (a: string, b: string): number => b.length - a.length;

/**
 * The files of the project and of other tasks that a script's text names, which may be more than it reads. Where folders
 * count, a part of a path that only the script can work out stands for any name.
 */
export class NamedFiles {
  readonly bases: Bases;
  /** The text as it was last filled in, and its words. The variables in it may lead elsewhere another time. */
  private filled = "";
  private words: string[] = [];
  private folders: Iterable<string> = [];
  /** What the wildcards of the last search matched in the run directory. */
  met: string[] = [];

  constructor(
    readonly text: string,
    { task, plan }: { task: BoundTask; plan: Plan },
  ) {
    // Inherited code, and a function's own file, may name what lies beside them.
    const homes = [task.srcdir];
    for (const file of [task.code.location.file, plan.files?.[0]]) {
      if (file !== undefined && !homes.includes(path.dirname(file))) homes.push(path.dirname(file));
    }
    const roots: string[] = [];
    for (const root of [task.dir, ...homes, task.rundir, task.checkout]) {
      if (root !== "/" && !roots.includes(root)) roots.push(root);
    }
    this.bases = { task, homes, roots: roots.sort(longestFirst) };
  }

  /** As the disk is now. It returns a promise only when it must wait. */
  find(workspace: Workspace, extent: Extent): Promise<string[]> | string[] {
    const { text, bases } = this;
    if (extent === "beyond" && !text.includes("..")) return [];
    const filled = withPlaces(text, bases.task);
    if (filled !== this.filled) this.words = [...candidates(filled, bases.roots)];
    this.filled = filled;
    const search = new Search(bases, workspace, extent);
    const found = search.find(this.words);
    this.met = search.met;
    this.folders = search.entered;
    return found;
  }

  /** The folders that the script may have entered, as of the last search. */
  get entered(): string[] {
    return [...this.folders];
  }

  get runsMake(): boolean {
    return this.words.some((word) => /(^|\/)g?make$/.test(word));
  }
}
