import type { CacheSetting, LeafNode } from "../graph/node.js";
import type { TaskOutcome } from "./events.js";
import type { Plan } from "./implementation.js";

/** How a task's result may be reused. */
export interface Policy {
  /** Its result is compared by content and can be restored. Any other is reused only in its own run directory. */
  cached: boolean;
  /** `required`: only a complete trace lets it be reused. `wanted`: the task may know its reads without one. */
  tracing: "off" | "wanted" | "required";
  /** Why it runs every time, if it does. */
  always?: string;
  uncached?: TaskOutcome["uncached"];
}

function uncached(why: string, fix?: string): Policy {
  return { cached: false, tracing: "off", uncached: fix ? { why, fix } : { why } };
}

export function policyOf(node: LeafNode, plan: Plan, { mode }: CacheSetting, traceScripts: boolean): Policy {
  if (node.uptodate === false) return { ...uncached("it has uptodate: false"), always: "it has uptodate: false" };
  if (plan.caching === "never") return uncached(plan.whyNever ?? "a task of its kind is never cached");
  const isBuiltIn = plan.caching !== "script";
  if (mode === "off" || (node.sharesDir && isBuiltIn)) {
    const why = mode === "off" ? "it has cache: false" : "it shares its directory (rundir: inherit)";
    // Without a trace, nothing shows whether the files that a simulation opens are the same.
    return { ...uncached(why), always: plan.caching === "simulation" ? why : undefined };
  }
  if (node.sharesDir) {
    const why = "it shares its directory (rundir: inherit)";
    return {
      ...uncached(why, "rundir: unique"),
      always: mode === "auto" ? `${why}, so it cannot be traced` : undefined,
    };
  }
  if (isBuiltIn) return { cached: true, tracing: plan.caching === "simulation" ? "wanted" : "off" };
  if (mode === "declared") return { cached: true, tracing: "off" };
  if (mode === "auto" || traceScripts) return { cached: true, tracing: "required" };
  return uncached("it is a script with no cache key", "cache: auto");
}
