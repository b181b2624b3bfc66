import { asTexts, type Json, type JsonMap } from "../../core/json.js";
import { groupBy } from "../../core/objects.js";
import { didYouMean, type Problem, UserError } from "../../core/problem.js";
import { wildcard } from "../../core/wildcard.js";
import { pathOf, type Test, type TestRun, type TestTree, viewsOf } from "./tree.js";

const MOST_LISTED = 12;

/** An empty `tests` or `views` means all of them. */
export interface Selection {
  tests: string[];
  views: string[];
  exclude: string[];
}

function wordsOf(value: Json | undefined): string[] {
  return asTexts(value).flatMap((text) => text.split(/[\s,]+/).filter(Boolean));
}

export function selectionOf(params: JsonMap): Selection {
  return { tests: wordsOf(params.tests), views: wordsOf(params.views), exclude: wordsOf(params.exclude) };
}

/**
 * Whether a pattern selects a test: it matches the end of the test's path, or of the path of a suite around it.
 * A leading dot anchors it at the runner, a trailing dot takes suites only, and `**` is any number of names.
 */
export function selector(pattern: string): (test: Test) => boolean {
  const names = pattern.replace(/^\.|\.$/g, "").split(".");
  const steps = [...(pattern.startsWith(".") ? [] : ["**"]), ...names].map((name) =>
    name === "**" ? undefined : wildcard(name),
  );
  const selects = (path: string[]): boolean => {
    // The numbers of names that the steps so far can have taken, in rising order.
    let taken = [0];
    for (const step of steps) {
      const [least = path.length + 1] = taken;
      taken = step
        ? taken.filter((count) => count < path.length && step.test(path[count] ?? "")).map((count) => count + 1)
        : Array.from({ length: path.length + 1 - least }, (_, i) => least + i);
    }
    return taken.some((count) => count > 0 && count <= path.length - Number(pattern.endsWith(".")));
  };
  return (test) => test.paths.some(selects);
}

function listed(what: string, names: string[]): string {
  if (names.length === 0) return `There are no ${what}.`;
  const more = names.length > MOST_LISTED ? `, and ${names.length - MOST_LISTED} more` : "";
  return `The ${what} are ${names.slice(0, MOST_LISTED).join(", ")}${more}.`;
}

function typos({ tests }: TestTree, selection: Selection): string[] {
  const views = viewsOf(tests);
  const unmatched = (flag: "tests" | "exclude") =>
    selection[flag]
      .filter((pattern) => !tests.some(selector(pattern)))
      .map((pattern) => {
        const names = tests.flatMap(({ paths }) => paths.flatMap((path) => [...path, path.slice(-2).join(".")]));
        const hint = didYouMean(pattern, new Set([...names, ...tests.map(pathOf)]));
        return `no test matches '${pattern}' (--${flag}).${hint} ${listed("tests", tests.map(pathOf))}`;
      });
  const unknownViews = selection.views
    .filter((view) => !views.includes(view))
    .map((view) => `no view is named '${view}' (--views).${didYouMean(view, views)} ${listed("views", views)}`);
  return [...unmatched("tests"), ...unknownViews, ...unmatched("exclude")];
}

/**
 * The selected tests, each with its selected runs only. Throws a UserError for a word that matches nothing and for a
 * selection that leaves nothing, since either would end in a green run that tested less than was asked.
 */
export function select(tree: TestTree, selection: Selection): Test[] {
  const { tests, views, exclude } = selection;
  if (tests.length + views.length + exclude.length === 0) return tree.tests;
  const [wanted, unwanted] = [tests.map(selector), exclude.map(selector)];
  // A suite with no view axis is the same on every view, whereas a tagged test names the one that it is for.
  const isOnView = (test: Test, { view }: TestRun) =>
    views.length === 0 || (view === undefined ? test.isCase : views.includes(view));
  const kept = tree.tests
    .filter((test) => wanted.length === 0 || wanted.some((selects) => selects(test)))
    .filter((test) => !unwanted.some((selects) => selects(test)))
    .map((test) => ({ ...test, runs: test.runs.filter((run) => isOnView(test, run)) }))
    .filter(({ runs }) => runs.length > 0);

  const messages =
    tree.tests.length > 0
      ? typos(tree, selection)
      : [`'${tree.runner.name}' has no tests to select from. Give each one 'tags: [std.Test]'.`];
  if (messages.length === 0 && kept.length === 0) messages.push("the selection leaves no test to run");
  if (messages.length === 0) return kept;
  const { location } = tree.runner;
  throw new UserError(messages.map((message): Problem => ({ severity: "error", message, location })));
}

/** Warnings of tests that were asked for by name and do not run, and of those that no name tells apart. */
export function doubtsAbout({ runner, tests }: TestTree, selection: Selection, kept: Test[]): Problem[] {
  const unwanted = selection.exclude.map(selector);
  const offered = tests.filter((test) => !unwanted.some((selects) => selects(test)));
  const dropped = selection.tests
    .filter((pattern) => !kept.some(selector(pattern)) && offered.some(selector(pattern)))
    .map(
      (pattern) => `'${pattern}' (--tests) does not run, since it is not on the view ${selection.views.join(" or ")}`,
    );
  const twins = [...groupBy(kept, pathOf)].flatMap(([path, same]) => {
    const views = same.flatMap((test) => [...new Set(test.runs.map(({ view }) => view))]);
    if (same.length === 1 || (!views.includes(undefined) && new Set(views).size === views.length)) return [];
    const tasks = same.map(({ task }) => `'${task.name}'`).join(" and ");
    return `the tests ${tasks} are both selected and reported as '${path}'. Give their tags a 'name' each`;
  });
  return [...dropped, ...twins].map((message) => ({ severity: "warning", message, location: runner.location }));
}
