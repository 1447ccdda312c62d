"""What a command gave, and how it shows itself."""

from __future__ import annotations

import html
import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._command import BadInputError
from ._worker import worker

# These columns of an evaluation say where its errors hold.
_COORDINATES = ("sector", "azimuth_deg", "elevation_deg", "range_m")

# A notebook's chart has at most so many curves, and so many points on each.
_CURVES = 6
_POINTS = 2000


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """What a command gave. ``result["F_RF"]`` is one of its arrays."""

    #: The fields of the command's JSON summary.
    summary: dict[str, Any]
    #: The variables of design.npz, the columns of a table,
    #: a fitted array's angles and ``responses``, or a selection's ``beams``.
    #: A site has each station's variables, as in ``"north/F_RF"``.
    arrays: dict[str, NDArray[Any]]
    _files: Mapping[str, bytes] = field(default_factory=dict)
    _picture: str = ""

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

    def _repr_html_(self) -> str:
        """For Jupyter: the summary's figures and warnings, and a chart."""
        rows = [
            (name, np.array2string(np.asarray(value), precision=4, threshold=20))
            for name, value in self.summary.items()
            if isinstance(value, (int, float, np.ndarray)) and name != "format_version"
        ]
        rows += [("warning", str(own)) for own in self.summary.get("warnings", [])]
        cells = "".join(
            f"<tr><th>{html.escape(name)}</th><td>{html.escape(text)}</td></tr>"
            for name, text in rows
        )
        return f"<table>{cells}</table>{self._picture or _chart(self.arrays)}"


def _chart(arrays: Mapping[str, NDArray[Any]]) -> str:
    """Of a result without a page."""
    for across, up, names in [
        ("x_m", "y_m", ["y_m"]),
        ("round", "angle error (deg)", ["rms_error_deg", "median_error_deg"]),
        ("row", "angle (deg)", ["azimuth_deg", "elevation_deg"]),
        ("azimuth_deg", "log-likelihood", ["log_likelihood"]),
        ("azimuth_deg", "angle error (deg)", ["predicted_rmse_deg", "aeb_deg"]),
    ]:
        if across in arrays and names[0] in arrays and len(arrays[across]):
            break
    else:
        return ""
    x = arrays[across]
    curves = {
        f"{name} {list(index) or ''}": arrays[name][index]
        for name in names
        if name in arrays
        for index in list(np.ndindex(arrays[name].shape[:-1]))[:_CURVES]
    }
    is_line = across in ("azimuth_deg", "round") and bool(np.all(np.diff(x) > 0))
    rows = np.array([x, *curves.values()], float)[:, :: 1 + len(x) // _POINTS]
    words = [
        "--row=" + json.dumps(row, separators=(",", ":"))[1:-1] for row in rows.tolist()
    ]
    with worker() as own:
        words += [f"--points={not is_line}", across, up, *curves]
        return "".join(own.run(["chart", *words])[0])


def stacked(results: Sequence[Result]) -> Result:
    """Evaluations as one, whose figures and errors have a new first axis."""

    def joined(name: str, values: list[Any]) -> Any:
        if name == "warnings":
            return list(dict.fromkeys(one for own in values for one in own))
        if name in ("format_version", "trials"):
            return values[0]
        if all(isinstance(own, (int, float, np.ndarray, type(None))) for own in values):
            return np.array([np.nan if own is None else own for own in values])
        return values[0] if all(own == values[0] for own in values) else values

    first = results[0]
    where = {name: first[name] for name in _COORDINATES if name in first.arrays}
    for name, column in where.items():
        if not all(np.array_equal(own.arrays.get(name, ()), column) for own in results):
            raise BadInputError("the precoders of a stack differ in their directions")
    return Result(
        {n: joined(n, [own.summary.get(n) for own in results]) for n in first.summary},
        {
            name: where[name]
            if name in where
            else np.array([own[name] for own in results])
            for name in first.arrays
        },
    )
