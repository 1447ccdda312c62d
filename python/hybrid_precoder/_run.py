"""Arrays and keywords in, through a temporary folder, and arrays out."""

from __future__ import annotations

import csv
import json
import os
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._command import BadInputError, call

Matrix = Union[ArrayLike, "os.PathLike[str]"]
Option = Union[Matrix, Sequence[Matrix], Mapping[str, ArrayLike], "Result", None]

# A design keeps these of the files that it was made for.
_COPIES = ("design-rays.csv", "design-array.npz", "design-element.npz")

# What each command writes: its matrices or its table, and what a later one needs.
_WRITTEN = {
    "design": ("design.npz", "design.mat", "summary.json", *_COPIES),
    "decompose": ("design.npz", "design.mat", "summary.json"),
    "evaluate": (),
    "estimate": ("estimates.csv",),
    "calibrate": ("array.csv", "calibration.json"),
    "select": ("selection.json", "beams.mat"),
    "site": ("site.json",),
    "locate": ("positions.csv",),
}

# No later command reads these.
_TABLES = ("estimates.csv", "array.csv", "positions.csv")

# These options take a list of numbers, which is no range, repetition or file.
_LISTS = ("feed", "device_order")

# These keywords are no options: they go into the recording's file.
_TRUTH = ("true_azimuth_deg", "true_elevation_deg")


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """What a command gave. ``result["F_RF"]`` is one of its arrays."""

    #: The fields of the command's JSON summary.
    summary: dict[str, Any]
    #: The variables of design.npz, the columns of a table of estimates or positions,
    #: a fitted array's angles and ``responses``, or a selection's ``beams``.
    #: A site has each station's variables, as in ``"north/F_RF"``.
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


def _file(value: object, place: Path, **beside: Any) -> str:
    """A value's path. A result stands for its folder."""
    if beside and isinstance(value, (Result, str, os.PathLike)):
        raise BadInputError(f"{min(beside)} goes with an array; a file names its own")
    if isinstance(value, Result):
        for name, content in value._files.items():
            (place / name).parent.mkdir(parents=True, exist_ok=True)
            (place / name).write_bytes(content)
        return str(place)
    if isinstance(value, (str, os.PathLike)):
        return os.path.abspath(os.path.expanduser(value))
    if isinstance(value, Mapping):
        np.savez(place.with_suffix(".npz"), **value)
        return str(place.with_suffix(".npz"))
    # A masked entry is a missing one.
    if isinstance(value, np.ma.MaskedArray):
        value = np.where(value.mask, np.nan, value.data)
    if beside:
        np.savez(place.with_suffix(".npz"), recording=np.asarray(value), **beside)
        return str(place.with_suffix(".npz"))
    np.save(place.with_suffix(".npy"), np.asarray(value))
    return str(place.with_suffix(".npy"))


def _keys(value: object, place: Path) -> Any:
    """A site's keys for JSON. A result stands for its folder."""
    if isinstance(value, (Result, os.PathLike)):
        return _file(value, place)
    if isinstance(value, Mapping):
        return {key: _keys(own, Path(f"{place}-{key}")) for key, own in value.items()}
    if isinstance(value, (list, tuple, np.ndarray)):
        return [_keys(own, Path(f"{place}-{k}")) for k, own in enumerate(value)]
    return value.item() if isinstance(value, np.generic) else value


def _site(keys: Mapping[str, Any], place: Path) -> Path:
    path = place.with_suffix(".json")
    path.write_text(json.dumps(_keys(keys, place)))
    return path


def _log(columns: Mapping[str, ArrayLike], place: Path) -> Path:
    """Text, because the stations' names are no numbers."""
    arrays = {name: np.ravel(own) for name, own in columns.items()}
    for name in [name for name, own in arrays.items() if np.iscomplexobj(own)]:
        pilots = arrays.pop(name)
        arrays.update(re=pilots.real, im=pilots.imag)
    if len({len(own) for own in arrays.values()}) > 1:
        raise BadInputError("the recording's columns differ in length")
    path = place.with_suffix(".csv")
    with path.open("w", newline="", encoding="utf-8") as table:
        csv.writer(table).writerows([list(arrays), *zip(*arrays.values())])
    return path


def _words(name: str, value: object, folder: Path) -> Iterator[str]:
    option = "--" + name.replace("_", "-")
    if name in _LISTS and isinstance(value, (list, tuple, range, np.ndarray)):
        yield f"{option}={','.join(map(str, np.ravel(value)))}"
    elif isinstance(value, list):
        for item in value:
            yield from _words(name, item, folder)
    elif isinstance(value, tuple):
        yield f"{option}={'..'.join(map(str, value))}"
    elif isinstance(value, (bool, np.bool_)):
        yield option if value else f"{option}=false"
    elif isinstance(value, (Result, Mapping)) or (
        isinstance(value, np.ndarray) and value.ndim
    ):
        yield f"{option}={_file(value, folder / name)}"
    elif value is not None:
        yield f"{option}={value}"


def _arrays(path: Path) -> dict[str, NDArray[Any]]:
    if path.suffix == ".npz":
        with np.load(path) as stored:
            return dict(stored)
    if path.name == "selection.json":
        return {"beams": np.array(json.loads(path.read_text())["beams"])}
    if path.name == "array.csv":
        names = path.read_text().splitlines()[1].split(",")
        numbers = np.loadtxt(path, delimiter=",", skiprows=2)
        first = names.index("re0")
        responses = numbers[:, first::2] + 1j * numbers[:, first + 1 :: 2]
        return {**dict(zip(names[:first], numbers.T)), "responses": responses.T}
    if path.name == "site.json":
        return {
            f"{own.parent.name}/{name}": array
            for own in _stations(path)
            if own.name == "design.npz"
            for name, array in _arrays(own).items()
        }
    table: NDArray[Any] = np.atleast_1d(np.genfromtxt(path, delimiter=",", names=True))
    columns = {name: table[name] for name in table.dtype.names or ()}
    # A row without an estimate has NaN for its angles, and -1 for its sector.
    for name in {"row", "sector"} & columns.keys():
        columns[name] = np.nan_to_num(columns[name], nan=-1).astype(int)
    for name in {"doubtful", "echo"} & columns.keys():
        columns[name] = columns[name] == 1
    if np.isnan(columns.get("time", 0.0)).any():
        columns["time"] = np.loadtxt(
            path, str, delimiter=",", skiprows=1, usecols=0, ndmin=1
        )
    return columns


def _stations(summary: Path) -> list[Path]:
    """The files of a site's stations."""
    listed = json.loads(summary.read_text())["site"]["stations"]
    return [path for own in listed for path in (summary.parent / own["name"]).iterdir()]


def run(command: str, inputs: list[Any], options: Mapping[str, Option]) -> Result:
    """Runs one command."""
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        out = Path(str(options.get("out") or folder / "out")).expanduser()
        words = [
            word
            for name, value in {**options, "out": out, "json": True}.items()
            if name not in _TRUTH
            for word in _words(name, value, folder)
        ]
        truth = {
            name: options[name] for name in _TRUTH if options.get(name) is not None
        }
        if truth and command not in ("estimate", "calibrate"):
            raise BadInputError(f"{min(truth)} goes with a recording")
        if command in ("site", "locate"):
            inputs = [
                write(one, folder / f"input{k}") if isinstance(one, Mapping) else one
                for k, (one, write) in enumerate(zip(inputs, (_site, _log)))
            ]
        files = [
            _file(one, folder / f"input{k}", **(truth if k == len(inputs) - 1 else {}))
            for k, one in enumerate(inputs)
        ]
        call([command, *words, *files], folder / "stdout")
        written = [out / name for name in _WRITTEN[command]]
        if command == "site":
            written += _stations(written[0])
        return Result(
            json.loads((folder / "stdout").read_text()),
            _arrays(written[0]) if written and written[0].exists() else {},
            {
                str(path.relative_to(out)): path.read_bytes()
                for path in written
                if path.name not in _TABLES and path.is_file()
            },
        )
