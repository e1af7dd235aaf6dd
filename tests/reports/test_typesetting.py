"""Documents laid out on A4 pages."""

import pytest

from spheroid.reports import TEXT_WIDTH, Blank, Document, Signature, Text, spare_height, typeset


def texts_by_page(document):
    return [
        [shape for _, shapes in page for shape in shapes if isinstance(shape, Text)]
        for page in typeset(document, "{} of {}".format)
    ]


def words_by_page(document):
    return [[text.text for text in page] for page in texts_by_page(document)]


def with_rows(count):
    document = Document("Title", subject="Subject")
    document.table(((f"row {index}", "") for index in range(count)), header=("Name", "Value"))
    return document


def test_blocks_of_a_report_are_typeset_too():
    report = with_rows(1)
    report.heading("Part")
    report.paragraph("Words")
    report.warning("Beware")
    report.code("x = 1\ny = 2")
    top = ["Title", "Subject", "Name", "Value", "row 0"]
    assert words_by_page(report) == [[*top, "Part", "Words", "Beware", "x = 1", "y = 2", "1 of 1"]]


def test_further_page_repeats_the_title_and_the_tables_header():
    first, second = words_by_page(with_rows(100))
    assert second[:3] == ["Title. Subject", "Name", "Value"]
    assert (first[-1], second[-1]) == ("1 of 2", "2 of 2")
    assert [*first[4:-1], *second[3:-1]] == [f"row {index}" for index in range(100)]


@pytest.mark.parametrize("row_count", range(54, 62))
def test_signature_never_stands_alone_on_a_page(row_count):
    document = with_rows(row_count)
    document.blocks.append(Signature("Surveyor", [Blank("(date)", 0.2)]))
    pages = words_by_page(document)
    assert {f"row {row_count - 2}", f"row {row_count - 1}", "Surveyor"} <= set(pages[-1])
    assert (len(pages) == 1) == (spare_height(document) >= 0)


def test_long_words_are_wrapped_with_none_lost():
    document = Document("Title")
    document.paragraph("word " * 50 + "ж" * 200)
    ((_, *lines, _),) = texts_by_page(document)
    assert max(line.width for line in lines) <= TEXT_WIDTH
    assert "".join(line.text for line in lines).replace(" ", "") == "word" * 50 + "ж" * 200
