"""Documents as HTML, read back with a parser."""

from dataclasses import dataclass, field
from html.parser import HTMLParser

import pytest

from spheroid.geodesy.cancelling import Cancelled, cancellable
from spheroid.reports import (
    Align,
    Blank,
    Circle,
    Document,
    Drawing,
    Heading,
    HtmlFile,
    Line,
    Listing,
    Note,
    Row,
    Signature,
    StyleSheet,
    Table,
    TableColumn,
    Text,
    WarningText,
    as_html,
)
from spheroid.reports.blocks import Code, Paragraph

LIKE_MARKUP = '<b>A&amp;B</b> "п\'ять" </td></text></title>'


@dataclass
class Element:
    tag: str
    attributes: dict = field(default_factory=dict)
    text: str = ""  # up to the next tag


class Parsed(HTMLParser):
    def __init__(self, file):
        super().__init__()
        self.elements = []
        self._open = Element("")
        self.feed(file.decode())

    def handle_starttag(self, tag, attrs):
        self._open = Element(tag, dict(attrs))
        self.elements.append(self._open)

    def handle_endtag(self, tag):
        self._open = Element("")

    def handle_data(self, data):
        self._open.text += data

    def all(self, *tags):
        return [element for element in self.elements if element.tag in tags]


def written(*blocks):
    return Parsed(as_html(Document("Title", blocks=list(blocks))))


def with_every_text(text, style_sheet=StyleSheet.REPORT):
    """A document that has the text in 16 elements: in each that can hold one."""
    blocks = [
        *(kind(text) for kind in (Heading, Paragraph, WarningText, Note, Code)),
        Listing([text]),
        Table([TableColumn(text), TableColumn("")], [Row([text, ""]), Row([text])]),
        Drawing(10, 10, [Text(text, 0, 3)]),
        Signature(text, [Blank(text, 0.5, text)]),
    ]
    return Document(text, style_sheet, text, blocks)


def test_every_text_stays_text():
    parsed = Parsed(as_html(with_every_text(LIKE_MARKUP)))
    plain = Parsed(as_html(with_every_text("plain")))
    assert [element.tag for element in parsed.elements] == [each.tag for each in plain.elements]
    assert [element.text for element in parsed.elements].count(LIKE_MARKUP) == 16


def test_looks_differ_only_in_the_style_sheet():
    files = [as_html(with_every_text("text", style_sheet)) for style_sheet in StyleSheet]
    assert len(set(files)) == 4
    assert len({file.partition(b"</style>")[2] for file in files}) == 1


def test_each_method_appends_its_block():
    report = Document("Title")
    report.heading("Part")
    report.paragraph("Words")
    report.warning("Beware")
    report.code("x = 1\ny = 2")
    report.drawing(Drawing(10, 10, []))
    _, *elements, svg = Parsed(as_html(report)).all("h1", "h2", "p", "pre", "svg")
    assert elements == [
        Element("h2", {}, "Part"),
        Element("p", {}, "Words"),
        Element("p", {"class": "warning"}, "Beware"),
        Element("pre", {}, "x = 1\ny = 2"),
    ]
    assert svg.tag == "svg"


@pytest.mark.parametrize("header", [(), ("", "Name", "Value")])
def test_text_columns_are_aligned_left(header):
    report = Document("Title")
    report.table(iter([(1, "a", 2.5)]), header, text_columns=2)
    parsed = Parsed(as_html(report))
    left = {"class": "left"}
    assert [cell.text for cell in parsed.all("th")] == list(header)
    assert parsed.all("td") == [
        Element("td", left, "1"),
        Element("td", left, "a"),
        Element("td", {}, "2.5"),
    ]
    assert parsed.all("col") == []


def test_single_cell_spans_columns_of_given_widths():
    columns = [TableColumn("", 0.25), TableColumn("", 0.75)]
    parsed = written(Table(columns, [Row(["Hole 1"], is_bold=True)]))
    assert [col.attributes["style"] for col in parsed.all("col")] == [
        "width: 25.0%",
        "width: 75.0%",
    ]
    assert parsed.all("tr", "td") == [
        Element("tr", {"class": "bold"}),
        Element("td", {"colspan": "2", "class": "left"}, "Hole 1"),
    ]


def test_each_document_of_a_file_has_its_own_section():
    file = HtmlFile("Statements", StyleSheet.STATEMENT)
    for subject in ("First", "Second"):
        file.add(Document("Statement", subject=subject))
    parsed = Parsed(file.as_file())
    texts = [element.text for element in parsed.all("title", "h1", "p")]
    assert texts == ["Statements", "Statement", "First", "Statement", "Second"]
    assert len(parsed.all("section")) == 2


def test_drawing_is_in_millimetres_and_keeps_its_paint():
    shapes = [
        Line([1 + 2j, 3 + 4j], dashes=(1.4, 0.8), colour="#123"),
        Circle(5 + 6j, 2, colour="", fill="#456", opacity=0.8),
        Text("N", 7 + 8j, 3, Align.RIGHT, colour="#789"),
    ]
    parsed = written(Drawing(180, 75, shapes))
    expected = {
        "svg": {"width": "180.00mm", "viewbox": "0 0 180.00 75.00"},
        "polyline": {"points": "1.00,2.00 3.00,4.00", "fill": "none", "stroke": "#123"},
        "circle": {"cx": "5.00", "r": "2", "stroke": "none", "fill": "#456", "fill-opacity": "0.8"},
        "text": {"text-anchor": "end", "fill": "#789"},
    }
    for tag, attributes in expected.items():
        (element,) = parsed.all(tag)
        assert {name: element.attributes[name] for name in attributes} == attributes


def test_cancel_stops_a_table_while_it_is_built_or_written():
    report = Document("Title")
    report.table([(1, 2)])
    with cancellable(lambda: True):
        with pytest.raises(Cancelled):
            report.table([(1, 2)])
        with pytest.raises(Cancelled):
            as_html(report)


def test_cells_beyond_the_header_are_kept():
    document = Document("Title")
    document.table([(1, 2, 3)], header=("a", "b"))
    assert b"<td>2</td><td>3</td>" in as_html(document)
