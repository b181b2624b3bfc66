/**
 * What `@actions/cache` does during one call. It hides most failures from its caller, cannot be aborted, and waits up
 * to a quarter of an hour, so the worker listens to the call's output and to its HTTP requests.
 */
import { AsyncLocalStorage } from "node:async_hooks";
import http from "node:http";
import type { Socket } from "node:net";

export interface Watch {
  output: string;
  statuses: number[];
  /** For each request, how many bytes it has moved. */
  meters: (() => number)[];
}

const STALL_SECONDS = 15;
/** Less than this in that time is a stall, even if requests and answers trickle on. */
const MOVING_BYTES = 8192;
/** The client makes its third try after some eight seconds. */
const MAX_SERVER_ERRORS = 3;

const current = new AsyncLocalStorage<Watch>();

function meter(request: http.ClientRequest, socket: Socket): () => number {
  const read = () => (socket.bytesRead ?? 0) + (socket.bytesWritten ?? 0);
  const before = read();
  let after: number | undefined;
  // The socket may go on to serve another call.
  request.once("close", () => {
    after = read();
  });
  return () => (after ?? read()) - before;
}

/** From now on this process prints nothing: the client's output holds signed addresses. */
export function startWatching(): void {
  process.stdout.write = (text: string | Uint8Array) => {
    const watch = current.getStore();
    if (watch) watch.output += text;
    return true;
  };
  // Node's diagnostics channel announces a request only once its body has been sent, which is too late for an upload.
  const { onSocket } = http.ClientRequest.prototype;
  http.ClientRequest.prototype.onSocket = function (this: http.ClientRequest, ...args: [Socket]) {
    const watch = current.getStore();
    if (watch && args[0]) {
      watch.meters.push(meter(this, args[0]));
      this.once("response", ({ statusCode = 0 }) => watch.statuses.push(statusCode));
    }
    onSocket.apply(this, args);
  };
}

function isTarRunning({ output }: Watch): boolean {
  return /dvflow-tar: started\n$/.test(output);
}

/** Makes a call, and rejects when the service keeps failing or nothing moves. */
export function watching<T>(watch: Watch, call: () => Promise<T>): Promise<T> {
  let timer: NodeJS.Timeout;
  return new Promise<T>((resolve, reject) => {
    let [moved, idleSeconds, answered] = [0, 0, 0];
    // Ticks are counted, and not the clock, so a machine too busy to run this process is not taken for a stall.
    timer = setInterval(() => {
      const bytes = watch.meters.reduce((sum, read) => sum + read(), 0);
      const errors = watch.statuses.slice(answered).filter((status) => status >= 500);
      if (errors.length >= MAX_SERVER_ERRORS) reject(new Error(`it answers with ${errors.at(-1)}`));
      else if (bytes - moved >= MOVING_BYTES || isTarRunning(watch)) {
        [moved, idleSeconds] = [bytes, 0];
        // A long transfer may meet an error now and then. One that is sent again and again meets nothing else.
        if (errors.length < watch.statuses.length - answered) answered = watch.statuses.length;
      } else if (++idleSeconds >= STALL_SECONDS) reject(new Error(`next to nothing moved for ${STALL_SECONDS} s`));
    }, 1000);
    current.run(watch, call).then(resolve, reject);
  }).finally(() => clearInterval(timer));
}
