import path from "node:path";
import type { BoundTask, Plan } from "./implementation.js";
import { candidates, withPlaces } from "./path-words.js";
import { type Bases, type Extent, Search } from "./search.js";
import type { Workspace } from "./workspace.js";

function addHome(homes: string[], file: string | undefined): void {
  const home = file && path.dirname(file);
  if (home && !homes.includes(home)) homes.push(home);
}

/** Keeps the longest first. */
function addRoot(roots: string[], root: string): void {
  if (root === "/" || roots.includes(root)) return;
  let at = roots.length;
  for (; at > 0 && (roots[at - 1] as string).length < root.length; at--) roots[at] = roots[at - 1] as string;
  roots[at] = root;
}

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
  /** The file lists, makefiles and scripts through which it was last followed. */
  leads: string[] = [];

  constructor(
    readonly text: string,
    { task, plan }: { task: BoundTask; plan: Plan },
  ) {
    // Inherited code, and a function's own file, may name what lies beside them.
    const homes = [task.srcdir];
    addHome(homes, task.code.location.file);
    addHome(homes, plan.files?.[0]);
    const roots: string[] = [];
    addRoot(roots, task.dir);
    addRoot(roots, task.rundir);
    for (const home of homes) addRoot(roots, home);
    addRoot(roots, task.checkout);
    this.bases = { task, homes, roots };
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
