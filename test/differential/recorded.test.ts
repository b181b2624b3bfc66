import fs from "node:fs";
import { expect, test } from "vitest";
import { objectionTo, observe, RECORD, readFlows } from "./observe.mjs";
import { compatibilityTables, PAGE, withTables } from "./tables.mjs";

// `scripts/differential.mjs --write` makes the record by running dfm itself, which takes too long for every test run.
const record = JSON.parse(fs.readFileSync(RECORD, "utf8"));
const flows = readFlows();

test.each(flows)("$name is $verdict", async (flow) => {
  const { dfm, dvflow } = record[flow.name];
  const ours = await observe(flow);
  expect(objectionTo(flow, dfm, ours)).toBeUndefined();
  if (flow.verdict === "different") expect(ours.seen).toEqual(dvflow);
});

test("the compatibility page says what the flows do", () => {
  const page = fs.readFileSync(PAGE, "utf8");
  expect(page).toBe(withTables(page, compatibilityTables(flows)));
});
