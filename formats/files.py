"""The first stage of every reader: checking a file's size, and decoding its bytes as text."""

from __future__ import annotations

import codecs
import re
from pathlib import Path
from typing import NamedTuple

from ..geodesy import GeodesyError

MAX_FILE_SIZE = 200_000_000  # bytes
# The first bytes of Microsoft's old documents, .xls among them, and of ZIP archives such as .xlsx.
OLE_MARK = b"\xd0\xcf\x11\xe0"
ZIP_MARK = b"PK\3\4"

_FIRST_BYTES = 1000  # enough for a mark or an XML declaration
_UTF_16_SAMPLE_BYTES = 2000
_SAMPLE_BYTES = 100_000  # of the bytes above ASCII, from which the encoding is guessed
_UTF_16_ZERO_RATIO = 5  # in UTF-16, over one byte in so many is a zero on one side of its pair
_UTF_8_DAMAGE_RATIO = 5  # in damaged UTF-8, at most one character in so many cannot be decoded
# Byte-order marks, zero-width spaces, and the control codes that instruments and DOS leave behind.
_INVISIBLE = re.compile("[\ufeff\u200b\0-\x08\x0b\x0c\x0e-\x1f]")


class Text(NamedTuple):
    """A decoded file, without invisible characters."""

    content: str  # every line ends in "\n"
    encoding: str
    is_damaged: bool  # some bytes are invalid in that encoding, and were replaced by U+FFFD


class InputFile:
    """A user's file, which is decoded only once however many readers use it."""

    def __init__(self, path: str) -> None:
        self.path = path
        self._texts: dict[str, Text] = {}  # by the encoding asked for

    def text(self, encoding: str = "", may_be_damaged: bool = False) -> Text:
        """Return the text in the encoding given, or else in the one detected.

        Bytes that are invalid in the encoding raise `GeodesyError`, unless `may_be_damaged`.
        """
        if encoding not in self._texts:
            self._texts[encoding] = _decode(self.path, encoding)
        text = self._texts[encoding]
        if text.is_damaged and not may_be_damaged:
            raise _not_text(text.encoding)
        return text


def first_bytes(path: str) -> bytes:
    """Return the start of a file. Raise `GeodesyError` if it cannot be opened, or is too large."""
    try:
        size = Path(path).stat().st_size
        with Path(path).open("rb") as file:
            start = file.read(_FIRST_BYTES)
    except OSError as error:
        raise GeodesyError(
            "Cannot read “{path}”: {cause}", path=path, cause=error.strerror
        ) from None
    if size > MAX_FILE_SIZE:
        raise GeodesyError("The file has {size} MB; the limit is 200 MB.", size=size // 1_000_000)
    return start


def _decode(path: str, encoding: str) -> Text:
    if first_bytes(path).startswith((OLE_MARK, ZIP_MARK, b"%PDF", b"{\\rtf")):
        raise GeodesyError(
            "This is a document or an archive, not plain text. Unpack it, or copy its table into "
            "a text file or a workbook."
        )
    data = Path(path).read_bytes()
    encoding = encoding or _detect_encoding(data)
    try:
        content, is_damaged = _characters(data, encoding)
    except (ValueError, LookupError):
        raise _not_text(encoding) from None
    content = re.sub(
        r"\r+\n?", lambda ends: "\n" if "\n" in ends[0] else "\n" * len(ends[0]), content
    )
    return Text(_INVISIBLE.sub("", content), encoding, is_damaged)


def _characters(data: bytes, encoding: str) -> tuple[str, bool]:
    """Return the decoded bytes, and whether any had to be replaced."""
    try:
        return data.decode(encoding), False
    except UnicodeDecodeError:
        return data.decode(encoding, "replace"), True


def _not_text(encoding: str) -> GeodesyError:
    return GeodesyError("The file is not text in {encoding}. Name its encoding.", encoding=encoding)


def _detect_encoding(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "UTF-32"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "UTF-16"
    start = data[:_UTF_16_SAMPLE_BYTES]
    even_zeros = start[::2].count(0)
    odd_zeros = start[1::2].count(0)
    if abs(even_zeros - odd_zeros) > len(start) / _UTF_16_ZERO_RATIO:
        return "UTF-16-BE" if even_zeros > odd_zeros else "UTF-16-LE"
    non_ascii = b" ".join(re.findall(rb"[\x80-\xff]+", data))[:_SAMPLE_BYTES]
    # UTF-8 with a damaged byte would pass for windows-1251, with every name garbled.
    as_utf8 = non_ascii.decode("utf-8", "replace").replace(" ", "")
    if len(as_utf8) >= _UTF_8_DAMAGE_RATIO * as_utf8.count("\ufffd"):
        return "UTF-8"
    return "cp866" if _is_from_dos(non_ascii) else "windows-1251"


def _is_from_dos(non_ascii: bytes) -> bool:
    """Return whether bytes above ASCII are in cp866: it gives a table's ruled line, or more words."""

    def letters_in_words(encoding: str) -> int:
        words = re.findall("[а-яіїєґ]{3,}", non_ascii.decode(encoding, "replace"), re.IGNORECASE)
        return sum(map(len, words))

    has_ruling = re.search("[─═]{6}", non_ascii.decode("cp866")) is not None
    return has_ruling or letters_in_words("cp866") > letters_in_words("windows-1251")
