/** YAML joins the lines of a text that has no `|` before it, and a script so joined often passes without doing its work. */

const COMMAND =
  /^(?:\.\/[\w/-]+(?:\.sh|\.py)?|echo|exit|cd|make|mkdir|rm|cp|mv|cat|grep|test(?= )|diff|export|source|bash|sh|python3?|pytest|dfm-out|verilator|iverilog|vvp|ghdl|yosys|vlog|vcom|vsim|vcs|xrun)(?: |$)/;
/** The end of a line that a command may follow, or that goes on with an argument. */
const LEADS_ON =
  /(?:[;&|({\\!]|\b(?:then|do|else|if|while|until)| -\S+)$|(?:^|[;&|] *)(?:(?:\w+=\S*(?: +|$))+$|(?:\S*\/)?(?:env|time|timeout|nice|xargs|docker|srun)\b[^;&|]*$)/;
const EXPRESSION = /\$\{\{.*?\}\}/g;

/** What to say of a `run` in which a command has become part of the line before it. `written` is as it stands in the file. */
export function joinedCommand(written: string, value: string): string | undefined {
  const lines = written.split("\n").map((line) => line.trim());
  const joined = lines.find((line, at) => {
    const before = lines[at - 1];
    if (!before || !line || line[0] === "#" || !value.includes(`${before} ${line}`)) return false;
    return before[0] === "#" || (COMMAND.test(line) && !LEADS_ON.test(before.replace(EXPRESSION, "x")));
  });
  return joined && `YAML joins '${joined}' to the line before it. For one command on each line, write 'run: |'`;
}
