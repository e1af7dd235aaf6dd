import pytest

import pdf_reader
from support import (
    run,
)


@pytest.fixture
def pdf(tmp_path):
    return tmp_path / "відомість.pdf"


@pytest.fixture
def printed(pdf):
    """Runs the algorithm, and gives each page's text."""

    def printed(layer, **settings):
        printed.outcome = run("parcelstatement", layer, PDF=pdf, **settings)
        return pdf_reader.pages(pdf)

    return printed
