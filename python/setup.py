"""Puts the command into the package, from the zip or the checkout around this folder."""

import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parent.parent


def built_jar() -> Path:
    """The checkout's jar, built afresh unless it is newer than all sources."""
    jar = ROOT / "cli/target/precoder.jar"
    sources = [ROOT / "pom.xml", *ROOT.glob("*/pom.xml"), *ROOT.glob("*/src/main/**/*")]
    if jar.exists() and all(s.stat().st_mtime <= jar.stat().st_mtime for s in sources):
        return jar
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit(
            "error: installing hybrid-precoder from its sources needs Maven (mvn) and a"
            " JDK, version 17 or later; the python folder of its zip needs neither"
        )
    options = "-B -q -Dmaven.test.skip -Dassembly.skipAssembly -pl cli -am package"
    if subprocess.run([maven, *options.split()], cwd=ROOT).returncode != 0:
        raise SystemExit("error: Maven could not build the precoder command; see above")
    return jar


def command() -> tuple[Path, Path]:
    """The jar and its launcher."""
    if (ROOT / "lib/precoder.jar").exists():
        return ROOT / "lib/precoder.jar", ROOT / "bin/precoder"
    if (ROOT / "cli/pom.xml").exists():
        return built_jar(), ROOT / "cli/src/main/dist/precoder"
    raise SystemExit(
        "error: the precoder command is not beside this folder; install from the python"
        " folder of the whole zip or checkout, with pip 21.3 or later"
    )


class BuildWithJar(build_py):
    def run(self) -> None:
        super().run()
        for source, folder in zip(command(), ("lib", "bin")):
            place = Path(self.build_lib, "hybrid_precoder", folder)
            place.mkdir(parents=True, exist_ok=True)
            shutil.copy(source, place)


setup(license="MIT", cmdclass={"build_py": BuildWithJar})
