/** @import { Box } from "./fold.js" */

/**
 * A place in a column: a box, or a gap that the edges from one box pass through.
 * @typedef {{ box?: Box, column: number, y: number, height: number, before: Slot[], after: Slot[] }} Slot
 */
/** @typedef {{ from: Slot, to: Slot, critical: boolean }} Link */

export const BOX_HEIGHT = 30;
const ROW_GAP = 8;
const SWEEPS = 4;

/** The boxes that each box leads to, and whether the critical path goes that way. @param {Box[]} boxes */
function edgesOf(boxes) {
  const boxOf = new Map(boxes.flatMap((box) => box.tasks.map((task) => [task, box])));
  return boxes.map((box) => {
    /** @type {Map<Box, boolean>} */
    const targets = new Map();
    for (const task of box.tasks) {
      const step = task.critical ? task.dependents.find(({ critical }) => critical) : undefined;
      for (const next of task.dependents) {
        const target = boxOf.get(next);
        if (target && target.column > box.column) targets.set(target, targets.get(target) || next === step);
      }
    }
    return { box, targets };
  });
}

/** Moves each slot towards its neighbours on one side, without overlap. @param {Slot[]} slots @param {"before" | "after"} side */
function settle(slots, side) {
  for (const slot of slots) {
    if (slot[side].length > 0) slot.y = slot[side].reduce((sum, { y }) => sum + y, 0) / slot[side].length;
  }
  slots.sort((a, b) => a.y - b.y);
  // Slots that would overlap form a stack, which sits where its members want to be on average.
  /** @type {{ members: Slot[], top: number, height: number }[]} */
  const stacks = [];
  for (const slot of slots) {
    let stack = { members: [slot], top: slot.y - (slot.height + ROW_GAP) / 2, height: slot.height + ROW_GAP };
    for (let above = stacks.at(-1); above && above.top + above.height > stack.top; above = stacks.at(-1)) {
      const members = [...above.members, ...stack.members];
      const top = above.top * above.members.length + (stack.top - above.height) * stack.members.length;
      stack = { members, top: top / members.length, height: above.height + stack.height };
      stacks.pop();
    }
    stacks.push(stack);
  }
  for (let { members, top } of stacks) {
    for (const slot of members) {
      slot.y = top + (slot.height + ROW_GAP) / 2;
      top += slot.height + ROW_GAP;
    }
  }
}

/** Places boxes in their columns so that few edges cross, and none passes behind a box. @param {Box[]} boxes */
export function laidOut(boxes) {
  /** @type {Slot[][]} */
  const columns = [];
  /** @type {Link[]} */
  const links = [];
  /** @param {number} column @param {Box} [box] @returns {Slot} */
  function addSlot(column, box) {
    const slot = { box, column, y: 0, height: box ? BOX_HEIGHT : -ROW_GAP / 2, before: [], after: [] };
    columns[column] ??= [];
    columns[column].push(slot);
    return slot;
  }
  /** @param {Slot} from @param {Slot} to @param {boolean} critical */
  function link(from, to, critical) {
    from.after.push(to);
    to.before.push(from);
    links.push({ from, to, critical });
    return to;
  }
  const slotOf = new Map(boxes.map((box) => [box, addSlot(box.column, box)]));
  for (const { box, targets } of edgesOf(boxes)) {
    const criticalUntil = [...targets].find(([, critical]) => critical)?.[0].column ?? 0;
    let tip = /** @type {Slot} */ (slotOf.get(box));
    for (const [target, critical] of [...targets].sort(([a], [b]) => a.column - b.column)) {
      while (tip.column + 1 < target.column) tip = link(tip, addSlot(tip.column + 1), tip.column + 1 < criticalUntil);
      link(tip, /** @type {Slot} */ (slotOf.get(target)), critical);
    }
  }
  const filled = columns.filter(Boolean);
  for (let sweep = 0; sweep < SWEEPS; sweep += 1) {
    for (const slots of filled.toReversed()) settle(slots, "after");
    for (const slots of filled) settle(slots, "before");
  }
  return { slots: filled.flat(), links };
}
