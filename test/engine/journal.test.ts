import fc from "fast-check";
import { expect, test } from "vitest";
import { Journal } from "../../src/engine/journal.js";
import { temporaryDir } from "../support/project.js";

const text = fc.string({ unit: fc.constantFrom('"', "\\", "}", "{", ",", ":", "é", "\n", ',"parts":{', '"parts":{}') });
const parts = fc.dictionary(text, text, { noNullPrototype: true });
const items = fc.array(fc.record({ type: text, parts }, { noNullPrototype: true }), { maxLength: 2 });

test("an entry is read as it was written, whatever its texts and the order of its keys", () => {
  const rundir = temporaryDir();
  fc.assert(
    fc.property(text, parts, items, fc.boolean(), (name, parts, items, isFirst) => {
      const result = isFirst ? { task: name, parts, items } : { task: name, items, parts };
      const entry = { kind: "work", result, logs: [], stamp: name };
      const journal = new Journal(rundir);
      journal.set(name, entry);
      journal.close();
      const read = new Journal(rundir).get(name);
      expect(JSON.parse(JSON.stringify(read))).toEqual(entry);
      expect({ ...read.result }.parts).toEqual(parts);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("an entry with very many parts is read whole", () => {
  const rundir = temporaryDir();
  const many = Object.fromEntries(Array.from({ length: 200_000 }, (_, at) => [`file ${at}`, "0"]));
  const journal = new Journal(rundir);
  journal.set("t", { kind: "work", result: { task: "t", parts: many } });
  journal.close();
  expect(Object.keys(new Journal(rundir).get("t").result.parts)).toHaveLength(200_000);
});

test("entries that may wait are written in their order, with the next one or at the end", () => {
  const rundir = temporaryDir();
  const entry = (stamp) => ({ kind: "bookkeeping", stamp });
  const stamps = () => ["a", "b", "c"].map((name) => new Journal(rundir).get(name)?.stamp);
  const journal = new Journal(rundir);
  journal.setLater("a", entry("old"));
  journal.setLater("b", entry("held"));
  journal.set("a", entry("new"));
  journal.setLater("c", entry("last"));
  expect([stamps(), journal.get("c")]).toEqual([["new", "held", undefined], entry("last")]);
  journal.close();
  expect(stamps()).toEqual(["new", "held", "last"]);
});
