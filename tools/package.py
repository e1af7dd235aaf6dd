"""Write the ZIP for "Install from ZIP" into dist/."""

from __future__ import annotations

import configparser
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SHIPPED = (
    "__init__.py",
    "plugin.py",
    "metadata.txt",
    "resources.qrc",
    "LICENSE",
    "README*.md",
    "geodesy/**/*.py",
    "reports/**/*.py",
    "formats/**/*.py",
    "toolkit/**/*.py",
    "algorithms/**/*.py",
    "ui/**/*.py",
    "resources/**/*.*",
    "i18n/*.qm",
    "help/**/*.*",
    "docs/images/**/*.png",
    "examples/*.*",
)


def shipped_files() -> list[Path]:
    return sorted(path for pattern in SHIPPED for path in ROOT.glob(pattern))


def build_zip(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    for earlier in folder.glob("spheroid-*.zip"):
        earlier.unlink()
    target = folder / f"spheroid-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for path in shipped_files():
            archive.write(path, f"spheroid/{path.relative_to(ROOT).as_posix()}")
    return target


if __name__ == "__main__":
    print(build_zip(ROOT / "dist").relative_to(ROOT))
