/** One piece of work for every runner: each unit upper-cases a source of 1 KB, and the results are joined by fifties. */
const GROUP = 50;

export const sourceOf = (unit) => `unit ${String(unit).padStart(7, "0")} line\n`.repeat(57);

function stepsOf(units) {
  const leaves = Array.from({ length: units }, (_, unit) => ({
    name: `u${unit}`,
    source: `src/u${unit}.txt`,
    needs: [],
  }));
  const groups = Array.from({ length: Math.ceil(units / GROUP) }, (_, group) => ({
    name: `g${group}`,
    needs: leaves.slice(group * GROUP, (group + 1) * GROUP).map(({ name }) => name),
  }));
  return [...leaves, ...groups, { name: "top", needs: groups.map(({ name }) => name) }];
}

function flowFile(steps) {
  const tasks = steps.flatMap(({ name, source, needs }) => {
    const script = source
      ? `tr a-z A-Z <\${{ srcdir }}/${source}`
      : `cat ${needs.map((need) => `../b.${need}/out`).join(" ")}`;
    const files = `- name: ${name}-src\n  uses: std.FileSet\n  with: {type: text, base: src, include: ${name}.txt}`;
    const keys = source ? `needs: [${name}-src]\n  passthrough: none` : `needs: [${needs.join(", ")}]`;
    const task = `- ${name === "top" ? "root" : "name"}: ${name}\n  ${keys}\n  cache: true\n  shell: bash\n  run: ${script} >out`;
    return source ? [files, task] : [task];
  });
  return `package:\n  name: b\n  tasks:\n${tasks.join("\n").replace(/^/gm, "  ")}\n`;
}

/** The project's files, with a description of the work for each runner. The others write below `out`. */
export function graphFiles(units) {
  const steps = stepsOf(units);
  const rules = steps.map(({ name, source, needs }) => {
    const inputs = source ? [source] : needs.map((need) => `out/${need}`);
    const output = `out/${name}`;
    return {
      name,
      source,
      needs,
      inputs,
      output,
      command: `${source ? "tr a-z A-Z <" : "cat "}${inputs.join(" ")} >${output}`,
    };
  });
  const each = (write) => rules.toReversed().map(write).join("");
  const wireit = rules.map(({ name, source, needs, output, command }) => [
    name,
    { command, output: [output], files: source ? [source] : [], dependencies: needs },
  ]);
  return {
    ...Object.fromEntries(Array.from({ length: units }, (_, unit) => [`src/u${unit}.txt`, sourceOf(unit)])),
    "out/.keep": "",
    "flow.yaml": flowFile(steps),
    Makefile: `SHELL := bash\n${each(({ output, inputs, command }) => `${output}: ${inputs.join(" ")}\n\t@${command}\n`)}`,
    "build.ninja": `rule sh\n  command = $c\n${each(({ output, inputs, command }) => `build ${output}: sh ${inputs.join(" ")}\n  c = ${command}\n`)}`,
    Snakefile: each(
      ({ name, output, inputs, command }) =>
        `rule ${name}:\n    input: ${JSON.stringify(inputs)}\n    output: "${output}"\n    shell: "${command}"\n`,
    ),
    "package.json": JSON.stringify({ name: "b", scripts: { top: "wireit" }, wireit: Object.fromEntries(wireit) }),
  };
}

/** What `top` must hold, given the sources as they are now. */
export function expectedTop(p, units) {
  return Array.from({ length: units }, (_, unit) => p.read(`src/u${unit}.txt`).toUpperCase()).join("");
}
