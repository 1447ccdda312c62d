"""Precoders for angle-of-departure estimation, through the ``precoder`` command.

Every keyword is an option of the command, with ``_`` for ``-``. A tuple is a range,
as in ``sector=(-5, 5)``, a list repeats the option, an array stands for a file, as
does a dictionary of named arrays, and ``None`` leaves the option out. ``out="folder"`` keeps the result's files.
"""

from . import _signatures
from ._command import BadInputError, NoResultError, PrecoderWarning
from ._functions import (
    calibrate,
    codebook,
    decompose,
    design,
    estimate,
    evaluate,
    likelihood,
    locate,
    response,
    select,
    site,
    track,
)
from ._inputs import Matrix, Option
from ._result import Result
from ._sweep import sweep
from ._tracker import Tracker

__all__ = [
    "BadInputError",
    "Matrix",
    "NoResultError",
    "Option",
    "PrecoderWarning",
    "Result",
    "Tracker",
    "calibrate",
    "codebook",
    "decompose",
    "design",
    "estimate",
    "evaluate",
    "likelihood",
    "locate",
    "response",
    "select",
    "site",
    "sweep",
    "track",
]

_signatures.show(globals())
