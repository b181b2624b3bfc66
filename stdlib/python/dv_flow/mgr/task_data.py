"""What a task is given, and what it returns."""

from __future__ import annotations

import enum
import json
import sys
from typing import Any

from .fileset import FileSet as FileSet
from .model import Model, plain


class SeverityE(enum.Enum):
    Info = "info"
    Warning = "warning"
    Error = "error"


class TaskMarkerLoc(Model):
    """A place in a source file. `line` and `pos` count from 1; -1 means unknown."""

    path: str
    line: int = -1
    pos: int = -1


class TaskMarker(Model):
    """A diagnostic. `severity` may be given as its text."""

    msg: str
    severity: SeverityE
    loc: TaskMarkerLoc | None = None

    def __init__(self, /, **values: Any) -> None:
        super().__init__(**values)
        self.severity = SeverityE(self.severity)
        if self.loc is not None:
            self.loc = TaskMarkerLoc.model_validate(self.loc)


#: An item is known for a test's verdict by these.
_VERDICT_FIELDS = ("passed", "name", "testname", "status", "seed", "total")


def _fits_json(value: Any) -> bool:
    try:
        json.dumps(value, default=plain, allow_nan=False)
    except (TypeError, ValueError):
        return False
    return True


class TaskDataItem(Model):
    """The base of data items. The engine sets `src` to the task's name and `seq` to the item's index."""

    type: str
    src: str | None = None
    seq: int = -1

    def __init__(self, /, **values: Any) -> None:
        super().__init__(**values)
        # dfm drops these. This class has no fields for a type's own, and a lost `passed` would hide a failure.
        if type(self) is TaskDataItem:
            for name, value in values.items():
                if name in self.model_fields:
                    continue
                if _fits_json(value):
                    vars(self)[name] = value
                elif name in _VERDICT_FIELDS:
                    vars(self)[name] = value.decode("utf-8", "replace") if isinstance(value, bytes) else str(value)


class TaskFailure(TaskDataItem):
    """Stands for a failed task among the inputs of an `on_error` function."""

    type: str = "std.TaskFailure"
    task_name: str
    status: int
    markers: list[TaskMarker] = []


class TaskDataInput(Model):
    #: The task's full name.
    name: str
    #: Whether anything that it depends on differs from its last run.
    changed: bool
    srcdir: str
    rundir: str
    params: Any
    #: The items that it consumes.
    inputs: list[Any]
    #: What its last execution returned as a memento, as plain JSON data, or None.
    memento: Any

    def __class_getitem__(cls, _params: object) -> type[TaskDataInput]:
        return cls


class SubtaskSummary(Model):
    name: str
    status: int
    skipped: bool


class CompoundRunInput(TaskDataInput):
    """What an `on_error` function is given. `inputs` is the output of the body."""

    subtasks: list[SubtaskSummary] = []


class TaskDataResult(Model):
    #: False leaves the tasks that need this one up to date.
    changed: bool = True
    output: list[Any] = []
    memento: Any = None
    markers: list[TaskMarker] = []
    #: Only this decides whether the task has passed.
    status: int = 0

    def __init__(self, /, **values: Any) -> None:
        super().__init__(**values)
        # dfm ignores these, so plug-ins may pass them. But a misspelt `status` would hide a failure.
        for name in sorted(values.keys() - self.model_fields.keys()):
            self._warn_of(name)

    def __setattr__(self, name: str, value: Any) -> None:
        if name not in self.model_fields and not name.startswith("_") and not hasattr(self, name):
            self._warn_of(name)
        super().__setattr__(name, value)

    def _warn_of(self, name: str) -> None:
        caller = sys._getframe(2)
        loc = TaskMarkerLoc(path=caller.f_code.co_filename, line=caller.f_lineno)
        msg = f"TaskDataResult has no field '{name}', so it is ignored"
        vars(self).setdefault("markers", []).append(TaskMarker(msg=msg, severity=SeverityE.Warning, loc=loc))


class TaskDataOutput(Model):
    changed: bool = True
    output: list[Any] = []
    dep_m: dict[str, list[str]] = {}


class TaskData(Model):
    src: str | None = None
    deps: dict[str, set[str]] = {}
    changed: bool = False
    data: list[TaskDataItem] = []
