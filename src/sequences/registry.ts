import type { Generator } from "./generator.js";
import { file } from "./generators/file.js";
import { geometricSpace } from "./generators/geometric-space.js";
import { latinHypercube } from "./generators/latin-hypercube.js";
import { linearSpace } from "./generators/linear-space.js";
import { logSpace } from "./generators/log-space.js";
import { range } from "./generators/range.js";
import { rectangle } from "./generators/rectangle.js";
import { uniform } from "./generators/uniform.js";

/** The built-in generators, by the name that follows `values::`. */
export const GENERATORS: Record<string, Generator> = {
  from_range: range,
  from_linear_space: linearSpace,
  from_geometric_space: geometricSpace,
  from_log_space: logSpace,
  from_file: file,
  from_rectangle: rectangle,
  from_random_uniform: uniform("num"),
  from_uniform: uniform("shape"),
  from_latin_hypercube: latinHypercube,
};

/** Generators that hpcflow has and dvflow does not. */
export const UNSUPPORTED_GENERATORS = ["from_normal", "from_log_normal", "from_load_txt"];
