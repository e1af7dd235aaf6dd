"""A written HTML report, read back as its reader sees it."""

import re
from html import unescape
from pathlib import Path


def table_rows(path):
    """The cells of every row of every table."""
    rows = re.findall(r"<tr.*?</tr>", Path(path).read_text("utf-8"))
    return [list(map(unescape, re.findall(r"<t[dh][^>]*>(.*?)</t[dh]>", row))) for row in rows]


def value_of(text):
    """A number; of an angle, its seconds."""
    if angle := re.fullmatch(r"(-?)(\d+)°(\d\d)′([\d.]+)″", text):
        seconds = int(angle[2]) * 3600 + int(angle[3]) * 60 + float(angle[4])
        return -seconds if angle[1] else seconds
    return float(text.rpartition(" = ")[2].removesuffix("″"))
