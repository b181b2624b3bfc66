"""The Task API of DV Flow, with no dependency beyond Python's standard library."""

from .fileset import FileSet
from .task_data import (
    CompoundRunInput,
    SeverityE,
    SubtaskSummary,
    TaskData,
    TaskDataInput,
    TaskDataItem,
    TaskDataOutput,
    TaskDataResult,
    TaskFailure,
    TaskMarker,
    TaskMarkerLoc,
)
from .task_gen_ctxt import TaskGenCtxt, TaskGenInputData
from .task_run_ctxt import ExecCmd, TaskRunCtxt
from .uptodate_ctxt import UpToDateCtxt

__all__ = [
    "CompoundRunInput",
    "ExecCmd",
    "FileSet",
    "SeverityE",
    "SubtaskSummary",
    "TaskData",
    "TaskDataInput",
    "TaskDataItem",
    "TaskDataOutput",
    "TaskDataResult",
    "TaskFailure",
    "TaskGenCtxt",
    "TaskGenInputData",
    "TaskMarker",
    "TaskMarkerLoc",
    "TaskRunCtxt",
    "UpToDateCtxt",
]
