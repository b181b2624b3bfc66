import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Places, UnknownPlace } from "../../src/cache/places.js";

const at = (checkout) => new Places(checkout, `${checkout}/rundir`);
const moved = (text, from = "/home/me/chip") => at("/new/place").toLocal(at(from).toPortable(text));

describe("portable text", () => {
  test.each([
    ["/home/me/chip/a.sv", "/new/place/a.sv"],
    ["-I/home/me/chip/inc +incdir+/home/me/chip", "-I/new/place/inc +incdir+/new/place"],
    ["'/home/me/chip/rundir/p.a':/home/me/chip.", "'/new/place/rundir/p.a':/new/place."],
    ["file:///home/me/chip/x", "file:///new/place/x"],
  ])("moves %s", (text, expected) => expect(moved(text)).toBe(expected));

  test.each(["/home/me/chip2/a.sv", "/home/me/chip.old/a", "/mnt/home/me/chip/a", "/home/me/chipé"])(
    "leaves %s, which is another place",
    (text) => expect(moved(text)).toBe(text),
  );

  test("tells a one-part checkout from the end of a relative path", () => {
    expect(moved("my/app/x /app/x -I/app", "/app")).toBe("my/app/x /new/place/x -I/new/place");
  });

  test("follows a matrix cell to its new position", () => {
    const [before, after] = [at("/a/b"), at("/a/b")];
    before.addCell("p.t{seed=5}", "/a/b/rundir/p.t_1");
    after.addCell("p.t{seed=5}", "/a/b/rundir/p.t_2");
    const portable = before.toPortable("/a/b/rundir/p.t_1/out /a/b/rundir/p.t_10");
    expect(after.toLocal(portable)).toBe("/a/b/rundir/p.t_2/out /a/b/rundir/p.t_10");
    expect(() => at("/a/b").toLocal(portable)).toThrow(UnknownPlace);
  });

  test("gives the same JSON for a value as for its portable form", () => {
    const places = at("/a/b");
    places.addCell('p.t{s="x"}', "/a/b/rundir/p.t_1");
    const piece = fc.constantFrom("/a/b", "/rundir", "/p.t_1", "/", ".", "x", "é", "-I", '"', "\n", ":", "\\");
    const text = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(""));
    const property = fc.property(fc.oneof(text, fc.array(text), fc.dictionary(text, text, { maxKeys: 2 })), (value) => {
      expect(places.portableJson(value)).toBe(JSON.stringify(places.portable(value)));
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });

  test("gives any text back unchanged in the same place", () => {
    const checkout = "/w (1)/c$&+[x]";
    const piece = fc.oneof(fc.string(), fc.constantFrom(checkout, `${checkout}/rundir`, "/", " "));
    const places = at(checkout);
    const property = fc.property(fc.array(piece), (pieces) => {
      expect(places.toLocal(places.toPortable(pieces.join("")))).toBe(pieces.join(""));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
