"""What a task's context knows of the whole run."""

from __future__ import annotations

from .model import Model


class TaskNodeCtxt(Model):
    root_pkgdir: str
    root_rundir: str
    env: dict[str, str]
