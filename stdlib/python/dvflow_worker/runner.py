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


class Runner:
    def __init__(self, channel: Channel, call: Message) -> None:
        self.types: Mapping[str, Mapping[str, Any]] = call["types"]
        self.nproc: int = call["cores"]
        self._channel = channel
        self._loan: Message = call["loan"]
        self._commands = 0
        self._running = 0
        self._begun = 0
        #: A plain function may run one event loop after another, and a lock belongs to one.
        self._lines: dict[object, Any] = {}

    def report_log(self, file: str) -> None:
        self._channel.send(kind="log", file=file)

    def report_marker(self, marker: TaskMarker) -> None:
        self._channel.send(kind="marker", marker=to_json(marker, "a marker"))

    def report_publishing(self) -> None:
        self._channel.send(kind="publishes")

    async def check_nothing_is_left(self) -> None:
        """For when the function has returned, and the end of its event loop is about to cancel what it left."""
        import asyncio

        begun = self._begun
        # Commands that were only scheduled now begin, and those that were cancelled end.
        for _ in range(_SETTLING_TURNS):
            await asyncio.sleep(0)
        if self._begun > begun:
            raise Mistake("the function returned before its command had begun: what runs exec needs 'await' too")
        if self._commands > 0:
            message = "the function returned before its command had ended, so that was stopped: await or cancel it"
            self.report_marker(TaskMarker(msg=message, severity="warning"))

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

        self._begun += 1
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
            self._count(-1)
