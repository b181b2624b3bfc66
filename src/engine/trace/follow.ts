import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import type { CallReader } from "./calls.js";

/** How long processes may outlive the task's own before they count as left running. */
const LINGER_MS = 1500;
/** The waits for more of the trace, while the job runs and after it. */
const RUNNING_MS = 100;
const ENDED_MS = 2;

interface Following {
  reader: CallReader;
  /** Aborted when the job's own process has ended. */
  ended: AbortSignal;
  stopped: AbortSignal;
  /** Called while the job runs, each time the reader has caught up. */
  meanwhile?(): Promise<void>;
}

/** Feeds a trace to the reader as the tracer writes it. False when it never came to an end. */
export async function followTrace(file: string, { reader, ended, stopped, meanwhile }: Following): Promise<boolean> {
  const handle = await fs.promises.open(file, "r");
  try {
    const buffer = Buffer.allocUnsafe(1 << 18);
    let rest = "";
    let deadline = Number.POSITIVE_INFINITY;
    while (!stopped.aborted && Date.now() < deadline) {
      const hadEnded = ended.aborted;
      const { bytesRead } = await handle.read(buffer, 0, buffer.length, null);
      const lines = (rest + buffer.toString("latin1", 0, bytesRead)).split("\n");
      rest = lines.pop() ?? "";
      for (const line of lines) reader.feed(line);
      if (bytesRead === buffer.length) continue;
      if (!hadEnded) {
        await meanwhile?.();
        await sleep(RUNNING_MS, undefined, { signal: ended }).catch(() => {});
      } else if (reader.isOver) return true;
      else {
        deadline = Math.min(deadline, Date.now() + LINGER_MS);
        await sleep(ENDED_MS);
      }
    }
    return false;
  } finally {
    await handle.close();
  }
}
