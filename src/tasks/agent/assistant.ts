import type { Command, TaskContext } from "../../engine/implementation.js";
import type { Settings } from "./settings.js";

export interface Question {
  context: TaskContext;
  settings: Settings;
  /** Also in `settings.promptFile`. */
  prompt: string;
  /** The files and directories of its inputs. */
  readable: string[];
}

export interface Assistant {
  /** Why it cannot be used here, or undefined when it can. */
  whyUnavailable(question: Question): Promise<string | undefined>;
  /** The process that answers, in the task's directory. Throws a UserError. */
  command(question: Question): Pick<Command, "argv" | "env" | "stdin">;
  /** It tries again itself where that can help, so its failure is final. */
  retriesItself?: boolean;
}
