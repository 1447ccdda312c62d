"""Reads what a command wrote."""

from __future__ import annotations

import csv
import json
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray


def numbers(cells: Iterable[str]) -> NDArray[Any]:
    """An empty cell is NaN."""
    return np.array([float(cell or "nan") for cell in cells], float)


def table(lines: Iterable[str]) -> dict[str, NDArray[Any]]:
    """The columns by name. Those of times, methods and the like stay text."""
    columns = {}
    for name, *cells in zip(*csv.reader(lines)):
        try:
            # A row without an estimate has NaN for its angles, and -1 for its sector.
            if name in ("row", "sector", "track", "round") or name.startswith("sent_"):
                column = np.array([int(cell or -1) for cell in cells], int)
            elif name in ("doubtful", "echo"):
                column = np.array([cell == "1" for cell in cells], bool)
            else:
                column = numbers(cells)
        except ValueError:
            column = np.array(cells)
        columns[name.replace("-", "_")] = column
    return columns


def arrays(path: Path) -> dict[str, NDArray[Any]]:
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
            for own in stations(path)
            if own.name == "design.npz"
            for name, array in arrays(own).items()
        }
    with path.open(newline="", encoding="utf-8") as lines:
        return table(lines)


def stations(summary: Path) -> list[Path]:
    """The files of a site's stations."""
    listed = json.loads(summary.read_text())["site"]["stations"]
    return [path for own in listed for path in (summary.parent / own["name"]).iterdir()]


def pictures(page: Path) -> list[str]:
    """Those of a page. Its maps bring the style of their letters along."""
    text = page.read_text(encoding="utf-8") if page.exists() else ""
    style = "text-anchor:middle;dominant-baseline:central;font-size:12px"
    found = re.findall(r"<img [^>]*>|<svg .*?</svg>", text)
    return [own.replace("<svg ", f'<svg style="{style}" ') for own in found]
