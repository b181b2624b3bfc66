import { distance } from "fastest-levenshtein";

/** A place in a file that the user wrote. `file` is absolute; lines and columns count from 1. */
export interface Location {
  file: string;
  line: number;
  column: number;
  /** How many characters to underline. */
  length?: number;
}

/** Something wrong with a flow or a request, as opposed to a marker, which a task reports. */
export interface Problem {
  severity: "error" | "warning";
  message: string;
  location?: Location;
  /** Its class in `validate --json`, such as `ParseError`. */
  kind?: string;
}

/** Ends a command with problems for the user to read, and no stack trace. */
export class UserError extends Error {
  readonly problems: Problem[];
  /** The exit status: 1, or 2 for a mistake on the command line. */
  readonly status: number;

  constructor(problems: Problem[], status = 1) {
    super(problems.map((problem) => problem.message).join("\n"));
    this.problems = problems;
    this.status = status;
  }
}

export function userError(message: string, location?: Location): UserError {
  return new UserError([{ severity: "error", message, location }]);
}

export function usageError(message: string): UserError {
  return new UserError([{ severity: "error", message }], 2);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

/** Any thrown value as problems. */
export function problemsOf(error: unknown): Problem[] {
  return error instanceof UserError ? error.problems : [{ severity: "error", message: messageOf(error) }];
}

/** ` Did you mean 'x'?` for the nearest candidate, or nothing when none is near. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const lower = word.toLowerCase();
  let best: string | undefined;
  // Two edits are allowed from four letters on, since swapped neighbours count as two.
  let limit = word.length < 4 ? 1 : Math.max(2, Math.floor(word.length / 4));
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) > limit) continue;
    const edits = distance(lower, candidate.toLowerCase());
    if (edits > limit || edits >= word.length) continue;
    best = candidate;
    limit = edits - 1;
  }
  return best === undefined ? "" : ` Did you mean '${best}'?`;
}

/** For work whose failure need not be told. */
export function quietly<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
