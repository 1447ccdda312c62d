"""Puts the command into the package, from the zip or the checkout around this folder."""

import shutil
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parent.parent


class BuildWithJar(build_py):
    def run(self) -> None:
        super().run()
        for jar, launcher in (
            ("lib/precoder.jar", "bin/precoder"),
            ("cli/target/precoder.jar", "cli/src/main/dist/precoder"),
        ):
            if (ROOT / jar).exists():
                for source, folder in ((jar, "lib"), (launcher, "bin")):
                    place = Path(self.build_lib, "hybrid_precoder", folder)
                    place.mkdir(exist_ok=True)
                    shutil.copy(ROOT / source, place)


setup(cmdclass={"build_py": BuildWithJar})
