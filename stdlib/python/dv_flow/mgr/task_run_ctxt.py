"""The services that a running task may use."""

from __future__ import annotations

import copy
import os
from collections.abc import Mapping, Sequence
from contextlib import AbstractAsyncContextManager
from typing import Any, Callable, Protocol

from .command import Word, run_command
from .fileset import FileSet
from .model import Model
from .task_data import SeverityE, TaskDataItem, TaskMarker, TaskMarkerLoc
from .task_node_ctxt import TaskNodeCtxt

LogFilter = Callable[[str], object]


class ExecCmd(Model):
    """One command for `exec_parallel`."""

    cmd: list[str] = []
    logfile: str | None = None
    cwd: str | None = None
    env: dict[str, str] | None = None


class TaskRunner(Protocol):
    """The engine, as a task's context sees it."""

    #: The fields of each declared type, with their defaults.
    types: Mapping[str, Mapping[str, Any]]
    #: The cores that the task holds.
    nproc: int

    def slot(self) -> AbstractAsyncContextManager[None]: ...
    def report_log(self, file: str, cwd: str) -> None: ...
    def report_marker(self, marker: TaskMarker) -> None: ...
    def report_publishing(self) -> None: ...


async def _answer(logfilter: LogFilter, line: str) -> object:
    """A filter may be plain or async."""
    answer: Any = logfilter(line)
    return await answer if hasattr(type(answer), "__await__") else answer


class TaskRunCtxt:
    def __init__(self, runner: TaskRunner, ctxt: TaskNodeCtxt, rundir: str) -> None:
        self.runner = runner
        self.ctxt = ctxt
        self.rundir = rundir
        self._commands = 0

    @property
    def root_pkgdir(self) -> str:
        """The directory of the root flow file."""
        return self.ctxt.root_pkgdir

    @property
    def root_rundir(self) -> str:
        """The directory of the whole run."""
        return self.ctxt.root_rundir

    @property
    def env(self) -> dict[str, str]:
        """The environment of the task's commands, with its `std.Env` inputs applied."""
        return self.ctxt.env

    @property
    def out_dir(self) -> str:
        """Where `std.Publish` puts this run's files."""
        self.runner.report_publishing()
        return self.env["DFM_OUT_DIR"]

    @property
    def run_id(self) -> str:
        return os.path.basename(self.out_dir)

    @property
    def cores(self) -> int:
        """How many cores the task holds."""
        return self.runner.nproc

    def create(self, path: Word, content: str | bytes) -> None:
        """Writes a file in the task's directory, making the directories that lead to it."""
        file = os.path.join(self.rundir, path)
        os.makedirs(os.path.dirname(file), exist_ok=True)
        with open(file, "wb") as out:
            out.write(content if isinstance(content, bytes) else content.encode("utf-8", "surrogateescape"))

    async def exec(
        self,
        cmd: Sequence[Word],
        logfile: Word | None = None,
        logfilter: LogFilter | None = None,
        cwd: Word | None = None,
        env: Mapping[str, str] | None = None,
    ) -> int:
        """Runs a command with no shell and returns its status. A status other than 0 adds an error marker.

        Both of its streams go to `logfile`. Afterwards `logfilter` is called with each line, then with "", and a true
        answer makes the line an info marker.
        """
        self._commands += 1
        log = os.path.join(self.rundir, f"cmd_{self._commands}.log" if logfile is None else logfile)
        os.makedirs(os.path.dirname(log), exist_ok=True)
        async with self.runner.slot():
            with open(log, "wb") as output:
                self.runner.report_log(log, os.path.abspath(os.fsdecode(cwd or self.rundir)))
                status = await run_command(cmd, cwd or self.rundir, self.env if env is None else env, output)
        if status != 0:
            self.error(f"Command failed: {' '.join(map(os.fsdecode, cmd))}")
        if logfilter is not None:
            with open(log, encoding="utf-8", errors="replace") as lines:
                for line in lines:
                    if await _answer(logfilter, line):
                        self.info(line.strip())
            await _answer(logfilter, "")
        return status

    async def exec_parallel(
        self, cmds: Sequence[ExecCmd], logfilters: Mapping[int, LogFilter] | None = None
    ) -> list[int]:
        """Runs commands side by side, as cores allow. Their statuses come in order, -1 for one that could not start."""
        import asyncio

        async def run(index: int, one: ExecCmd) -> int:
            try:
                return await self.exec(one.cmd, one.logfile, (logfilters or {}).get(index), one.cwd, one.env)
            except OSError as error:
                self.error(f"Command {index} could not start: {error}")
                return -1

        return list(await asyncio.gather(*(run(index, one) for index, one in enumerate(cmds))))

    async def run_subgraph(self, *_tasks: object, **_options: object) -> None:
        raise NotImplementedError("dvflow has no run_subgraph: use std.RunTasks, or `strategy: {generate: ...}`")

    def mkDataItem(self, type: str, **fields: Any) -> Any:
        """An item of a declared type, with that type's defaults."""
        if type not in self.runner.types:
            raise ValueError(f"there is no data type named '{type}'")
        base = FileSet if type == "std.FileSet" else TaskDataItem
        item = base.model_construct(**{**copy.deepcopy(dict(self.runner.types[type])), "type": type})
        for name, value in fields.items():
            if name not in vars(item):
                raise ValueError(f"the data type '{type}' has no field '{name}' (it has: {', '.join(vars(item))})")
            vars(item)[name] = value
        return item

    def add_marker(self, marker: TaskMarker) -> None:
        self.runner.report_marker(TaskMarker.model_validate(marker))

    def marker(self, msg: str, severity: SeverityE | str, loc: TaskMarkerLoc | None = None) -> None:
        self.add_marker(TaskMarker(msg=str(msg), severity=severity, loc=loc))

    def error(self, msg: str, loc: TaskMarkerLoc | None = None) -> None:
        """Adds an error marker. It does not fail the task: only the result's status does."""
        self.marker(msg, SeverityE.Error, loc)

    def warning(self, msg: str, loc: TaskMarkerLoc | None = None) -> None:
        self.marker(msg, SeverityE.Warning, loc)

    def info(self, msg: str, loc: TaskMarkerLoc | None = None) -> None:
        self.marker(msg, SeverityE.Info, loc)
