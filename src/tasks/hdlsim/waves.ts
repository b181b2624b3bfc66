import fs from "node:fs";
import path from "node:path";
import type { Marker } from "../../core/marker.js";
import { readText } from "../../core/text.js";
import type { Design } from "./design.js";
import { isFile } from "./reads/found.js";

/** The name of the module that writes waves for any testbench, and of the plusarg that gives it a file's name. */
export const WAVES = "dvflow_waves";

const MODULE = `module ${WAVES};
  reg [8*200:1] name;
  initial if ($value$plusargs("${WAVES}=%s", name)) begin
    $dumpfile(name);
    $dumpvars;
  end
endmodule
`;

export function wavesSource(dir: string): string {
  return path.join(dir, `${WAVES}.v`);
}

/** Writes that module, as a further top or, for a simulator that takes only one, bound into `top`. */
export function writeWavesSource(dir: string, top?: string): string {
  fs.writeFileSync(wavesSource(dir), top ? `${MODULE}bind ${top} ${WAVES} ${WAVES}();\n` : MODULE);
  return wavesSource(dir);
}

/** The design with that module as its last source, if it is to write waves. */
export function withWavesSource(design: Design, dir: string, top?: string): Design {
  return design.waves ? { ...design, sources: [...design.sources, writeWavesSource(dir, top)] } : design;
}

/** The module is compiled last, so an error found only there is that of a source before it that lacks its end. */
export function withoutWavesModule(markers: Marker[], dir: string, lastSource: string | undefined): Marker[] {
  const others = markers.filter((marker) => marker.loc?.path !== wavesSource(dir) && !marker.msg.includes(WAVES));
  const error = markers.find((marker) => marker.severity === "error");
  if (!error || others.some((marker) => marker.severity === "error")) return others;
  if (!lastSource || !isFile(lastSource)) return [...others, error];
  return [...others, { ...error, loc: { path: lastSource, line: readText(lastSource).trimEnd().split("\n").length } }];
}
