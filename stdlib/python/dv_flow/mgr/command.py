"""Runs one program for a context's `exec`."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from typing import IO, Union

Word = Union[str, "os.PathLike[str]"]

#: Lets the engine find every process of a task, so it goes even to a command that has an environment of its own.
_TAG = "DVFLOW_PROCESS"


async def run_command(cmd: Sequence[Word], cwd: Word, env: Mapping[str, str], output: IO[bytes] | None) -> int:
    """The exit status, or minus the number of the signal that ended it. Raises OSError when it cannot start."""
    import asyncio
    import subprocess
    from concurrent.futures import ThreadPoolExecutor

    if isinstance(cmd, str) or not cmd:
        raise TypeError(f"exec takes a list of a program and its arguments, not {cmd!r}")
    # asyncio's own processes hang the loop's end when they are cancelled while they start.
    process = subprocess.Popen(
        [os.fsdecode(word) for word in cmd],
        stdin=subprocess.DEVNULL,
        stdout=output or subprocess.DEVNULL,
        stderr=subprocess.STDOUT,
        cwd=os.fspath(cwd),
        env={**env, _TAG: os.environ[_TAG]} if _TAG in os.environ else env,
    )
    with ThreadPoolExecutor(1) as waiter:
        try:
            return await asyncio.get_running_loop().run_in_executor(waiter, process.wait)
        except BaseException:
            process.kill()
            raise
