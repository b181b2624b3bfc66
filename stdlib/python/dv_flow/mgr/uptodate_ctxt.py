"""What an `uptodate` function is given."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from typing import Any

from .command import Word, run_command
from .model import Model


class UpToDateCtxt(Model):
    rundir: str
    srcdir: str
    params: Any
    inputs: list[Any]
    #: The last execution: its `name`, `params`, and `result` with `status` and `memento`.
    exec_data: dict[str, Any]
    memento: Any = None

    async def exec(self, cmd: Sequence[Word], cwd: Word | None = None, env: Mapping[str, str] | None = None) -> int:
        """Runs a command in the task's directory, discards its output and returns its status."""
        return await run_command(cmd, cwd or self.rundir, os.environ if env is None else env, None)
