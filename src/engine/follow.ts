/** From the files that a script names, through file lists, makefiles and scripts, to the sources that those name. */
import path from "node:path";
import { isWithin, realPathOf } from "../core/files.js";
import { wildcard } from "../core/wildcard.js";
import { isLeadByName, isScript, isSource, type Lead, MAKEFILES, maySearch, namesReadIn, readLead } from "./leads.js";
import type { NamedFiles } from "./named.js";
import { candidates, withPlaces } from "./path-words.js";
import { type Bases, rootOf, Search, SMALL } from "./search.js";
import { type DeepSearch, searchesIn } from "./searches.js";
import type { Run } from "./state.js";
import { Whereabouts } from "./whereabouts.js";
import { ABSENT, DIRECTORY } from "./workspace.js";

/** No task's directory has a name that starts with a dot. */
const ANY_TASK = ".task";
const DOCUMENT = /\.(?:md|rst|adoc|pdf|png|jpe?g|svg)$/i;
/** Tcl's, which touch the first and last words of a command or a list. */
const BRACKETS = /^[[{]+|[\]}]+$/g;
const C_FILE = /[^/]*\.c(?:c|pp|xx)?$/;
/** Sources by their names, that are as often a test's dump or report. */
const DATA = /\.(?:mem|ya?ml)$/i;
const BEFORE_ENTERED = /(?:\bcd|\bpushd|-C) +["']?$/;
const WILDCARD = /[*?[]/;
const CLASS = /\[[^[\]]*\]/g;
const STARS_IN_NAME = /[^/]\*\*|\*\*[^/.]/;

/** What one text names. */
interface Named {
  sources: string[];
  /** The other files. */
  others: string[];
  folders: string[];
}

async function counts({ tracked }: Run, file: string): Promise<boolean> {
  return isSource(file) || (!DOCUMENT.test(file) && (await tracked.has(file)) === true);
}

function isLead({ workspace }: Run, file: string, readIn: Set<string>): boolean {
  if (isLeadByName(file, readIn)) return true;
  return workspace.remember(`#!${file}`, () => isScript(file));
}

/** A banner, an index, `**kwargs` and most regular expressions hold no part of a path. */
function mayBePath(word: string): boolean {
  if (!WILDCARD.test(word)) return true;
  if (STARS_IN_NAME.test(word)) return false;
  const rest = word.replace(CLASS, "c");
  if (word.includes("/")) return true;
  return /[*?]/.test(rest) ? /\w\w|\.[\w*{]/.test(rest) : isSource(rest) || /-\w\].*\.\w+$/.test(word);
}

/** The words of a lead, in the forms in which they could be paths. */
function wordsOf(text: string, roots: string[]): string[] {
  const words = candidates(text, roots);
  // A set's iteration also visits what is added meanwhile.
  for (const word of words) words.add(word.replace(BRACKETS, ""));
  return [...words].filter(mayBePath);
}

const withHeaders = (words: string[]): string[] => [
  ...new Set(words.flatMap((word) => [word, word.replace(C_FILE, "*.{h,hh,hpp}")])),
];

/** The cells of a sweep share one search, which is therefore made as if for another task beside them. */
function namedIn(
  run: Run,
  text: string,
  from: string[],
  { task, homes, roots }: Bases,
  isRead = false,
): Promise<Named> {
  const filled = withPlaces(text, task);
  const dir = path.join(path.dirname(task.dir), ANY_TASK);
  const byText = run.workspace.remember(
    JSON.stringify([dir, from, homes, isRead]),
    () => new Map<string, Promise<Named>>(),
  );
  const search = async (): Promise<Named> => {
    const bases = { task: { ...task, dir }, homes, roots: roots.filter((root) => root !== task.dir) };
    const starts = new Set([...from, ...homes]);
    const entered = new Set(starts);
    const named: Named = { sources: [], others: [], folders: [] };
    const words = wordsOf(filled, bases.roots);
    for (const file of await new Search(bases, run.workspace, "files", entered).find(
      isRead ? withHeaders(words) : words,
    )) {
      named[(await counts(run, file)) ? "sources" : "others"].push(file);
    }
    named.folders = [...entered].filter((one) => !starts.has(one) && !isWithin(run.rundir, one));
    return named;
  };
  const found = byText.get(filled) ?? search();
  byText.set(filled, found);
  return found;
}

/** Whether git tracks anything in the folder. Undefined where it cannot tell, as for a tracked link to an ignored one. */
async function standingOf({ tracked }: Run, dir: string): Promise<boolean | undefined> {
  const holds = await tracked.holds(dir);
  return holds === false && (await tracked.has(dir)) ? undefined : holds;
}

/** In a repository, a folder in which nothing is tracked is taken for a tool's. Elsewhere a large one is. */
async function sourcesBelow(run: Run, top: string): Promise<string[]> {
  const { workspace } = run;
  const isTracked = await standingOf(run, top);
  if (isTracked === false) return [];
  const sources: string[] = [];
  const dirs = new Map([[realPathOf(top), top]]);
  let seen = 0;
  // A map's iteration also visits what is added meanwhile.
  for (const [real, dir] of dirs) {
    for (const file of workspace.list(dir).map((name) => `${dir}/${name}`)) {
      if (!isTracked && ++seen > SMALL) return [];
      const below = workspace.kind(file) === DIRECTORY ? realPathOf(file) : undefined;
      if (below === undefined) {
        if (await counts(run, file)) sources.push(file);
      } else if (!dirs.has(below) && !isWithin(below, real)) {
        const standing = isTracked ? await standingOf(run, file) : true;
        if (standing) dirs.set(below, file);
        else if (standing === undefined) sources.push(...(await sourcesBelow(run, file)));
      }
    }
  }
  return sources;
}

const rememberedBelow = (run: Run, dir: string): Promise<string[]> =>
  run.workspace.remember(`${dir}/`, () => sourcesBelow(run, dir));

async function matchesOf(run: Run, { dir, names }: DeepSearch): Promise<string[]> {
  if (run.workspace.kind(dir) !== DIRECTORY) return [];
  const patterns = names.map(wildcard);
  return (await rememberedBelow(run, dir)).filter((file) => patterns.some((one) => one.test(path.basename(file))));
}

async function searchedBy(run: Run, script: Whereabouts, { bases, entered }: NamedFiles): Promise<string[]> {
  const searches = searchesIn(script, [...script.cwds, ...entered]);
  const ours = searches.filter(({ dir }) => rootOf(bases, dir) !== undefined && !isWithin(run.rundir, dir));
  const found = ours.map((search) => run.workspace.remember(JSON.stringify(search), () => matchesOf(run, search)));
  return (await Promise.all(found)).flat();
}

/** Whether the text names the flow file's folder other than to enter it. */
function handsOnProject({ text, bases: { task } }: NamedFiles): boolean {
  const pieces = withPlaces(text, task).split(task.srcdir);
  return pieces
    .slice(1)
    .some((rest, at) => /^\/?(?:[\s"';)]|$)/.test(rest) && !BEFORE_ENTERED.test(pieces[at]?.slice(-20) ?? ""));
}

/** The files of a folder, less a lead's results. In one where it writes, those are also all untracked data. */
async function withoutResults({ tracked }: Run, folder: string, files: string[], written: Named): Promise<string[]> {
  const [fitting, isWrittenIn] = [new Set(written.sources), written.folders.includes(folder)];
  if (fitting.size === 0 && !isWrittenIn) return files;
  const kept: string[] = [];
  for (const file of files) {
    const isUntracked = (await tracked.has(file)) === false;
    const isResult = fitting.has(file) ? isUntracked || !isSource(file) : isWrittenIn && isUntracked && DATA.test(file);
    if (!isResult) kept.push(file);
  }
  return kept;
}

/** Each further source with the file that names it, less what those files say that they make. */
export async function followLeads(run: Run, own: string[], named: NamedFiles): Promise<Map<string, string>> {
  const { workspace, tracked } = run;
  const { bases, entered } = named;
  const { task } = bases;
  const sources = new Map<string, string>();
  const leads = new Set<string>();
  const made: Named[] = [];
  const add = (files: string[], lead: string): void => {
    for (const file of files) if (!sources.has(file) && !isWithin(task.dir, file)) sources.set(file, lead);
  };
  const follow = (files: string[], readIn: Set<string>, lead?: string): void => {
    const found = files.filter((file) => isLead(run, file, readIn));
    for (const file of found) leads.add(file);
    if (lead !== undefined) add(found, lead);
  };
  const addMakefile = (dir: string): void => {
    const makefile = MAKEFILES.map((name) => `${dir}/${name}`).find((file) => workspace.kind(file) !== ABSENT);
    if (makefile === undefined || isWithin(task.dir, makefile)) return;
    add([makefile], makefile);
    leads.add(makefile);
  };
  if (own.length > 0) follow(own, namesReadIn(named.text));
  // Naming the project itself is no claim to read all of it.
  const isPart = (folder: string): boolean => !isWithin(folder, task.srcdir) && !isWithin(run.rundir, folder);
  const offered = (): string[] => entered.filter(isPart).concat(handsOnProject(named) ? task.srcdir : []);
  let caller: Whereabouts | undefined;
  const ownText = (): Whereabouts => (caller ??= new Whereabouts(named.text, [task.dir], task.srcdir, task, offered()));
  // No other task shares this lead, so a file that is volatile for one of those still counts here.
  if (maySearch(named.text)) add(await searchedBy(run, ownText(), named), task.dir);
  if (named.runsMake) entered.forEach(addMakefile);
  // A set's iteration also visits what is added meanwhile.
  for (const file of leads) {
    const lead: Lead = workspace.remember(file, () => readLead(file));
    const from = [path.dirname(file), ...entered];
    const { sources: files, others, folders } = await namedIn(run, lead.text, from, bases, true);
    add(files, file);
    if (lead.searching) {
      const { cwds, handedOn } = ownText();
      const given = [...offered(), ...folders.filter(isPart), ...handedOn.filter((dir) => !isWithin(run.rundir, dir))];
      const script = new Whereabouts(lead.searching, [...from, ...cwds], path.dirname(file), task, given);
      add(await searchedBy(run, script, named), file);
    }
    follow(files.concat(others), lead.readIn, file);
    const written = lead.writes && (await namedIn(run, lead.writes, from, bases));
    for (const folder of folders.filter(isPart)) {
      const below = await rememberedBelow(run, folder);
      add(written ? await withoutResults(run, folder, below, written) : below, file);
    }
    if (lead.makesIn) {
      const dirs = lead.makesIn.flatMap((name) => from.map((dir) => path.resolve(dir, name)));
      for (const dir of new Set([...dirs, ...folders])) if (rootOf(bases, dir) !== undefined) addMakefile(dir);
    }
    if (lead.made) made.push(await namedIn(run, lead.made, from, bases));
  }
  named.leads = [...leads];
  for (const file of own) sources.delete(file);
  // A rule that makes a tracked source anew is seldom the one that a task runs.
  for (const file of made.flatMap((one) => one.sources.concat(one.others))) {
    if (!isSource(file) || !(await tracked.has(file))) sources.delete(file);
  }
  return sources;
}
