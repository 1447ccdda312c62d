"""Runs one command in a worker: arrays and keywords in, and arrays out."""

from __future__ import annotations

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from . import _inputs, _outputs
from ._command import BadInputError
from ._folder import Folder
from ._result import Result
from ._worker import worker

# A design keeps these of the files that it was made for.
_COPIES = ("design-rays.csv", "design-array.npz", "design-element.npz")

# What each command writes: its page, its matrices, and what a later one needs.
# Any other command gives a table, and needs no folder.
_WRITTEN = {
    "design": ("report.html", "design.npz", "design.mat", "summary.json", *_COPIES),
    "codebook": ("report.html", "design.npz", "design.mat", "summary.json", *_COPIES),
    "decompose": ("report.html", "design.npz", "design.mat", "summary.json"),
    "calibrate": ("calibration.html", "array.csv", "calibration.json"),
    "select": ("selection.html", "selection.json", "beams.mat"),
    "site": ("site.html", "site.json"),
}

# The tables that go to a folder in place of the pipe.
_TABLES = {"estimate": "estimates.csv", "locate": "positions.csv", "track": "track.csv"}

# These keywords are no options: they go into the recording's file.
_TRUTH = ("true_azimuth_deg", "true_elevation_deg")


def arguments(
    command: str, inputs: list[Any], options: Mapping[str, Any], folder: Folder
) -> list[str]:
    """A command's words, with a file in the folder for each array."""
    truth = {name: options[name] for name in _TRUTH if options.get(name) is not None}
    if truth and command not in ("estimate", "calibrate", "track"):
        raise BadInputError(f"{min(truth)} goes with a recording")
    if command in ("site", "locate"):
        inputs = [
            write(one, folder) if isinstance(one, Mapping) else one
            for one, write in zip(inputs, (_inputs.site, _inputs.log))
        ]
    files = [
        _inputs.file(
            one, folder, f"input{k}", **(truth if k == len(inputs) - 1 else {})
        )
        for k, one in enumerate(inputs)
    ]
    stated = {name: value for name, value in options.items() if name not in _TRUTH}
    return [command, *_inputs.words(stated, folder), *files]


def run(command: str, inputs: list[Any], options: Mapping[str, Any]) -> Result:
    with worker() as own:
        out = own.folder.passing("out") if command in _WRITTEN else None
        if options.get("out"):
            out = Path(options["out"]).expanduser()
        stated = {**options, "out": out, "json": True}
        lines, table = own.run(arguments(command, inputs, stated, own.folder))
        summary = json.loads("".join(lines))
        if out and command in _WRITTEN:
            return _kept(summary, out, *(out / name for name in _WRITTEN[command]))
        if out and command in _TABLES:
            return Result(summary, _outputs.arrays(out / _TABLES[command]))
        return Result(summary, _outputs.table(table))


def _kept(summary: dict[str, Any], out: Path, page: Path, *written: Path) -> Result:
    """A result that can stand for its folder. No later command reads a fitted array."""
    stations = _outputs.stations(written[0]) if written[0].name == "site.json" else []
    return Result(
        summary,
        _outputs.arrays(written[0]) if written[0].exists() else {},
        {
            str(path.relative_to(out)): path.read_bytes()
            for path in [*written, *stations]
            if path.name != "array.csv" and path.is_file()
        },
        "".join(_outputs.pictures(page)[:1]),
    )
