"""Notes which modules a call loads and where it looks for them, since a change to either must run the task again."""

from __future__ import annotations

import contextlib
import importlib
import os
import sys
from collections.abc import Sequence
from importlib.machinery import SourceFileLoader
from types import CodeType

from . import site_files
from .channel import Channel, Message

API = os.path.dirname(os.path.dirname(__file__)) + os.sep
_STANDARD = os.path.dirname(os.__file__) + os.sep
_INTERPRETER = os.path.realpath(sys.executable)
_INSTALLED = (f"{os.sep}site-packages{os.sep}", f"{os.sep}dist-packages{os.sep}")

#: Standard modules that are slow to load, and whose state depends on nothing that differs between tasks.
_SHAREABLE = {
    *("argparse", "ast", "asyncio", "configparser", "csv", "dataclasses", "datetime", "decimal", "difflib"),
    *("fractions", "glob", "hashlib", "inspect", "logging", "pathlib", "pickle", "pprint", "random", "shlex", "shutil"),
    *("socket", "statistics", "subprocess", "tarfile", "tempfile", "textwrap", "threading", "tomllib", "zipfile"),
}

#: The project's modules, compiled, each with the source that it was compiled from.
_compiled: dict[str, tuple[bytes, CodeType]] = {}


def is_installed(file: str) -> bool:
    return any(part in file for part in _INSTALLED)


def is_runtime(file: str) -> bool:
    """Whether the file belongs to Python itself or to this API."""
    return file.startswith((API, "<")) or (file.startswith(_STANDARD) and not is_installed(file))


def compiled(file: str) -> CodeType:
    """Never from `__pycache__`, which misses an edit that keeps the file's size and second."""
    with open(file, "rb") as stream:
        source = stream.read()
    if file not in _compiled or _compiled[file][0] != source:
        text = source.decode("utf-16") if source[:2] in (b"\xff\xfe", b"\xfe\xff") else source
        _compiled[file] = (source, compile(text, file, "exec", dont_inherit=True))
    return _compiled[file][1]


def warm_up(names: list[str]) -> None:
    """Does once what an earlier call had to do for itself: loads standard modules, and compiles the project's."""
    for name in names:
        with contextlib.suppress(Exception):
            if name in _SHAREABLE:
                importlib.import_module(name)
            else:
                compiled(name)


class Watcher:
    """An import hook that finds nothing itself. A process that the call forks never reports, so it tells as it goes."""

    def __init__(self, channel: Channel) -> None:
        self._channel = channel
        self._process = os.getpid()
        self._before = set(sys.modules)
        self._cold = set(_compiled)
        self._searches: dict[str, list[str]] = {}
        self._sources: set[str] = set()
        sys.meta_path.insert(0, self)
        from_cache = SourceFileLoader.get_code

        def get_code(loader: SourceFileLoader, fullname: str) -> CodeType | None:
            file = os.path.abspath(loader.path)
            if is_runtime(file):
                return from_cache(loader, fullname)
            self._sources.add(file)
            self._tell_if_forked("files", file)
            return from_cache(loader, fullname) if is_installed(file) else compiled(file)

        SourceFileLoader.get_code = get_code  # type: ignore[method-assign,assignment]

    def find_spec(self, fullname: str, path: Sequence[str] | None = None, _target: object = None) -> None:
        if fullname not in sys.builtin_module_names:
            searched = self._searches.setdefault(fullname, _absolute(sys.path if path is None else path))
            for place in _tried(fullname, searched, "") if os.getpid() != self._process else []:
                self._tell_if_forked("probed", place)

    def _tell_if_forked(self, how: str, place: str) -> None:
        # One path a line, since only short lines of several processes are sure not to mix.
        if os.getpid() != self._process and self._channel.is_open():
            with contextlib.suppress(OSError):
                self._channel.send(kind="imported", **{"files": [], "probed": [], how: [place]})

    def report(self) -> Message:
        loaded = sys.modules.keys() - self._before
        files = {name: _file_of(name) for name in loaded}
        probed = [place for name, path in self._searches.items() for place in _tried(name, path, files.get(name, ""))]
        read = self._sources.union(file for file in files.values() if file and not is_runtime(file))
        # An archive on the module path stands for all that is in it.
        read.update(filter(os.path.isfile, _absolute(sys.path)))
        shareable = {name for name in loaded & _SHAREABLE if is_runtime(files[name])}
        return {
            "files": sorted(read | _AT_START | site_files.AT_START.keys()),
            "probed": probed,
            "interpreter": _INTERPRETER,
            "warm": sorted(shareable | (_compiled.keys() - self._cold)),
        }


def _file_of(name: str) -> str:
    # Not `getattr`, which would wake a module that loads itself lazily.
    with contextlib.suppress(AttributeError):
        file = object.__getattribute__(sys.modules[name], "__file__")
        if isinstance(file, str):
            return os.path.abspath(file)
    return ""


def _absolute(path: Sequence[object]) -> list[str]:
    """The entries of a module path that Python can use. A relative one leads nowhere once the directory has gone."""
    entries: list[str] = []
    for entry in path:
        with contextlib.suppress(OSError):
            entries += [os.path.abspath(entry)] if isinstance(entry, str) else []
    return entries


def _is_standard_archive(entry: str) -> bool:
    return os.path.basename(entry) == f"python{sys.version_info[0]}{sys.version_info[1]}.zip"


def _tried(name: str, path: list[str], found: str) -> list[str]:
    """Where a new file would be imported in place of `found`, or of nothing."""
    leaf = name.rpartition(".")[2]
    places: list[str] = []
    for entry in path:
        stem = os.path.join(entry, leaf)
        package = os.path.join(stem, "__init__.py")
        if found.startswith((f"{stem}.", stem + os.sep)):
            # A package comes before a module of its name.
            return places if is_runtime(found) or found == package else [*places, package]
        if not os.path.isdir(entry):
            places += [entry] if not _is_standard_archive(entry) else []
        elif not is_runtime(stem):
            # A bare folder is a package too, but only where there is nothing else.
            places += [f"{stem}.py", package] if found else [f"{stem}.py", package, stem]
    return places


#: What Python loaded before any call, such as a `sitecustomize`.
_AT_START = {file for file in map(_file_of, list(sys.modules)) if file and not is_runtime(file)}
