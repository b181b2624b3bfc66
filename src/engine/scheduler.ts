import { setImmediate as nextTurn } from "node:timers/promises";
import { sha256 } from "../core/digest.js";
import { ENV, type Item, joinItems, TASK_FAILURE } from "../core/item.js";
import { type Marker, newMarker } from "../core/marker.js";
import { arrivesFrom } from "../graph/arrival.js";
import type { BodyResult, DynamicNode, GroupNode, TaskNode } from "../graph/node.js";
import { errorMarkers, withDeadline } from "./attempt.js";
import { fetchDeliverable } from "./deliverable.js";
import { endingElsewhere, shareEnding } from "./endings.js";
import { Failures } from "./failures.js";
import { isBlockedFromOutside, joinBody, obstacleIn, productsOf, RUN_STOPPED, reportOfBody, whyNot } from "./groups.js";
import { failureItem, type LeafOutput, settleLeaf } from "./leaf.js";
import { callOnError, leftBehind } from "./on-error.js";
import { fetchUpstream } from "./placement.js";
import type { Roster } from "./roster.js";
import { TIMED_OUT } from "./runner.js";
import type { Ready, Report, Run, Settled } from "./state.js";
import { NOT_RESTORED } from "./work.js";

function itemsOf(tasks: Settled[]): Item[] {
  if (tasks.length > 1) return joinItems(tasks.map(({ items }) => items));
  return tasks[0]?.items ?? [];
}

/** One walk over the graph, in which each task is settled once, as soon as all that it needs has been. */
export class Pass {
  readonly failures: Failures;
  /** Restored files that were needed have gone from the cache, so another pass must make them again. */
  lost = false;
  private readonly settled = new Map<TaskNode, Promise<Settled>>();
  private readonly deadlines = new Map<TaskNode, AbortSignal>();
  /** For a task that makes its body as it goes: what had been settled when the present part of that began. */
  private readonly preceding = new Map<TaskNode, Settled>();

  constructor(
    private readonly run: Run,
    private readonly roster: Roster,
  ) {
    this.failures = new Failures(run.keepGoing);
  }

  /** Settles a requested task and puts its files on disk. */
  async request(node: TaskNode): Promise<Settled> {
    const settled = await this.visit(node);
    if (!this.run.workspace.hasPromises || this.run.dryRun || this.run.signal.aborted) return settled;
    const reached = new Set([settled]);
    const wanted = [];
    for (const { node: one, products, upstream } of reached) {
      if (products[0]?.node === one) wanted.push(products[0]);
      else if (this.roster.info(one).role !== "work") {
        const hasBody = one.kind !== "leaf";
        for (const earlier of upstream) if (!hasBody || earlier.node.parent === one) reached.add(earlier);
      }
    }
    const fetched = await Promise.all(wanted.map((product) => fetchDeliverable(this.run, product)));
    this.lost ||= fetched.includes(false);
    return settled;
  }

  private visit(node: TaskNode): Promise<Settled> {
    let settled = this.settled.get(node);
    if (!settled) {
      // Starting in a microtask keeps a long chain of needs off the stack.
      settled = Promise.resolve(node).then(this.settle);
      this.settled.set(node, settled);
    }
    return settled;
  }

  private visitAll(nodes: TaskNode[]): Promise<Settled[]> {
    return Promise.all(nodes.map((node) => this.visit(node)));
  }

  private readonly settle = async (node: TaskNode): Promise<Settled> => {
    const waitsFor = arrivesFrom(node);
    const only = waitsFor.length === 1 ? waitsFor[0] : undefined;
    const needs = only ? [await this.visit(only)] : waitsFor.length > 0 ? await this.visitAll(waitsFor) : [];
    if (node.kind === "group") return this.settleGroup(node, needs);
    const obstacle = obstacleIn(needs);
    if (obstacle) return this.leaveOut(node, needs, obstacle);
    if (node.kind === "dynamic") return this.settleDynamic(node, needs);
    const { run, roster } = this;
    const info = roster.info(node);
    if (info.role === "work" && roster.timing) await roster.timing;
    const ready: Ready = {
      node,
      needs,
      upstream: this.upstreamOf(node, needs),
      info,
      arriving: itemsOf(needs),
      rank: roster.rank(node),
      signal: this.signalOf(node),
      mayStart: () => this.mayStart(node),
      roster,
    };
    return this.concludeLeaf(ready, await settleLeaf(run, ready));
  };

  private leaveOut(node: TaskNode, needs: Settled[], obstacle: Settled): Settled {
    if (obstacle.flow !== "lost") this.roster.finish(node, whyNot(obstacle));
    const items = itemsOf(needs).filter(({ type }) => type === TASK_FAILURE);
    return {
      node,
      flow: obstacle.flow,
      cause: obstacle.cause,
      status: 0,
      items,
      stamp: "",
      products: [],
      upstream: needs,
    };
  }

  private upstreamOf({ parent }: TaskNode, needs: Settled[]): Settled[] {
    if (!parent) return needs;
    const before = this.preceding.get(parent);
    return this.upstreamOf(parent, before ? [...needs, before] : needs);
  }

  private signalOf(node: TaskNode): AbortSignal {
    return this.deadlines.get(node) ?? (node.parent ? this.signalOf(node.parent) : this.run.signal);
  }

  private mayStart(node: TaskNode): boolean {
    return !this.signalOf(node).aborted && this.failures.allows(node);
  }

  /** Reports how a task ended by its own doing, and changes `settled` to say what may follow it. */
  private conclude(settled: Settled, report: Report, tolerated = false): Settled {
    const { node, items } = settled;
    const { state, status = 0, markers = [] } = report;
    if (state === "failed") this.failures.note(node, status);
    if (state === "failed" && !tolerated) this.failures.count(node);
    this.roster.finish(node, report);
    shareEnding(this.run, settled, report);
    if (state === "pending") return { ...settled, flow: "pending", cause: node.name };
    const passes = state === "failed" ? tolerated : state !== "skipped" && state !== "cancelled";
    settled.flow = passes ? "passed" : "blocked";
    settled.status = status;
    settled.cause = state === "failed" && !passes ? node.name : undefined;
    if (settled.cause !== undefined) {
      settled.items = [
        ...items,
        failureItem(node, status, markers, items.filter(({ src }) => src === node.name).length),
      ];
    }
    return settled;
  }

  private concludeLeaf({ node, needs }: Ready, { settled, passedOn }: LeafOutput): Settled {
    const { report, product, items = [], stamp = "" } = settled;
    if (product) this.run.products.set(product.dir, product);
    // A later pass may reuse what an earlier one made for another instance of the same task.
    if (product) product.node = node;
    const whole: Settled = {
      node,
      flow: "lost",
      cause: undefined,
      status: 0,
      items: passedOn.concat(items),
      stamp,
      products: product ? [product] : productsOf(needs),
      upstream: needs,
    };
    this.lost ||= !report;
    return report ? this.conclude(whole, report, settled.tolerated) : whole;
  }

  private finishBody(whole: Settled, body: Settled[], markers: Marker[] = []): Settled {
    if (whole.flow === "lost") return whole;
    const outcomes = body.flatMap(({ node }) => this.roster.outcomes.get(node.name) ?? []);
    const start = outcomes.reduce((first, outcome) => Math.min(first, outcome.start), this.run.clock());
    const report = reportOfBody(
      whole,
      outcomes.map(({ state }) => state),
    );
    if (whole.flow === "blocked" && whole.status !== 0 && this.failures.countsAsOne(whole.node))
      this.failures.count(whole.node);
    this.roster.finish(whole.node, { ...report, markers, start, duration: this.run.clock() - start });
    return whole;
  }

  private async settleGroup(node: GroupNode, needs: Settled[]): Promise<Settled> {
    const { run } = this;
    const body = await this.visitAll(node.body);
    const outputs = await this.visitAll(node.outputs);
    const whole = joinBody(node, needs, body, node.forwardsArriving ? [...needs, ...outputs] : outputs);
    if (!node.forwardsArriving && !node.dropsEnv) {
      whole.items = joinItems([itemsOf(needs).filter(({ type }) => type === ENV), whole.items]);
    }
    const code = node.onError;
    const isDone = !obstacleIn(needs) && body.every(({ flow }) => flow === "passed" || flow === "blocked");
    if (!code || !isDone || isBlockedFromOutside(node, body) || run.dryRun || !this.mayStart(node))
      return this.finishBody(whole, body);
    if ((await fetchUpstream(run, whole.upstream)) === "lost") {
      this.lost = true;
      return { ...whole, flow: "lost" };
    }
    const handler = { node, code, roster: this.roster, signal: this.signalOf(node) };
    const key = JSON.stringify([whole.stamp, body.map(({ status }) => status)]);
    const earlier = run.executed.get(node.identity);
    const decided = earlier?.key === key ? earlier.settled : await callOnError(run, handler, whole, body);
    run.executed.set(node.identity, { key, settled: decided });
    // Only the job in which the body ran had the files of what failed. The call here is for the function's own files.
    const { report = RUN_STOPPED, items = [] } = endingElsewhere(run, node) ?? decided;
    if (report.state !== "cancelled") this.failures.forgive(node);
    const left = await leftBehind(run, handler, whole, decided.report?.logs);
    const stamp = sha256(whole.stamp + JSON.stringify(items) + (left?.stamp ?? ""));
    return this.conclude({ ...whole, items, stamp, products: whole.products.concat(left ?? []) }, report);
  }

  private async settleDynamic(node: DynamicNode, needs: Settled[]): Promise<Settled> {
    const body: Settled[] = [];
    let outputs = needs;
    const join = (): Settled => joinBody(node, needs, body, outputs);
    const elsewhere = endingElsewhere(this.run, node)?.report;
    if (!this.mayStart(node) || elsewhere?.state === "skipped") return this.conclude(join(), RUN_STOPPED);
    let isLost = node.readsFiles === true && (await fetchUpstream(this.run, this.upstreamOf(node, needs))) === "lost";
    const withoutFiles = (): Settled => {
      if (this.run.dryRun) return this.conclude(join(), NOT_RESTORED);
      this.lost = true;
      return { ...join(), flow: "lost" };
    };
    if (isLost) return withoutFiles();
    // Waiting for the cache's index is not the body's time.
    await this.roster.timing;
    const start = this.run.clock();
    const outer = this.signalOf(node);
    const deadline = withDeadline(outer, node.timeout);
    this.deadlines.set(node, deadline.signal);
    let before = joinBody(node, needs, [], []);

    const runBody = async (nodes: TaskNode[], last: TaskNode[]): Promise<BodyResult> => {
      // Rounds that never wait for anything would keep every timer and signal from being heard.
      await nextTurn();
      this.roster.add(nodes);
      this.preceding.set(node, before);
      const round = await this.visitAll(nodes);
      for (const settled of round) body.push(settled);
      before = joinBody(node, [before], round, []);
      outputs = await this.visitAll(last);
      const { status, flow, items } = joinBody(node, [], round, outputs);
      // A loop's conditions may read what the round made.
      if (node.readsFiles && node.loops && flow === "passed")
        isLost = (await fetchUpstream(this.run, round)) === "lost";
      return { status: status || (flow === "passed" && !isLost ? 0 : 1), items };
    };

    let failure = elsewhere;
    let result: BodyResult = { status: 1, items: [] };
    try {
      result = await node.drive({ arriving: itemsOf(needs), run: runBody });
    } catch (error) {
      failure = {
        state: "failed",
        status: 1,
        reason: "its body could not be made",
        markers: errorMarkers(error, node),
      };
    }
    deadline.end();
    if (isLost) return withoutFiles();
    if (deadline.signal.aborted && !outer.aborted) {
      const markers = [newMarker("error", `timed out after ${node.timeout} s`, node.location)];
      failure = { state: "failed", status: TIMED_OUT, reason: "its body took too long", markers };
    }
    const joined = join();
    const stamp = sha256([...needs, ...body].map((settled) => settled.stamp).join());
    const whole = { ...joined, items: result.items, stamp, products: productsOf([...outputs, ...body]) };
    if (result.status !== 0 && whole.status === 0 && whole.flow === "passed") {
      failure ??= { state: "failed", status: result.status, reason: "its body did not pass" };
    }
    if (!failure || whole.flow === "lost") return this.finishBody(whole, body, result.markers);
    return this.conclude(whole, { ...failure, start, duration: this.run.clock() - start });
  }
}
