"""Real failures of the disk."""

import os
import resource
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

NOBODY = 65534


@contextmanager
def room_for(size):
    """The system refuses to let any file grow past so many bytes, as a full disk does."""
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


@contextmanager
def ordinary_users_folder():
    """A new folder, in which permissions hold: root, whom they do not stop, becomes nobody."""
    is_root = os.getuid() == 0
    with TemporaryDirectory(dir="/tmp") as folder:
        if is_root:
            os.chown(folder, NOBODY, NOBODY)
            os.setresuid(NOBODY, NOBODY, 0)
        try:
            yield Path(folder)
        finally:
            if is_root:
                os.setresuid(0, 0, 0)


def contents(folder):
    """All that a folder holds, by name."""
    return {path.name: path.is_file() and path.read_bytes() for path in folder.iterdir()}
