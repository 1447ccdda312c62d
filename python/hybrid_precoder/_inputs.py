"""Turns arrays and keywords into the files and the words of a command."""

from __future__ import annotations

import csv
import json
import os
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, Union

import numpy as np
from numpy.typing import ArrayLike

from ._command import BadInputError
from ._folder import Folder
from ._result import Result

Matrix = Union[ArrayLike, "os.PathLike[str]"]
Option = Union[Matrix, Sequence[Matrix], Mapping[str, ArrayLike], Result, None]

# These options take a list of numbers, which is no range, repetition or file.
_LISTS = ("feed", "device_order")

# These take a range for each user, so an array stands for no file.
_RANGES = ("sector", "elevation_deg", "range_m")


def file(value: object, folder: Folder, name: str, **beside: Any) -> str:
    """A value's path. A result stands for its folder."""
    if beside and isinstance(value, (Result, str, os.PathLike)):
        raise BadInputError(f"{min(beside)} goes with an array; a file names its own")
    if isinstance(value, Result):
        return folder.result(name, value._files)
    if isinstance(value, (str, os.PathLike)):
        path = os.path.abspath(os.path.expanduser(value))
        # The worker's own standard input carries its requests.
        if path in ("/dev/stdin", "/dev/fd/0"):
            (copy := folder.passing(name + ".stdin")).write_bytes(
                Path(path).read_bytes()
            )
            return str(copy)
        return path
    # A masked entry is a missing one.
    if isinstance(value, np.ma.MaskedArray):
        value = np.where(value.mask, np.nan, value.data)
    if beside and not isinstance(value, Mapping):
        value = {"recording": np.asarray(value), **beside}
    if isinstance(value, Mapping):
        np.savez(path := str(folder.passing(name + ".npz")), **value)
        return path
    return folder.array(name, np.asarray(value))


def _keys(value: object, folder: Folder, name: str) -> Any:
    """A site's keys for JSON. A result stands for its folder."""
    if isinstance(value, (Result, os.PathLike)):
        return file(value, folder, name)
    if isinstance(value, Mapping):
        return {key: _keys(own, folder, f"{name}-{key}") for key, own in value.items()}
    if isinstance(value, (list, tuple, np.ndarray)):
        return [_keys(own, folder, f"{name}-{k}") for k, own in enumerate(value)]
    return value.item() if isinstance(value, np.generic) else value


def site(keys: Mapping[str, Any], folder: Folder) -> Path:
    path = folder.passing("keys.json")
    path.write_text(json.dumps(_keys(keys, folder, "site")))
    return path


def log(columns: Mapping[str, ArrayLike], folder: Folder) -> Path:
    """Text, because the stations' names are no numbers."""
    arrays = {name: np.ravel(own) for name, own in columns.items()}
    for name in [name for name, own in arrays.items() if np.iscomplexobj(own)]:
        pilots = arrays.pop(name)
        arrays.update(re=pilots.real, im=pilots.imag)
    if len({len(own) for own in arrays.values()}) > 1:
        raise BadInputError("the recording's columns differ in length")
    path = folder.passing("log.csv")
    with path.open("w", newline="", encoding="utf-8") as table:
        csv.writer(table).writerows([list(arrays), *zip(*arrays.values())])
    return path


def texts(name: str, value: object, folder: Folder, place: str) -> Iterator[str]:
    """An option's value as it would be typed, once for each time that it is given."""
    if name in _RANGES and isinstance(value, np.ndarray) and value.ndim:
        value = [tuple(row) for row in np.atleast_2d(value)]
    if name == "sector" and isinstance(value, list) and len(value) == 2:
        if all(isinstance(edge, (int, float, np.number)) for edge in value):
            value = tuple(value)
    if name in _LISTS and isinstance(value, (list, tuple, range, np.ndarray)):
        yield ",".join(map(str, np.ravel(value)))
    elif isinstance(value, list):
        for item in value:
            yield from texts(name, item, folder, place)
    elif isinstance(value, tuple):
        yield "..".join(map(str, value))
    elif isinstance(value, (bool, np.bool_)):
        yield str(value).lower()
    elif isinstance(value, (Result, Mapping)) or (
        isinstance(value, np.ndarray) and value.ndim
    ):
        yield file(value, folder, place)
    elif value is not None:
        yield str(value)


def words(options: Mapping[str, object], folder: Folder) -> list[str]:
    return [
        f"--{name.replace('_', '-')}={text}"
        for name, value in options.items()
        if value is not None
        for text in texts(name, value, folder, name)
    ]
