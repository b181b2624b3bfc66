"""The engine's side of a task's context."""

from __future__ import annotations

import contextlib
from collections.abc import AsyncIterator, Mapping
from typing import Any

from dv_flow.mgr import TaskMarker

from .channel import Channel, Message
from .failure import Mistake
from .values import to_json

_POLL_SECONDS = 0.02
_SETTLING_TURNS = 8
_TIDYING_SECONDS = 5


def _is_cancelled(task: object) -> bool:
    """Whether `cancel` has been called. Only Python 3.11 has a public way to ask."""
    awaited = getattr(task, "_fut_waiter", None)
    asked = getattr(task, "cancelling", lambda: 0)() or getattr(task, "_must_cancel", False)
    return bool(asked or (awaited is not None and awaited.cancelled()))


def _has_started(task: Any) -> bool:
    import inspect

    coroutine = task.get_coro()
    return not inspect.iscoroutine(coroutine) or inspect.getcoroutinestate(coroutine) != inspect.CORO_CREATED


class Runner:
    def __init__(self, channel: Channel, call: Message) -> None:
        self.types: Mapping[str, Mapping[str, Any]] = call["types"]
        self.nproc: int = call["cores"]
        self._channel = channel
        self._loan: Message = call["loan"]
        self._commands = 0
        self._running = 0
        self._has_begun = False
        #: The event loop's tasks that are running a command.
        self._holders: set[object] = set()
        #: A plain function may run one event loop after another, and a lock belongs to one.
        self._lines: dict[object, Any] = {}

    def report_log(self, file: str, cwd: str) -> None:
        self._channel.send(kind="log", file=file, cwd=cwd)

    def report_marker(self, marker: TaskMarker) -> None:
        self._channel.send(kind="marker", marker=to_json(marker, "a marker"))

    def report_publishing(self) -> None:
        self._channel.send(kind="publishes")

    async def check_nothing_is_left(self) -> None:
        """For when the function has returned, and the end of its event loop is about to cancel what it left."""
        import asyncio

        cancelled = [task for task in asyncio.all_tasks() if _is_cancelled(task) and task is not asyncio.current_task()]
        left = asyncio.all_tasks().difference(cancelled, [asyncio.current_task()])
        is_scheduled = not all(map(_has_started, left))
        if is_scheduled and not self._has_begun:
            for _ in range(_SETTLING_TURNS):
                await asyncio.sleep(0)
            if self._has_begun:
                raise Mistake("the function returned before its command had begun: what runs exec needs 'await' too")
        elif is_scheduled or self._holders.intersection(left):
            message = "the function returned before its work had ended, so that was stopped: await or cancel it"
            self.report_marker(TaskMarker(msg=message, severity="warning"))
        # A second cancellation would cut short the commands of their `finally` blocks.
        for _ in range(int(_TIDYING_SECONDS / _POLL_SECONDS) if cancelled else 0):
            await asyncio.wait(cancelled, timeout=_POLL_SECONDS)
            if self._holders <= left:
                break

    def _count(self, step: int) -> None:
        self._commands += step
        if max(self._commands, self._commands - step) > self.nproc:
            with open(self._loan["wanted"], "w") as out:
                print(self._commands - self.nproc, file=out)

    def _granted(self) -> int:
        with contextlib.suppress(OSError, ValueError), open(self._loan["granted"]) as text:
            return int(text.read())
        return 0

    @contextlib.asynccontextmanager
    async def slot(self) -> AsyncIterator[None]:
        """Holds a core for one command: the task's own, or an idle one that the engine lends."""
        import asyncio

        self._has_begun = True
        holder = asyncio.current_task()
        self._holders.add(holder)
        self._count(1)
        try:
            async with self._lines.setdefault(asyncio.get_running_loop(), asyncio.Lock()):
                while self._running >= self.nproc and self._running >= self.nproc + self._granted():
                    await asyncio.sleep(_POLL_SECONDS)
            self._running += 1
            try:
                yield
            finally:
                self._running -= 1
        finally:
            self._holders.discard(holder)
            self._count(-1)
