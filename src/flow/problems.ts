import { type Location, type Problem, UserError } from "../core/problem.js";
import { LIMITS, LimitError, limitError } from "./limits.js";
import { locate, type Written } from "./written.js";

export function placeOf(at: Written | Location | undefined): Location | undefined {
  return at && "source" in at ? locate(at) : at;
}

export function mistake(message: string, at?: Written | Location, kind = "LoadError"): UserError {
  return new UserError([{ severity: "error", kind, message, location: placeOf(at) }]);
}

/** `a`, `a or b`, `a, b or c`. */
export function either(words: string[]): string {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} or ${words.at(-1)}`;
}

/** The first few names, for a message. */
export function some(names: Iterable<string>, most = 12): string {
  const all = [...names];
  return all.length <= most ? all.join(", ") : `${all.slice(0, most).join(", ")} and ${all.length - most} more`;
}

/** Gathers independent mistakes, so that one run reports them all. One that is met by several routes counts once. */
export class Problems {
  readonly errors: Problem[] = [];
  readonly warnings: Problem[] = [];
  private readonly seen = new Set<string>();
  private readonly most: number;

  constructor(most = LIMITS.errors) {
    this.most = most;
  }

  add(problem: Problem): void {
    const { severity, message, location } = problem;
    const key = `${location?.file}:${location?.line}:${location?.column}:${message}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    if (severity === "warning") this.warnings.push(problem);
    else if (this.errors.push(problem) === this.most) throw limitError(`stopping after ${this.most} errors`);
  }

  error(message: string, at?: Written | Location, kind = "LoadError"): void {
    this.add({ severity: "error", kind, message, location: placeOf(at) });
  }

  warn(message: string, at?: Written | Location): void {
    this.add({ severity: "warning", kind: "ParseWarning", message, location: placeOf(at) });
  }

  /** The function's result, or undefined when it throws a UserError, whose problems are then recorded. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof UserError) || error instanceof LimitError || error.status !== 1) throw error;
      for (const problem of error.problems) this.add(problem);
      return undefined;
    }
  }

  /** Does the work, and throws one UserError with all that it recorded or threw, if any of that is an error. */
  settle<T>(work: () => T): T {
    let result: T;
    try {
      result = work();
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      throw new UserError([...this.inOrder(), ...error.problems], error.status);
    }
    if (this.errors.length > 0) throw new UserError(this.inOrder());
    return result;
  }

  /** Warnings, then errors, each by file and line. */
  private inOrder(): Problem[] {
    const files = [...new Set(this.errors.map((problem) => problem.location?.file))];
    const rank = (problem: Problem) => files.indexOf(problem.location?.file);
    const line = (problem: Problem) => problem.location?.line ?? 0;
    return [...this.warnings, ...this.errors.toSorted((a, b) => rank(a) - rank(b) || line(a) - line(b))];
  }
}

/** The function's result, or undefined when it throws a UserError. For a mistake that is reported elsewhere. */
export function unlessMistaken<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof UserError) || error instanceof LimitError) throw error;
    return undefined;
  }
}
