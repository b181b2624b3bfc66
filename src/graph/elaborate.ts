import { asText } from "../core/json.js";
import { didYouMean } from "../core/problem.js";
import { chainOf, derive, runOf } from "../flow/chain.js";
import { builtInVariants } from "../flow/locate.js";
import type { Chain, Project, Setting, TaskDef } from "../flow/model.js";
import { lookUpTask } from "../flow/names.js";
import { either, mistake } from "../flow/problems.js";
import { child, textAt, type Written } from "../flow/written.js";
import type { Frame } from "./frame.js";

/** Ours, and the function that dv-flow-libhdlsim names for the same. */
const BY_SIMULATOR = /^hdlsim\.sim$|^dv_flow\.libhdlsim\.backend_select[:.]/;

/** Each chain as it is for each simulator, since a sweep asks the same thousands of times. */
const CHOSEN = new WeakMap<Chain, Map<string, Chain>>();

/** Where the user's flow chooses the simulator, or should. */
function placeOfChoice({ links: [def], params }: Chain): Written {
  const setting = params.get("sim")?.settings.at(-1);
  return setting && setting.home.writer.origin !== "built-in" ? setting.written : (def.uses?.text ?? def.label);
}

function forSimulator(project: Project, chain: Chain, generic: TaskDef, sim: string): TaskDef {
  const isSet = sim !== "" && sim !== "unset";
  const name = `${generic.home.writer.name}.${sim}.${generic.short}`;
  const found = isSet && lookUpTask(project, name, generic.home);
  if (found) return found;
  const known = builtInVariants("hdlsim");
  let why = `, and there is no simulator '${sim}'.${didYouMean(sim, known) || ` Use ${either(known)}.`}`;
  if (known.includes(sim)) why = `, which the simulator '${sim}' does not have`;
  if (!isSet)
    why = ` and chooses no simulator. Set its parameter 'sim', or give -D hdlsim.sim=NAME, to ${either(known)}`;
  throw mistake(`task '${chain.links[0].short}' uses '${generic.name}'${why}`, placeOfChoice(chain));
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
  const { project } = frame.context;
  const sim = asText(frame.early("the simulator", placeOfChoice(frame.chain), () => frame.value("sim")));
  const known = CHOSEN.get(frame.chain) ?? new Map<string, Chain>();
  if (known.has(sim)) return known.get(sim);
  const chosen = chainOf(project, forSimulator(project, frame.chain, generic, sim));
  // An argument set has no use for `sim` once it is chosen, and its item has no such field.
  const isKept = (setting: Setting) => setting.name !== "sim" || chosen.params.has("sim");
  const chain = above.reduceRight((base, link) => derive(link, base, link.settings.filter(isKept)), chosen);
  CHOSEN.set(frame.chain, known.set(sim, chain));
  return chain;
}
