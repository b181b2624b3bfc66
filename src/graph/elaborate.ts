import { asText } from "../core/json.js";
import { didYouMean } from "../core/problem.js";
import { chainOf, derive, runOf } from "../flow/chain.js";
import { builtInVariants } from "../flow/locate.js";
import type { Chain, Setting, TaskDef } from "../flow/model.js";
import { lookUp } from "../flow/names.js";
import { either, mistake } from "../flow/problems.js";
import { child, textAt } from "../flow/written.js";
import type { Frame } from "./frame.js";

/** Ours, and the function that dv-flow-libhdlsim names for the same. */
const BY_SIMULATOR = /^hdlsim\.sim$|^dv_flow\.libhdlsim\.backend_select[:.]/;

function forSimulator(frame: Frame, generic: TaskDef): TaskDef {
  const { project } = frame.context;
  const [def] = frame.chain.links;
  const pkg = generic.home.writer;
  const setting = frame.chain.params.get("sim")?.settings.at(-1);
  const at = setting && setting.home.writer.origin !== "built-in" ? setting.written : (def.uses?.text ?? def.label);
  const sim = asText(frame.early("the simulator", at, () => frame.value("sim")));
  const known = builtInVariants("hdlsim");
  const lead = `task '${def.short}' uses '${generic.name}'`;
  if (sim === "" || sim === "unset") {
    throw mistake(
      `${lead} and chooses no simulator. Set its parameter 'sim', or give -D hdlsim.sim=NAME, to ${either(known)}`,
      at,
    );
  }
  const name = `${pkg.name}.${sim}.${generic.short}`;
  const found = lookUp(project, name, generic.home, (each, short) => each.tasks.get(short));
  if (found) return found;
  if (known.includes(sim)) throw mistake(`${lead}, which the simulator '${sim}' does not have`, at);
  throw mistake(
    `${lead}, and there is no simulator '${sim}'.${didYouMean(sim, known) || ` Use ${either(known)}.`}`,
    at,
  );
}

/** The chain of an instance whose `elaborate` puts another task in the place of one of its bases. */
export function elaborated(frame: Frame): Chain | undefined {
  const { links } = frame.chain;
  const index = links.findIndex((link) => child(link.written, "elaborate"));
  const generic = links[index];
  const text = textAt(generic?.written, "elaborate");
  if (!generic || !text) return undefined;
  if (!BY_SIMULATOR.test(text.value)) {
    throw mistake(
      `'elaborate: ${text.value}' is not supported, since it works on the internals of dv-flow-mgr. Use 'strategy'`,
      text,
    );
  }
  const above = links.slice(0, index);
  const isChosen = (link: TaskDef) =>
    link.home.writer.name.startsWith(`${generic.home.writer.name}.`) ||
    runOf(link) !== undefined ||
    link.body.length > 0;
  if (above.some(isChosen)) return undefined;
  const chosen = chainOf(frame.context.project, forSimulator(frame, generic));
  // An argument set has no use for `sim` once it is chosen, and its item has no such field.
  const isKept = (setting: Setting) => setting.name !== "sim" || chosen.params.has("sim");
  return above.reduceRight((base, link) => derive(link, base, link.settings.filter(isKept)), chosen);
}
