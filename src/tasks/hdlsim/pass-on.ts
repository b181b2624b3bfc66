import { asTexts } from "../../core/json.js";
import { type Marker, newMarker } from "../../core/marker.js";
import type { Bookkeeping, BoundTask } from "../../engine/implementation.js";

/** For a library whose sources are compiled with the image, and so with the image's settings alone. */
export function idleSettings({ params, location }: BoundTask): Marker[] {
  const why = "this simulator compiles the library's sources with the image. Set it there";
  return ["args", "defines", "incdirs"]
    .filter((name) => asTexts(params[name]).length > 0)
    .map((name) => newMarker("warning", `'${name}' has no effect, since ${why}`, location));
}

/** The `SimLib` of a simulator with no compiled libraries. */
export const passOn: Bookkeeping = {
  role: "bookkeeping",
  run: (task) => ({ status: 0, markers: idleSettings(task) }),
};
