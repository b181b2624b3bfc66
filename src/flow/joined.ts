/** YAML joins the lines of a text that has no `|` before it, and a script so joined often passes without doing its work. */

const COMMAND =
  /^(?:\.\/[\w/-]+(?:\.sh|\.py)?|echo|exit|cd|make|mkdir|rm|cp|mv|cat|grep|test(?= )|diff|export|source|bash|sh|python3?|pytest|dfm-out|verilator|iverilog|vvp|ghdl|yosys|vlog|vcom|vsim|vcs|xrun)(?: |$)/;
/** The end of a line that a command may follow, or that goes on with an argument. */
const OPEN_END = /(?:[;&|({\\!]|\b(?:then|do|else|if|while|until)| -\S+)$/;
const ASSIGNMENTS = /^(?:\w+=\S*(?: +|$))+$/;
/** Programs that start the command which follows them. */
const WRAPPER =
  /^(?:\w+=\S* +)*(?:\S*\/)?(?:env|time|timeout|nice|nohup|stdbuf|xargs|sudo$|ssh \S+$|docker|podman|apptainer|singularity|srun|bsub|qsub|qrsh|(?:uv|poetry|conda|micromamba) run|xvfb-run|ccache|valgrind)\b/;
const VALUE = /"[^"]*"|'[^']*'|\$\([^()]*\)/g;
const EXPRESSION = /\$\{\{.*?\}\}/g;

/** Whether the line is meant to go on with the next. */
function leadsOn(line: string, next: string): boolean {
  const plain = line.replace(EXPRESSION, "x").replace(VALUE, "x");
  const last = plain.slice(plain.search(/[^;&|]*$/)).trim();
  // `set -e make` only sets the arguments.
  if (/^set [-+]/.test(last)) return last.endsWith("\\");
  const isGoal = /^g?make\b/.test(last) && /^test \w+=/.test(next);
  // A command's own words are filled in before the assignments in front of it are made.
  const isRead = (name: string) => new RegExp(`\\$\\{?${name}\\b`).test(next);
  const isEnvironment = ASSIGNMENTS.test(last) && !last.match(/\w+(?==)/g)?.some(isRead);
  return isGoal || isEnvironment || OPEN_END.test(plain) || WRAPPER.test(last);
}

/** What to say of a `run` in which a command has become part of the line before it. `written` is as it stands in the file. */
export function joinedCommand(written: string, value: string): string | undefined {
  const lines = written.split("\n").map((line) => line.trim());
  const joined = lines.find((line, at) => {
    const before = lines[at - 1];
    if (!before || !line || line[0] === "#" || !value.includes(`${before} ${line}`)) return false;
    return before[0] === "#" || (COMMAND.test(line) && !leadsOn(before, line));
  });
  return joined && `YAML joins '${joined}' to the line before it. For one command on each line, write 'run: |'`;
}
