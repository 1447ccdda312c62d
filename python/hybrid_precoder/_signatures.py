"""Shows the keywords of the package's stub to help() and to Jupyter, which read no stubs."""

from __future__ import annotations

import inspect
from pathlib import Path
from typing import Any


def show(package: dict[str, Any]) -> None:
    stub = Path(__file__).with_name("__init__.pyi")
    if stub.exists():
        typed: dict[str, Any] = {"__name__": __name__, "__package__": __package__}
        exec(compile(stub.read_text(encoding="utf-8"), stub, "exec"), typed)
        for name in package["__all__"]:
            if inspect.isfunction(package[name]) and name in typed:
                package[name].__signature__ = inspect.signature(typed[name])
                package[name].__doc__ = typed[name].__doc__
