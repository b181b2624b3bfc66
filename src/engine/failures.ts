import type { TaskNode } from "../graph/node.js";

/** How many tasks of a group's body may fail, if the group says. */
function limitOf(node: TaskNode): number | undefined {
  if (node.kind !== "group") return undefined;
  const limit = node.maxFailures ?? (node.onError ? Number.POSITIVE_INFINITY : undefined);
  return limit === undefined ? undefined : Math.max(1, limit);
}

/** Who has failed, and what may therefore no longer start. */
export class Failures {
  /** By the nearest group with a limit of its own; undefined for the run as a whole. */
  private readonly counts = new Map<TaskNode | undefined, number>();
  private readonly statuses = new Map<TaskNode, number>();

  constructor(private readonly keepGoing: boolean) {}

  /** A failure that decides the exit status. It stops nothing by itself. */
  note(node: TaskNode, status: number): void {
    this.statuses.set(node, status);
  }

  /** Counts a failure against the nearest limit. A group with a limit counts as one once its body is done. */
  count(node: TaskNode): void {
    let scope = node.parent;
    while (scope && limitOf(scope) === undefined) scope = scope.parent;
    this.counts.set(scope, (this.counts.get(scope) ?? 0) + 1);
  }

  countsAsOne(group: TaskNode): boolean {
    return limitOf(group) !== undefined;
  }

  /** An `on_error` function has taken over the status of all that failed in its group. */
  forgive(group: TaskNode): void {
    for (const node of this.statuses.keys()) {
      for (let above = node.parent; above; above = above.parent) if (above === group) this.statuses.delete(node);
    }
  }

  allows(node: TaskNode): boolean {
    for (let scope = node.parent; scope; scope = scope.parent) {
      if ((this.counts.get(scope) ?? 0) >= (limitOf(scope) ?? Number.POSITIVE_INFINITY)) return false;
    }
    return this.keepGoing || !this.counts.has(undefined);
  }

  /** The bitwise OR of the statuses that stand, as a process can exit with it. */
  get status(): number {
    const all = [...this.statuses.values()].reduce((sum, status) => sum | status, 0);
    return this.statuses.size === 0 ? 0 : all & 255 || 1;
  }
}
