import { asText, type Json, type JsonMap } from "../core/json.js";
import { didYouMean } from "../core/problem.js";
import { runOf } from "../flow/chain.js";
import { ownKey } from "../flow/definitions.js";
import { expand } from "../flow/evaluate.js";
import type { TaskDef } from "../flow/model.js";
import { either, mistake, some } from "../flow/problems.js";
import { child } from "../flow/written.js";
import type { Builder } from "./builder.js";
import { commonOf } from "./common.js";
import type { Frame } from "./frame.js";
import { bodyPlace } from "./group.js";
import { register, topFrame, topNode } from "./instance.js";
import { gateOf } from "./leaf.js";
import type { TaskNode } from "./node.js";
import type { Place } from "./place.js";

/** A variant sees its family's parameters and its own values, and is otherwise a top-level task. */
export function variantPlace(builder: Builder, { of, values }: NonNullable<TaskDef["variant"]>): Place | undefined {
  const frame = topFrame(builder, of);
  return frame && { ...bodyPlace(frame, undefined, { cell: values }), dir: builder.top.dir };
}

/** The variants that a family's own name stands for. `pinned` holds the values that the command line chose. */
export function chosenVariants(frame: Frame, def: TaskDef, pinned: JsonMap = {}): TaskDef[] {
  const { axes, variants } = def.family ?? { axes: new Map<string, Json[]>(), variants: [] };
  const strategy = ownKey(def, "strategy");
  const choice = child(child(strategy?.written, "select"), "default");
  if (choice?.value === "none" && Object.keys(pinned).length === 0) {
    const names = some(variants.map((variant) => variant.short));
    throw mistake(`task '${def.name}' has no default variant. Name one of ${names}`, choice);
  }
  const wanted = [...axes].map(([axis, values]): [string, string[]] => {
    const known = values.map(asText);
    const written = child(choice, axis);
    if (Object.hasOwn(pinned, axis)) return [axis, [asText(pinned[axis])]];
    if (!written) return [axis, typeof choice?.value === "string" ? known : known.slice(0, 1)];
    const scope = frame.scope({ home: (strategy?.def ?? def).home, sight: "all" });
    const value = frame.early("the default variant", written, () => expand(written, scope));
    const chosen = [value].flat().map(asText).filter(Boolean);
    const odd = chosen.length === 0 ? "" : chosen.find((each) => !known.includes(each));
    if (odd === undefined) return [axis, chosen];
    throw mistake(
      `the axis '${axis}' of '${def.name}' takes ${either(known)}, not '${odd}'.${didYouMean(odd, known)}`,
      written,
    );
  });
  const chosen = variants.filter(({ variant }) =>
    wanted.every(([axis, values]) => values.includes(asText(variant?.values[axis]))),
  );
  // An override may have taken a variant's place.
  return chosen.map((variant) => variant.home.pkg.tasks.get(variant.short) ?? variant);
}

/** The node of a task that is a family of variants, or that uses a family or a variant. */
export function buildFamily(builder: Builder, frame: Frame, base: TaskDef): TaskNode | undefined {
  const [def] = frame.chain.links;
  if (base.variant) {
    const advice = def.uses ? "" : ". Give the override a 'uses' of its own";
    throw mistake(
      `task '${def.short}' uses the variant '${base.name}', which can only be needed${advice}`,
      def.uses?.text ?? def.label,
    );
  }
  const { links } = frame.chain;
  const worker = links.slice(0, links.indexOf(base)).find((link) => runOf(link) || link.body.length > 0);
  if (worker) {
    const what = worker.body.length > 0 ? "body" : "'run'";
    const message = `task '${worker.short}' stands for variants of '${base.name}', so its own ${what} would never run`;
    throw mistake(`${message}. Write 'needs' in place of 'uses'`, worker.label);
  }
  const { known } = frame.knownParams();
  const chosen = chosenVariants(frame, base);
  const nodes = chosen.flatMap((variant) => topNode(builder, variant) ?? []);
  // Both names must lead to one build.
  if (def === base && chosen.length === 1) frame.node = nodes[0];
  else register(builder, frame, { ...gateOf(commonOf(builder, frame, known)), needs: nodes });
  return frame.node;
}
