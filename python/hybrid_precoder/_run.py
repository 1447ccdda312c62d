"""Arrays and keywords in, through a temporary folder, and arrays out."""

from __future__ import annotations

import json
import os
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._command import call

Matrix = Union[ArrayLike, "os.PathLike[str]"]
Option = Union[Matrix, Sequence[Matrix], None]

# What each command writes: its matrices or its table, and what a later one needs.
_WRITTEN = {
    "design": ("design.npz", "design.mat", "summary.json"),
    "decompose": ("design.npz", "design.mat", "summary.json"),
    "evaluate": (),
    "estimate": ("estimates.csv",),
}


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """What a command gave. ``result["F_RF"]`` is one of its arrays."""

    #: The fields of the command's JSON summary.
    summary: dict[str, Any]
    #: The variables of design.npz, or the columns of estimates.csv.
    arrays: dict[str, NDArray[Any]]
    _files: Mapping[str, bytes]

    def __getitem__(self, name: str) -> NDArray[Any]:
        return self.arrays[name]

    def __repr__(self) -> str:
        figures = [
            f"{name}={value:.4g}"
            for name, value in self.summary.items()
            if isinstance(value, float)
        ]
        arrays = [
            f"{name}: {array.dtype}{list(array.shape)}"
            for name, array in self.arrays.items()
        ]
        return f"<Result {', '.join(figures + arrays)}>"


def _file(value: object, place: Path) -> str:
    """A value's path. A result stands for its folder."""
    if isinstance(value, Result):
        place.mkdir()
        for name, content in value._files.items():
            (place / name).write_bytes(content)
        return str(place)
    if isinstance(value, (str, os.PathLike)):
        return os.path.abspath(os.path.expanduser(value))
    # A masked entry is a missing one.
    if isinstance(value, np.ma.MaskedArray):
        value = np.where(value.mask, np.nan, value.data)
    np.save(place.with_suffix(".npy"), np.asarray(value))
    return str(place.with_suffix(".npy"))


def _words(name: str, value: object, folder: Path) -> Iterator[str]:
    option = "--" + name.replace("_", "-")
    if isinstance(value, list):
        for item in value:
            yield from _words(name, item, folder)
    elif isinstance(value, tuple):
        yield f"{option}={'..'.join(map(str, value))}"
    elif isinstance(value, (bool, np.bool_)):
        yield option if value else f"{option}=false"
    elif isinstance(value, np.ndarray) and value.ndim > 0:
        yield f"{option}={_file(value, folder / name)}"
    elif value is not None:
        yield f"{option}={value}"


def _arrays(path: Path) -> dict[str, NDArray[Any]]:
    if path.suffix == ".npz":
        with np.load(path) as stored:
            return dict(stored)
    table: NDArray[Any] = np.atleast_1d(np.genfromtxt(path, delimiter=",", names=True))
    columns = {name: table[name] for name in table.dtype.names or ()}
    # A row without an estimate has NaN for its angles, and -1 for its sector.
    for name in ("row", "sector"):
        columns[name] = np.nan_to_num(columns[name], nan=-1).astype(int)
    return {**columns, "doubtful": columns["doubtful"].astype(bool)}


def run(command: str, inputs: list[Any], options: Mapping[str, Option]) -> Result:
    """Runs one command."""
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        out = Path(str(options.get("out") or folder / "out")).expanduser()
        words = [
            word
            for name, value in {**options, "out": out, "json": True}.items()
            for word in _words(name, value, folder)
        ]
        files = [_file(one, folder / f"input{k}") for k, one in enumerate(inputs)]
        call([command, *words, *files], folder / "stdout")
        written = [out / name for name in _WRITTEN[command]]
        return Result(
            json.loads((folder / "stdout").read_text()),
            _arrays(written[0]) if written else {},
            {path.name: path.read_bytes() for path in written if path.suffix != ".csv"},
        )
