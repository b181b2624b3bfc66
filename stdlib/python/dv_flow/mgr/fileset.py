"""The most common data item."""

from __future__ import annotations

from .model import Model


class FileSet(Model):
    """Files of one type. `files` and `incdirs` are relative to `basedir`, unless absolute."""

    type: str = "std.FileSet"
    filetype: str
    basedir: str
    name: str = ""
    src: str | None = None
    seq: int = -1
    files: list[str] = []
    incdirs: list[str] = []
    defines: list[str] = []
    params: dict[str, str] = {}
    attributes: list[str] = []
