"""Writing every file of the plugin, so that a new file replaces an older one only when it is whole.

A file is staged: written under its own name in a new folder beside its target, and then moved. Many
of GDAL's drivers ignore a failed write, so they write to memory, and Python writes the disk.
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
from .drivers import DATABASE_DRIVERS

# FILE FORMAT: the metadata of a.shp is a.shp.qmd. QGIS's own a.qmd would be shared with a.csv.
METADATA_ENDING = ".qmd"

_CHUNK_BYTES = 1 << 20
_DISK_FULL = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
# An older file's indexes, journals and metadata, which would be taken for the new file's.
_SIDECAR_ENDINGS = ("-wal", "-shm", "-journal", ".aux.xml", ".ovr", ".msk", METADATA_ENDING)
_SIDECAR_SUFFIXES = {  # these replace the file's suffix, whereas the endings follow it
    ".shp": (".shx", ".dbf", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx", ".idm", ".ind"),
    ".tab": (".dat", ".map", ".id", ".ind"),
    ".gml": (".xsd", ".gfs"),
}


class Staging:
    """A set of files that reach their targets together, or not at all.

    Use it as a context manager, which on exit discards whatever is not published.
    """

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
        """Stage a file with this content."""
        with reporting_failure(path):
            self._stage(path).path.write_bytes(content)

    def gdal_path(self, path: str, driver: str) -> str:
        """Return where a driver of GDAL is to write the file. Close it before `publish`."""
        if is_virtual(path):
            return path
        with reporting_failure(path):
            stage = self._stage(path)
        # SQLite reports its failures, so a database of any size is written straight to the disk.
        if driver in DATABASE_DRIVERS or not _can_write_to_memory(driver):
            return str(stage.path)
        return stage.memory_path()

    def add_table(self, move: Callable[[ExitStack], None]) -> None:
        """Have `publish` call `move` after all files are moved: replacing a table cannot be undone."""
        self._table_moves.append(move)

    def publish(self) -> None:
        """Move all the files to their targets. If one cannot be moved, the older files are restored."""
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
    """Return whether a path is in one of GDAL's own file systems, such as /vsimem."""
    return path.startswith("/vsi")


def write_failure(path: str, cause: str) -> QgsProcessingException:
    """Return the refusal for a file or table that cannot be written."""
    return refusal("Cannot write “{path}”: {cause}", path=path, cause=cause)


class _Stage:
    """The temporary folder of one file and its sidecar files, until they are moved."""

    def __init__(self, target: Path) -> None:
        self._target = target
        _check_replaceable(target)
        name = f"unfinished-{uuid.uuid4().hex[:8]}"
        self._memory = f"/vsimem/{name}"
        # Not by `tempfile`: on Windows its folders' files stay closed to other users when moved.
        self._folder = _real_path(target).with_name(name)
        self._folder.mkdir()
        self._older = self._folder / "~older"
        self._holds_older = False
        self.path = self._folder / target.name

    def memory_path(self) -> str:
        """Return the file's path in GDAL's memory, from where `flush` copies it."""
        if gdal.VSIStatL(self._memory) is None:
            gdal.Mkdir(self._memory, 0o755)
        return f"{self._memory}/{self._target.name}"

    def flush(self) -> None:
        """Write every byte to the disk. A network drive may report a failure only now."""
        for name in gdal.ReadDirRecursive(self._memory) or []:
            if name.endswith("/"):
                (self._folder / name).mkdir()
            else:
                _copy_from_memory(f"{self._memory}/{name}", self._folder / name)
        for staged in filter(Path.is_file, self._folder.rglob("*")):
            with staged.open("r+b") as file:
                os.fsync(file.fileno())

    def move(self, undo: ExitStack) -> None:
        """Move the older files aside and the new ones to their targets. `undo` reverses each move."""
        staged = self._folder.iterdir()
        targets = {new: _real_path(self._target.with_name(new.name)) for new in staged}
        self._older.mkdir()
        undo.callback(self._keep_unrestored_files)
        for old in [*targets.values(), *_sidecars(self._target)]:
            if old.exists():
                _check_replaceable(old)
                _move(old, self._older / old.name, undo)
        for new, target in targets.items():
            with suppress(OSError):  # there was no older file, or the drive keeps no permissions
                shutil.copymode(self._older / target.name, new)
            _move(new, target, undo)

    def discard(self) -> None:
        """Remove the folder, unless it holds older files that could not be restored."""
        if gdal.VSIStatL(self._memory) is not None:
            gdal.RmdirRecursive(self._memory)
        if not self._holds_older:
            shutil.rmtree(self._folder, ignore_errors=True)

    def _keep_unrestored_files(self) -> None:
        self._holds_older = any(self._older.iterdir())


@contextmanager
def reporting_failure(path: str) -> Iterator[None]:
    """Turn an `OSError` into a refusal that names the path and the cause."""
    try:
        yield
    except OSError as error:
        raise write_failure(path, _cause(error)) from None


def _cause(error: OSError) -> str:
    if error.errno in _DISK_FULL:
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
    """Raise `OSError` if the path is a read-only file, a folder or a device.

    Moving a file checks only its folder's permission, and would replace a device too.
    """
    if not path.exists():
        return
    if not path.is_file():
        raise FileExistsError(path)
    if not os.access(path, os.W_OK):
        raise PermissionError(path)


def _real_path(path: Path) -> Path:
    """Return a link's target, or else the absolute path.

    `Path.resolve` fails on some of Windows's virtual drives.
    """
    return Path(os.path.realpath(path)) if path.is_symlink() else path.absolute()


def _sidecars(path: Path) -> Iterator[Path]:
    """Yield the paths that a file's sidecar files may have."""
    for ending in _SIDECAR_ENDINGS:
        yield path.with_name(path.name + ending)
    for suffix in _SIDECAR_SUFFIXES.get(path.suffix.lower(), ()):
        yield path.with_suffix(suffix)
        yield path.with_suffix(suffix.upper())


def _move(source: Path, target: Path, undo: ExitStack) -> None:
    source.replace(target)
    undo.callback(_move_back, target, source)


def _move_back(source: Path, target: Path) -> None:
    with suppress(OSError):  # the first failure is the one to report
        source.replace(target)


def _can_write_to_memory(driver: str) -> bool:
    return bool(gdal.GetDriverByName(driver).GetMetadataItem(gdal.DCAP_VIRTUALIO) == "YES")


def _copy_from_memory(source: str, target: Path) -> None:
    memory = gdal.VSIFOpenL(source, "rb")
    try:
        with target.open("wb") as file:
            while chunk := gdal.VSIFReadL(1, _CHUNK_BYTES, memory):
                file.write(chunk)
    finally:
        gdal.VSIFCloseL(memory)
