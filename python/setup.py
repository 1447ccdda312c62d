"""Puts the command into the package, from the zip or the checkout around this folder."""

import shutil
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parent.parent


class BuildWithJar(build_py):
    def run(self) -> None:
        super().run()
        for jar in (ROOT / "lib/precoder.jar", ROOT / "cli/target/precoder.jar"):
            if jar.exists():
                shutil.copy(jar, Path(self.build_lib) / "hybrid_precoder")


setup(cmdclass={"build_py": BuildWithJar})
