/** What the process that speaks to an API is given on standard input. Keys are only in its environment. */
export interface ApiRequest {
  provider: "anthropic" | "openai";
  prompt: string;
  /** Empty for the provider's default. */
  model: string;
  /** The task's directory. */
  dir: string;
  readable: string[];
  maxTurns: number;
  maxRetries: number;
  maxTokens?: number;
  temperature?: number;
}

export interface ToolCall {
  id: string;
  name: string;
  input: unknown;
}

export interface ToolResult {
  id: string;
  text: string;
  isError: boolean;
}

export interface Turn {
  text: string;
  calls: ToolCall[];
  /** It ran into the limit on tokens, so its last call may be incomplete. */
  cutShort: boolean;
}

/** Gives the model the results of its last calls, none at first, and gets its next turn. */
export type Conversation = (results: ToolResult[]) => Promise<Turn>;
