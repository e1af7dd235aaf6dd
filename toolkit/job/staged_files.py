"""The one writer of files. A file takes the place of an older one only when it is whole.

A file is staged: written under its own name in a new folder beside its target, and then moved.
Many of GDAL's drivers ignore a failed write, so they write to memory, and Python writes the disk.
"""

from __future__ import annotations

import errno
import os
import shutil
import uuid
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Callable

from osgeo import gdal
from qgis.core import QgsProcessingException

from ..text import refusal, tr
from .drivers import WITH_TABLES

# It follows a file's whole name: QGIS's own a.qmd would be shared by a.shp and a.csv.
METADATA_ENDING = ".qmd"

_CHUNK = 1 << 20  # bytes
_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
# Indexes, journals and metadata of an older file, which would be taken for the new one's.
_AFTER_NAME = ("-wal", "-shm", "-journal", ".aux.xml", ".ovr", ".msk", METADATA_ENDING)
_IN_PLACE_OF_SUFFIX = {
    ".shp": (".shx", ".dbf", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx", ".idm", ".ind"),
    ".tab": (".dat", ".map", ".id", ".ind"),
    ".gml": (".xsd", ".gfs"),
}


class Staging:
    """Files that reach their targets together, or not at all. Leaving it discards what is left."""

    def __init__(self) -> None:
        self._stages: dict[str, _Stage] = {}
        self._table_moves: list[Callable[[ExitStack], None]] = []

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, *_: object) -> None:
        self._table_moves.clear()
        while self._stages:
            self._stages.popitem()[1].discard()

    def save(self, path: str, content: bytes) -> None:
        with reporting_failure(path):
            self._stage(path).path.write_bytes(content)

    def gdal_path(self, path: str, driver: str) -> str:
        """Return where a driver of GDAL is to write the file. Close it before `publish`."""
        if is_virtual(path):
            return path
        with reporting_failure(path):
            stage = self._stage(path)
        # SQLite reports its failures, so a database of any size is written straight to the disk.
        if driver in WITH_TABLES or not _writes_to_memory(driver):
            return str(stage.path)
        return stage.memory_path()

    def add_table(self, move: Callable[[ExitStack], None]) -> None:
        """Have a table put in its place after all the files, since it has no way back."""
        self._table_moves.append(move)

    def publish(self) -> None:
        """Move all the files to their targets. If one cannot be moved, the older ones return."""
        for path, stage in self._stages.items():
            with reporting_failure(path):
                stage.flush()
        with ExitStack() as undo:
            for path, stage in self._stages.items():
                with reporting_failure(path):
                    stage.move(undo)
            for move_table in self._table_moves:
                move_table(undo)
            undo.pop_all()

    def _stage(self, path: str) -> _Stage:
        if path not in self._stages:
            self._stages[path] = _Stage(Path(path))
        return self._stages[path]


def save_file(path: str, content: bytes) -> None:
    """Write one file at once. A run uses its job's `files` instead."""
    with Staging() as files:
        files.save(path, content)
        files.publish()


def check_writable(path: str) -> None:
    """Refuse a path that cannot be written, and change nothing."""
    if not is_virtual(path):
        with reporting_failure(path):
            _Stage(Path(path)).discard()


def is_virtual(path: str) -> bool:
    """Whether the path is in one of GDAL's own file systems, such as /vsimem."""
    return path.startswith("/vsi")


def write_failure(path: str, cause: str) -> QgsProcessingException:
    return refusal("Cannot write “{path}”: {cause}", path=path, cause=cause)


class _Stage:
    """The folder of one file, and of those that its format puts beside it, until they are moved."""

    def __init__(self, target: Path) -> None:
        self._target = target
        _check_replaceable(target)
        name = f"unfinished-{uuid.uuid4().hex[:8]}"
        self._memory = f"/vsimem/{name}"
        # Not by `tempfile`: on Windows its folders' files stay closed to other users when moved.
        self._folder = _real(target).with_name(name)
        self._folder.mkdir()
        self._older = self._folder / "~older"
        self._holds_older = False
        self.path = self._folder / target.name

    def memory_path(self) -> str:
        if gdal.VSIStatL(self._memory) is None:
            gdal.Mkdir(self._memory, 0o755)
        return f"{self._memory}/{self._target.name}"

    def flush(self) -> None:
        """Have every byte on the disk. A network drive may report a failure only now."""
        for name in gdal.ReadDirRecursive(self._memory) or []:
            if name.endswith("/"):
                (self._folder / name).mkdir()
            else:
                _copy_from_memory(f"{self._memory}/{name}", self._folder / name)
        for staged in filter(Path.is_file, self._folder.rglob("*")):
            with staged.open("r+b") as file:
                os.fsync(file.fileno())

    def move(self, undo: ExitStack) -> None:
        """Put the older files aside and the new ones in their places, with a way back for each."""
        targets = {new: _real(self._target.with_name(new.name)) for new in self._folder.iterdir()}
        self._older.mkdir()
        undo.callback(self._keep_what_has_not_returned)
        for old in [*targets.values(), *_companions(self._target)]:
            if old.exists():
                _check_replaceable(old)
                _move(old, self._older / old.name, undo)
        for new, target in targets.items():
            with suppress(OSError):  # there was no older file, or the drive keeps no permissions
                shutil.copymode(self._older / target.name, new)
            _move(new, target, undo)

    def discard(self) -> None:
        if gdal.VSIStatL(self._memory) is not None:
            gdal.RmdirRecursive(self._memory)
        if not self._holds_older:
            shutil.rmtree(self._folder, ignore_errors=True)

    def _keep_what_has_not_returned(self) -> None:
        self._holds_older = any(self._older.iterdir())


@contextmanager
def reporting_failure(path: str) -> Iterator[None]:
    """Turn the system's error into a message for the user."""
    try:
        yield
    except OSError as error:
        raise write_failure(path, _cause(error)) from None


def _cause(error: OSError) -> str:
    if error.errno in _NO_ROOM:
        return tr("the disk is full, or takes no file so large.")
    if isinstance(error, PermissionError) or error.errno == errno.EROFS:
        return tr(
            "it or its folder is read-only, or it is open in QGIS or another program. Close it "
            "there, or choose another name or folder."
        )
    if isinstance(error, (FileNotFoundError, NotADirectoryError)):
        return tr("there is no such folder.")
    if isinstance(error, FileExistsError):
        return tr("a folder or a device has that name.")
    return error.strerror or str(error)


def _check_replaceable(path: Path) -> None:
    """Moving a file asks only its folder's permission, and would replace a device too."""
    if not path.exists():
        return
    if not path.is_file():
        raise FileExistsError(path)
    if not os.access(path, os.W_OK):
        raise PermissionError(path)


def _real(path: Path) -> Path:
    """The file that a link leads to. `Path.resolve` fails on some of Windows's virtual drives."""
    return Path(os.path.realpath(path)) if path.is_symlink() else path.absolute()


def _companions(path: Path) -> Iterator[Path]:
    for ending in _AFTER_NAME:
        yield path.with_name(path.name + ending)
    for suffix in _IN_PLACE_OF_SUFFIX.get(path.suffix.lower(), ()):
        yield path.with_suffix(suffix)
        yield path.with_suffix(suffix.upper())


def _move(source: Path, target: Path, undo: ExitStack) -> None:
    source.replace(target)
    undo.callback(_move_back, target, source)


def _move_back(source: Path, target: Path) -> None:
    with suppress(OSError):  # the first failure is the one to report
        source.replace(target)


def _writes_to_memory(driver: str) -> bool:
    return bool(gdal.GetDriverByName(driver).GetMetadataItem(gdal.DCAP_VIRTUALIO) == "YES")


def _copy_from_memory(source: str, target: Path) -> None:
    memory = gdal.VSIFOpenL(source, "rb")
    try:
        with target.open("wb") as file:
            while chunk := gdal.VSIFReadL(1, _CHUNK, memory):
                file.write(chunk)
    finally:
        gdal.VSIFCloseL(memory)
