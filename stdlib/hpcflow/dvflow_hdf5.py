"""Parameters to and from HDF5: a mapping is a group, and anything else a dataset."""

from __future__ import annotations

import importlib
import sys
from pathlib import Path
from typing import Any

from dvflow_user_code import Mistake, plain


def library() -> Any:
    try:
        return importlib.import_module("h5py")
    except ImportError as error:
        raise Mistake(f"HDF5 data needs h5py, and {sys.executable} cannot import it ({error})") from None


def shape_of(value: Any) -> tuple[tuple[int, ...], bool] | None:
    """The sizes of a rectangular list and whether it holds text, or None when no dataset can hold the value."""
    if not isinstance(value, list):
        return None if value is None or isinstance(value, dict) else ((), isinstance(value, str))
    shapes = {shape_of(entry) for entry in value} or {((), False)}
    only = shapes.pop()
    return None if shapes or only is None else ((len(value), *only[0]), only[1])


def leaves_of(value: Any) -> list[Any]:
    return [leaf for entry in value for leaf in leaves_of(entry)] if isinstance(value, list) else [value]


def integer_type(value: Any) -> str | None:
    """Left to itself, NumPy rounds a list with both small integers and those of 64 bits."""
    leaves = leaves_of(value)
    if not all(isinstance(leaf, int) for leaf in leaves) or max(leaves, default=0) < 2**63:
        return None
    if min(leaves) < 2**63 and all(float(leaf) == leaf for leaf in leaves):
        return None
    if min(leaves) < 0:
        raise ValueError("no type of integer holds all its values")
    return "uint64"


def write_group(group: Any, values: dict[str, Any], prefix: str) -> None:
    h5py = library()
    for key, value in values.items():
        name = prefix + key
        shape = shape_of(value)
        if "/" in key or key in ("", "."):
            raise Mistake(f"'{name}' cannot be a name in an HDF5 file")
        if isinstance(value, dict):
            write_group(group.create_group(key, track_order=True), value, f"{name}.")
        elif value is None:
            group[key] = h5py.Empty("f")
        elif shape is None:
            raise Mistake(f"'{name}' does not fit HDF5: a list must be rectangular, and all numbers or all text")
        else:
            try:
                group.create_dataset(key, data=value, dtype=h5py.string_dtype() if shape[1] else integer_type(value))
            except (TypeError, ValueError, OverflowError) as error:
                raise Mistake(f"'{name}' does not fit HDF5: {error}") from None


def write_hdf5(file: Path, values: dict[str, Any]) -> None:
    with library().File(file, "w", track_order=True) as root:
        write_group(root, values, "")


def decoded(value: Any) -> Any:
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, bytes):
        return value.decode("utf-8", "replace")
    return [decoded(entry) for entry in value] if isinstance(value, (list, tuple)) else value


def read_entry(entry: Any) -> Any:
    h5py = library()
    if isinstance(entry, h5py.Group):
        return {key: read_entry(member) for key, member in [*entry.attrs.items(), *entry.items()]}
    value = entry[()] if isinstance(entry, h5py.Dataset) else entry
    return None if isinstance(value, h5py.Empty) else decoded(value)


def read_hdf5(file: Path, names: list[str]) -> dict[str, Any]:
    """The top-level entries. Other attributes of the file than `names`, and MATLAB's `#refs#`, are not outputs."""
    h5py = library()
    try:
        with h5py.File(file, "r") as root:
            entries = [(key, value) for key, value in root.attrs.items() if key in names]
            entries += [(key, member) for key, member in root.items() if not key.startswith("#")]
            return {key: plain(read_entry(entry), f"'{key}' in {file.name}") for key, entry in entries}
    except OSError as error:
        raise Mistake(f"{file.name} cannot be read as HDF5: {error}") from None
