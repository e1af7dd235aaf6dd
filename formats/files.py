"""The first stage of every reader: a file within the limit, and its bytes as text."""

from __future__ import annotations

import codecs
import re
from pathlib import Path
from typing import NamedTuple

from ..geodesy import GeodesyError

LARGEST_FILE = 200_000_000
# The first bytes of Microsoft's old documents, .xls among them, and of ZIP archives such as .xlsx.
OLE_MARK = b"\xd0\xcf\x11\xe0"
ZIP_MARK = b"PK\3\4"

_SAMPLE_BYTES = 100_000
# Byte-order marks, zero-width spaces, and the control codes that instruments and DOS leave behind.
_INVISIBLE = re.compile("[\ufeff\u200b\0-\x08\x0b\x0c\x0e-\x1f]")


class Text(NamedTuple):
    content: str  # every line ends in "\n"
    encoding: str


def first_bytes(path: str) -> bytes:
    """The start of a file. One that cannot be opened, or is over the limit, is refused."""
    try:
        size = Path(path).stat().st_size
        with Path(path).open("rb") as file:
            start = file.read(1000)
    except OSError as error:
        raise GeodesyError(
            "Cannot read “{path}”: {cause}", path=path, cause=error.strerror
        ) from None
    if size > LARGEST_FILE:
        raise GeodesyError("The file has {size} MB; the limit is 200 MB.", size=size // 1_000_000)
    return start


def read_text(path: str, encoding: str = "", errors: str = "strict") -> Text:
    """Decode a file in the encoding given, or else in the one that it marks or shows."""
    if first_bytes(path).startswith((OLE_MARK, ZIP_MARK, b"%PDF", b"{\\rtf")):
        raise GeodesyError(
            "This is a document or an archive, not plain text. Unpack it, or copy its table into "
            "a text file or a workbook."
        )
    data = Path(path).read_bytes()
    encoding = encoding or _evident_encoding(data)
    try:
        content = data.decode(encoding, errors)
    except (ValueError, LookupError):
        raise GeodesyError(
            "The file is not text in {encoding}. Name its encoding.", encoding=encoding
        ) from None
    content = re.sub(
        r"\r+\n?", lambda ends: "\n" if "\n" in ends[0] else "\n" * len(ends[0]), content
    )
    return Text(_INVISIBLE.sub("", content), encoding)


def _evident_encoding(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "UTF-32"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "UTF-16"
    start = data[:2000]
    even_zeros = start[::2].count(0)
    odd_zeros = start[1::2].count(0)
    if abs(even_zeros - odd_zeros) > len(start) / 5:
        return "UTF-16-BE" if even_zeros > odd_zeros else "UTF-16-LE"
    wide = b" ".join(re.findall(rb"[\x80-\xff]+", data))[:_SAMPLE_BYTES]
    # UTF-8 with a damaged byte would pass for windows-1251, with every name garbled.
    as_utf8 = wide.decode("utf-8", "replace").replace(" ", "")
    if len(as_utf8) >= 5 * as_utf8.count("\ufffd"):
        return "UTF-8"
    return "cp866" if _is_from_dos(wide) else "windows-1251"


def _is_from_dos(wide: bytes) -> bool:
    """Whether bytes above ASCII are DOS Cyrillic: they draw a ruled line, or spell more words so."""

    def letters_in_words(encoding: str) -> int:
        words = re.findall("[а-яіїєґ]{3,}", wide.decode(encoding, "replace"), re.IGNORECASE)
        return sum(map(len, words))

    has_ruling = re.search("[─═]{6}", wide.decode("cp866")) is not None
    return has_ruling or letters_in_words("cp866") > letters_in_words("windows-1251")
