"""Calls a flow's Python functions for the engine. `src/tasks/functions/protocol.ts` describes the messages."""
