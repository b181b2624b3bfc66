import fs from "node:fs";
import path from "node:path";
import { statOf, writeAtomically } from "../../core/files.js";
import type { TaskContext } from "../../engine/implementation.js";
import type { LoanFiles } from "./protocol.js";

const POLL_MS = 40;

let calls = 0;

/**
 * While a function runs, lends it idle cores for the commands that it wants to run side by side. It asks through a
 * file, since a process that is traced has no other line to the engine.
 */
export async function withLoans<T>(context: TaskContext, work: (files: LoanFiles) => Promise<T>): Promise<T> {
  const stem = path.join(context.scratch(), `cores-${++calls}`);
  const files = { wanted: `${stem}.wanted`, granted: `${stem}.granted` };
  const loans: { release(): void }[] = [];

  function adjust(): void {
    const text = statOf(files.wanted) ? fs.readFileSync(files.wanted, "utf8") : "";
    if (!text.endsWith("\n")) return;
    const [wanted, before] = [Number(text), loans.length];
    for (const loan of loans.splice(wanted)) loan.release();
    while (loans.length < wanted) {
      const loan = context.borrow(1);
      if (loan.cores === 0) break;
      loans.push(loan);
    }
    if (loans.length !== before) writeAtomically(files.granted, String(loans.length));
  }

  const timer = setInterval(() => {
    try {
      adjust();
    } catch {
      // With a full disk, or the files gone, the task still has its own cores.
    }
  }, POLL_MS);
  try {
    return await work(files);
  } finally {
    clearInterval(timer);
    for (const loan of loans) loan.release();
  }
}
