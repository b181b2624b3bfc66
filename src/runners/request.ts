import { userError } from "../core/problem.js";
import type { Resources } from "../engine/runner.js";
import type { Request } from "./scheduler.js";

/** `4G`, `512MB` or `1.5GiB`, in powers of 1024 as both schedulers count. A bare number is megabytes. */
export function megabytesOf(memory: string): number {
  const [, amount, unit = "M"] = /^(\d+(?:\.\d+)?) ?(?:([KMGT])i?B?)?$/i.exec(memory.trim()) ?? [];
  if (amount === undefined) throw userError(`the memory '${memory}' must be a size such as 512M or 4G`);
  return Math.ceil(Number(amount) * 1024 ** ("KMGT".indexOf(unit.toUpperCase()) - 1));
}

/** `H:MM`, `H:MM:SS`, either after `D-`, or a bare number of minutes. */
export function minutesOf(walltime: string): number {
  if (/^\d+$/.test(walltime.trim())) return Number(walltime);
  const [, days = 0, hours, minutes, seconds = 0] =
    /^(?:(\d+)-)?(\d+):(\d\d?)(?::(\d\d?))?$/.exec(walltime.trim()) ?? [];
  if (hours === undefined) throw userError(`the walltime '${walltime}' must be H:MM, H:MM:SS or a number of minutes`);
  return (Number(days) * 24 + Number(hours)) * 60 + Number(minutes) + Math.ceil(Number(seconds) / 60);
}

/** What a task asks for, with the run's defaults where it is silent. Throws a UserError. */
export function requestOf({ cores, memory, walltime, queue }: Resources, defaults: Omit<Request, "cores">): Request {
  return {
    cores,
    megabytes: memory ? megabytesOf(memory) : defaults.megabytes,
    minutes: walltime ? minutesOf(walltime) : defaults.minutes,
    queue: queue ?? defaults.queue,
  };
}
