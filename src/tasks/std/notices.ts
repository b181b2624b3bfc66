import { asText } from "../../core/json.js";
import { userError } from "../../core/problem.js";
import type { Bookkeeping } from "../../engine/implementation.js";

export const message: Bookkeeping = {
  role: "bookkeeping",
  run: ({ params }) => ({ status: 0, message: asText(params.msg) }),
};

export const nothing: Bookkeeping = { role: "bookkeeping", run: () => ({ status: 0 }) };

export const notProvided: Bookkeeping = {
  role: "bookkeeping",
  run({ name, location }) {
    throw userError(`this project does not provide '${name.slice(name.lastIndexOf(".") + 1)}'`, location);
  },
};
