"""Paths of the files that ship with the plugin. They load by path, as Qt 6 has no resource compiler."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtGui import QIcon

ROOT = Path(__file__).resolve().parents[1]


def icon_path(name: str) -> str:
    """Return the path of an icon in resources/icons, given its name without ".svg"."""
    return str(ROOT / "resources" / "icons" / f"{name}.svg")


def icon(name: str) -> QIcon:
    return QIcon(icon_path(name))
