"""A clean QGIS profile with the built ZIP installed, and `qgis_process` run in it."""

from __future__ import annotations

import atexit
import compileall
import os
import shutil
import subprocess
import tempfile
import zipfile
from functools import cache
from pathlib import Path

from package import build_zip


@cache
def _installed_plugin() -> Path:
    """Return the ZIP's folder, unpacked and compiled as QGIS's first start would leave it."""
    folder = Path(tempfile.mkdtemp(prefix="spheroid"))
    atexit.register(shutil.rmtree, folder)
    with zipfile.ZipFile(build_zip(folder)) as archive:
        archive.extractall(folder)
    compileall.compile_dir(folder, quiet=1)
    return folder / "spheroid"


class Profile:
    def __init__(
        self, folder: Path, locale: str = "en_US", environment: dict[str, str] | None = None
    ) -> None:
        self.folder, self._environment = folder, environment or {}
        home = folder / "profiles" / "default"
        self.plugins = home / "python" / "plugins"
        shutil.copytree(_installed_plugin(), self.plugins / "spheroid")
        (home / "QGIS").mkdir(parents=True, exist_ok=True)
        (home / "QGIS" / "QGIS3.ini").write_text(
            f"[PythonPlugins]\nspheroid=true\n[locale]\noverrideFlag=true\nuserLocale={locale}\n"
        )

    def process(self, *arguments: str, cwd: Path | None = None) -> subprocess.CompletedProcess[str]:
        # Debian 12's wrapper script passes an option that its own program refuses.
        program = shutil.which("qgis_process.bin") or shutil.which("qgis_process") or "qgis_process"
        environment = {
            **os.environ,
            **self._environment,
            "QGIS_CUSTOM_CONFIG_PATH": str(self.folder),
            "QT_QPA_PLATFORM": "offscreen",
            # QGIS's embedded Python finds its library by the first python3 on the path.
            "PATH": os.pathsep.join([str(Path(program).parent), os.environ["PATH"]]),
        }
        return subprocess.run(
            [program, *arguments],
            env=environment,
            capture_output=True,
            cwd=cwd,
            encoding="utf-8",
            errors="replace",
            check=False,
        )

    def run(self, algorithm: str, **parameters: object) -> subprocess.CompletedProcess[str]:
        return self.process("run", algorithm, "--", *(f"{k}={v}" for k, v in parameters.items()))
