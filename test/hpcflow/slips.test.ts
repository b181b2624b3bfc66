/** Slips that would otherwise leave something unchecked in a green run. */
import { expect, test } from "vitest";
import { GO, schema, template, workflow } from "./support";

const withActions = (actions, components) =>
  template(
    `- {objective: t, inputs: [{parameter: n}], actions: ${JSON.stringify(actions)}}`,
    "- {schema: t, inputs: {n: 1}}",
    {
      components,
    },
  );
const inEnvironment = (environment, command = "true") =>
  withActions(
    [{ environments: { any: "e" }, commands: [{ command }] }],
    `environments: [${JSON.stringify({ name: "e", ...environment })}]`,
  );

test("two scripts of one name fail an action that runs both", async () => {
  const second = (n) => ({
    command: "sh <<script:b/x.sh>>",
    rules: [{ path: "inputs.n", condition: { "value.equal_to": n } }],
  });
  const text = (n) => withActions([{ commands: [{ command: "sh <<script:a/x.sh>>" }, second(n)] }]);
  const files = { "a/x.sh": "", "b/x.sh": "" };
  expect((await workflow(text(1), files).fails(GO)).output).toMatch(
    /a\/x.sh and .*b\/x.sh would be copied to one name/,
  );
  await workflow(text(2), files).ok(GO);
});

test("a rule sees the parts of a group", async () => {
  const gather = `- objective: b
  inputs: [{parameter: p, group: g}]
  actions: [{commands: [{command: exit 1, rules: [{path: inputs.p.x, condition: {value.equal_to: [1, 2]}, default: false}]}]}]`;
  const tasks =
    "- {schema: a, groups: [{name: g}], sequences: [{path: inputs.p, values: [{x: 1}, {x: 2}]}]}\n- schema: b";
  expect((await workflow(template(schema("a", "p") + gather, tasks)).fails(GO)).output).toContain(
    "exited with status 1",
  );
});

test("each entry of a setup must pass, unless a here-document spans them", async () => {
  await workflow(inEnvironment({ setup: ["false", "N=$((1<<4))"] })).fails(GO);
  await workflow(inEnvironment({ setup: ["read N <<'END'", "7", "END"] }, "[ $N = 7 ]")).ok(GO);
});

test("a setup that passed as a block runs again as a list", async () => {
  const p = workflow(inEnvironment({ setup: "false\ntrue" }));
  await p.ok(GO);
  p.write({ "w.yaml": inEnvironment({ setup: ["false", "true"] }) });
  await p.fails(GO);
});

const capture = { command: "echo 3", stdout: "<<int(parameter:errors)>>" };
const check = { command: "true", rules: [{ check_exists: "outputs.errors" }] };

test.each([
  [withActions([{ commands: [capture, check] }]), ["this rule never sees 'errors'"]],
  [withActions([{ commands: [capture] }, { commands: [capture, check] }]), []],
  [
    withActions([{ commands: [{ command: "echo '<<paramter:n>>' '<<note:x>>'" }] }]),
    ["<<paramter:n>> is no placeholder"],
  ],
  [inEnvironment({ setup: "N='<<parameter:n>>'" }), ["<<parameter:n>> stays as text in an environment"]],
])("template %# gets its warnings", async (text, warnings) => {
  const { output } = await workflow(text).ok(GO);
  expect(output.match(/w.yaml:\d+:\d+: warning: .*/g) ?? []).toEqual(
    warnings.map((one) => expect.stringContaining(one)),
  );
});
