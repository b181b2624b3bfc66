"""The `.pth` files that shaped the module path when Python started. An editable install writes one."""

from __future__ import annotations

import contextlib
import os
import sys

_FOLDERS = [entry for entry in sys.path if entry.endswith(("site-packages", "dist-packages"))]


def _survey() -> dict[str, int]:
    times: dict[str, int] = {}
    for folder in _FOLDERS:
        with contextlib.suppress(OSError):
            files = [os.path.join(folder, name) for name in os.listdir(folder) if name.endswith(".pth")]
            times.update((file, os.stat(file).st_ctime_ns) for file in files)
    return times


AT_START = _survey()


def have_changed() -> bool:
    return _survey() != AT_START
