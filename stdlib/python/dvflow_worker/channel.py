"""The line to the engine, which carries one JSON object a line."""

from __future__ import annotations

import _thread
import json
import os
from typing import Any, Dict

Message = Dict[str, Any]


class Channel:
    """Unbuffered, so that a forked process and its parent can share it, and nothing is lost in a crash."""

    def __init__(self, descriptor: int) -> None:
        self._descriptor = descriptor
        self._file = os.fstat(descriptor)
        self._unlock()
        os.register_at_fork(after_in_child=self._unlock)

    def _unlock(self) -> None:
        self._writing = _thread.allocate_lock()

    def is_open(self) -> bool:
        """False in a process that has closed its descriptors, as a daemon does, and may have used the number again."""
        try:
            return os.path.samestat(self._file, os.fstat(self._descriptor))
        except OSError:
            return False

    def send(self, **message: Any) -> None:
        # The first line end closes whatever a start-up script printed, or a crash cut short.
        data = memoryview(f"\n{json.dumps(message, allow_nan=False)}\n".encode())
        with self._writing:
            while data:
                data = data[os.write(self._descriptor, data) :]
