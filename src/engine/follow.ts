/** From the files that a script names, through file lists, makefiles and scripts, to the sources that those name. */
import path from "node:path";
import { isWithin } from "../core/files.js";
import { isLead, isSource, type Lead, MAKEFILES, mayNameSource, readLead } from "./leads.js";
import type { NamedFiles } from "./named.js";
import { candidates, withPlaces } from "./path-words.js";
import { type Bases, rootOf, Search } from "./search.js";
import { ABSENT, type Workspace } from "./workspace.js";

const MOST_LEADS = 100;
/** No task's directory has a name that starts with a dot. */
const ANY_TASK = ".task";

/** The cells of a sweep share one search, which is therefore made as if for another task beside them. */
function sourcesIn(text: string, folders: string[], { task, homes, roots }: Bases, workspace: Workspace) {
  const filled = withPlaces(text, task);
  const dir = path.join(path.dirname(task.dir), ANY_TASK);
  const byText = workspace.remember(JSON.stringify([dir, folders, homes]), () => new Map<string, Promise<string[]>>());
  const search = async (): Promise<string[]> => {
    const bases = { task: { ...task, dir }, homes, roots: roots.filter((root) => root !== task.dir) };
    const words = [...candidates(filled, bases.roots)].filter(mayNameSource);
    return (await new Search(bases, workspace, "files", new Set(folders)).find(words)).filter(isSource);
  };
  const found = byText.get(filled) ?? search();
  byText.set(filled, found);
  return found;
}

/** Each further source with the file that names it, less what those files say that they make. */
export async function followLeads(
  own: string[],
  { bases, entered, runsMake }: NamedFiles,
  workspace: Workspace,
): Promise<Map<string, string>> {
  const sources = new Map<string, string>();
  const leads = new Set(own.filter(isLead));
  const made: string[][] = [];
  const add = (file: string, lead: string): void => {
    if (sources.has(file) || isWithin(bases.task.dir, file)) return;
    sources.set(file, lead);
    if (isLead(file)) leads.add(file);
  };
  const addMakefile = (dir: string): void => {
    const makefile = MAKEFILES.map((name) => `${dir}/${name}`).find((file) => workspace.kind(file) !== ABSENT);
    if (makefile !== undefined) add(makefile, makefile);
  };
  if (runsMake) entered.forEach(addMakefile);
  let count = 0;
  // A set's iteration also visits what is added meanwhile.
  for (const file of leads) {
    if (++count > MOST_LEADS) break;
    const lead: Lead = workspace.remember(file, () => readLead(file));
    const folders = [path.dirname(file), ...entered];
    for (const source of await sourcesIn(lead.text, folders, bases, workspace)) add(source, file);
    made.push(await sourcesIn(lead.made, folders, bases, workspace));
    const dirs = lead.makesIn.flatMap((name) => folders.map((from) => path.resolve(from, name)));
    for (const dir of new Set(dirs)) if (rootOf(bases, dir) !== undefined) addMakefile(dir);
  }
  for (const file of [own, ...made].flat()) sources.delete(file);
  return sources;
}
