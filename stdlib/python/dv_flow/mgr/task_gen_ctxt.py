"""What a `strategy: generate` function is given."""

from __future__ import annotations

import sys
from collections.abc import Iterable
from typing import Any

from .model import Model, Params


class TaskGenInputData(Model):
    params: Any


class TaskNode:
    """A task to be. Its `needs` and `params`, which holds only the values that were given, may still be changed."""

    def __init__(self, uses: str, name: str, srcdir: str | None, needs: list[Any], params: Params) -> None:
        self.uses = uses
        self.name = name
        self.srcdir = srcdir
        self.needs = needs
        self.params = params
        #: The file and line of the call that made it.
        self.origin: tuple[str, int] | None = None

    def __repr__(self) -> str:
        return f"TaskNode({self.name!r})"


class TaskGenCtxt:
    def __init__(self, rundir: str, srcdir: str, basename: str) -> None:
        self.rundir = rundir
        self.srcdir = srcdir
        #: The full name of the task whose body is being made.
        self.basename = basename
        self.tasks: list[TaskNode] = []
        self._unnamed = 0

    def mkTaskNode(
        self,
        type_t: str,
        name: str | None = None,
        srcdir: str | None = None,
        needs: Iterable[TaskNode] | None = None,
        **params: Any,
    ) -> TaskNode:
        """A node that uses the task with the full name `type_t`. It runs once it is added, or needed by one that is."""
        node = TaskNode(type_t, name or self.mkName(None), srcdir, list(needs or ()), Params(**params))
        caller = sys._getframe(1)
        node.origin = (caller.f_code.co_filename, caller.f_lineno)
        return node

    def mkName(self, name: str | None) -> str:
        """The full name of a task in this body."""
        if name is None:
            self._unnamed += 1
            name = f"anon_{self._unnamed}"
        return f"{self.basename}.{name}"

    def addTask(self, task: TaskNode) -> TaskNode:
        if not isinstance(task, TaskNode):
            raise TypeError(f"expected a node from mkTaskNode, not {task!r}")
        self.tasks.append(task)
        return task

    def getInputs(self) -> list[Any]:
        """Nothing, since no task has run while the graph is being built."""
        return []
