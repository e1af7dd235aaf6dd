"""A PDF as Poppler's programs read it. They share no code with Qt, which wrote it."""

import html
import re
import subprocess
from typing import NamedTuple

import numpy as np

MILLIMETRES_IN_POINT = 25.4 / 72


class Word(NamedTuple):
    """Millimetres from the page's top left corner."""

    text: str
    left: float
    top: float
    right: float
    bottom: float

    @property
    def middle(self):
        return complex(self.left + self.right, self.top + self.bottom) / 2


def _output(*command):
    done = subprocess.run(list(map(str, command)), capture_output=True, check=True)
    assert b"Error" not in done.stderr
    return done.stdout


def info(path):
    lines = _output("pdfinfo", path).decode().splitlines()
    return {key: value.strip() for key, _, value in (line.partition(":") for line in lines)}


def pages(path):
    """Each page's text, with a row of a table on one line and single spaces."""
    *texts, _ = _output("pdftotext", "-layout", path, "-").decode().split("\f")
    texts = [re.sub(" *– *", " – ", text) for text in texts]  # Poppler closes up "1 – 2"
    return ["\n".join(" ".join(line.split()) for line in text.splitlines()) for text in texts]


def words(path, page=1):
    listing = _output("pdftotext", "-bbox", "-f", page, "-l", page, path, "-").decode()
    found = re.findall(r'xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)<', listing)
    return [
        Word(html.unescape(text), *(float(value) * MILLIMETRES_IN_POINT for value in box))
        for *box, text in found
    ]


def ink(path, dots_in_millimetre):
    """The first page as rows of True for black."""
    image = _output("pdftoppm", "-gray", "-l", 1, "-r", 25.4 * dots_in_millimetre, path)
    _, size, _, data = image.split(b"\n", 3)
    width, height = map(int, size.split())
    return np.frombuffer(data, np.uint8).reshape(height, width) < 128
