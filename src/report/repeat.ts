import path from "node:path";

/** The part of a run's options that decides what its tasks do. */
export interface Request {
  cwd: string;
  root?: string;
  config?: string;
  defines: string[];
  paramFiles: string[];
  packageMaps: string[];
  overrides: string[];
  source: { kind: "flow"; words: string[] } | { kind: "template"; file: string; vars: Record<string, string> };
}

/** A word as a POSIX shell must be given it. */
export function shellWord(word: string): string {
  return /^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function subject(task: string, { source, cwd }: Request): string[] {
  if (source.kind === "template") {
    const vars = Object.entries(source.vars).flatMap((pair) => ["--var", ...pair]);
    return ["go", path.relative(cwd, path.resolve(cwd, source.file)), ...vars];
  }
  // A flow's own flags belong to the task that was named with them, so then the request is repeated whole.
  return ["run", ...(source.words.some((word) => word.startsWith("-")) ? source.words : [task])];
}

/** The shell command that runs one task again with the same parameters, for someone who is in the directory `from`. */
export function repeatCommand(task: string, request: Request, from = request.cwd): string {
  const each = (flag: string, values: (string | undefined)[]) => values.flatMap((v) => (v ? [flag, v] : []));
  const words = [
    "dvflow",
    ...subject(task, request),
    ...each("-C", [path.relative(from, request.cwd)]),
    ...each("--root", [request.root]),
    ...each("-c", [request.config]),
    ...each("-D", request.defines),
    ...each("-P", request.paramFiles),
    ...each("--package-map", request.packageMaps),
    ...each("--override", request.overrides),
  ];
  return words.map(shellWord).join(" ");
}
