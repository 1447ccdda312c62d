"""The folder through which a call's arrays reach the command."""

from __future__ import annotations

import functools
import io
import os
import shutil
from collections.abc import Mapping
from pathlib import Path
from typing import Any, cast

import numpy as np
from numpy.lib import format as npy
from numpy.typing import NDArray

# Making and removing a file takes longer than an estimate, so one of up to this size
# stays for the next call to overwrite.
_SMALL_BYTES = 1 << 20


@functools.lru_cache(maxsize=64)
def _header(descr: str, shape: tuple[int, ...]) -> bytes:
    text = io.BytesIO()
    fields = {"descr": descr, "fortran_order": False, "shape": shape}
    cast(Any, npy).write_array_header_1_0(text, fields)
    return text.getvalue()


class Folder:
    """Not thread-safe."""

    def __init__(self, path: str) -> None:
        self.path = Path(path)
        self._passing: list[Path] = []
        self._results: dict[str, Mapping[str, bytes]] = {}

    def passing(self, name: str) -> Path:
        """The place of a file or a folder that goes after this call."""
        self._passing.append(self.path / name)
        return self._passing[-1]

    def array(self, name: str, values: NDArray[Any]) -> str:
        """Saves an array, and gives its path."""
        if values.nbytes > _SMALL_BYTES or values.dtype.kind not in "biufc":
            np.save(path := str(self.passing(name + ".npy")), values)
            return path
        path = os.path.join(self.path, name + ".npy")
        flags = os.O_WRONLY | os.O_CREAT | getattr(os, "O_BINARY", 0)
        with open(os.open(path, flags, 0o600), "wb") as file:
            file.write(_header(values.dtype.str, values.shape) + values.tobytes())
            file.truncate()
        return path

    def result(self, name: str, files: Mapping[str, bytes]) -> str:
        """Saves a result's files unless they are there already, and gives their folder."""
        place = os.path.join(self.path, name)
        if self._results.get(name) is not files:
            self._results.pop(name, None)
            shutil.rmtree(place, ignore_errors=True)
            for own, content in files.items():
                Path(place, own).parent.mkdir(parents=True, exist_ok=True)
                Path(place, own).write_bytes(content)
            self._results[name] = files
        return place

    def tidy(self) -> None:
        """Ends a call."""
        while self._passing:
            path = self._passing.pop()
            if path.is_dir():
                shutil.rmtree(path)
            else:
                path.unlink(missing_ok=True)
