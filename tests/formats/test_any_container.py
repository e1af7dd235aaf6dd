"""Random parcels in every container give back their corners, and damage never gives a traceback."""

import math
import random
import zipfile
from io import BytesIO

import pytest
from containers import (
    HEADER,
    cell,
    docx,
    dxf,
    entity,
    hatch,
    kml,
    kml_polygon,
    odt,
    paragraph,
    placemark,
    point_rows,
    polyline,
    table,
    text_run,
    zipped,
)

from spheroid.formats import InputFile
from spheroid.formats.catalogue import CatalogueFile, Settings, list_rows, parse_catalogue
from spheroid.geodesy import GeodesyError


def random_rings(rng, north, east, size, decimals):
    """Star-shaped rings in a row."""
    rings = []
    for place in range(rng.randint(1, 4)):
        count = rng.randint(3, 9)
        angles = [math.tau * (corner + rng.random() / 2) / count for corner in range(count)]
        radii = [size * rng.uniform(0.5, 1) for _ in angles]
        rings.append(
            [
                (
                    round(north + radius * math.cos(angle), decimals),
                    round(east + 3 * size * place + radius * math.sin(angle), decimals),
                )
                for angle, radius in zip(angles, radii)
            ]
        )
    return rings


def as_docx(rng, rings):
    def in_runs(text):
        cut = rng.randint(0, len(text))
        deleted = "<w:del><w:r><w:delText>1</w:delText></w:r></w:del>" * rng.randint(0, 1)
        return paragraph(text_run(text[:cut]) + deleted + text_run(text[cut:]))

    def merged(text):
        return cell(in_runs(text), f'<w:gridSpan w:val="{rng.randint(1, 3)}"/>')

    forms = [
        lambda rows: table([list(map(merged, cells)) for cells in rows]),
        lambda rows: table([rows[0], ["\n".join(column) for column in zip(*rows[1:])]]),
        lambda rows: table([[table(rows) + paragraph()]]),
        lambda rows: table(rows[:3]) + paragraph() + table(rows[3:])
        if len(rows) > 9
        else table(rows),
        lambda rows: "".join(paragraph("\t".join(cells)) for cells in rows),
        lambda rows: "".join(paragraph("   ".join(cells)) for cells in rows),
    ]
    form = rng.choice(forms)
    other = table([["1", "Рілля", "0,25"], ["2", "Сад", "0,10"]])
    prose = [paragraph("Роботи виконано у 2021 році.")] * rng.choice([0, 3, 320])
    blocks = [*prose, other] * rng.randint(0, 1)
    for number, ring in enumerate(rings, 1):
        blocks += [paragraph(f"Ділянка {number}"), form([HEADER, *point_rows(ring)])]
        blocks += [paragraph(), other] * rng.randint(0, 1)
    return docx(*blocks, *prose)


def as_odt(rng, rings):
    def row(cells):
        xml = "".join(f"<table:table-cell><text:p>{c}</text:p></table:table-cell>" for c in cells)
        return f"<table:table-row>{xml}</table:table-row>"

    return odt(
        "".join(
            f"<text:h>Ділянка {number}</text:h>{'<text:p/>' * rng.randint(0, 2)}"
            f"<table:table>{''.join(map(row, [HEADER, *point_rows(ring)]))}</table:table>"
            for number, ring in enumerate(rings, 1)
        )
    )


def as_dxf(rng, rings):
    def as_lines(ring):
        sides = zip(ring, [*ring[1:], ring[0]])
        return "".join(entity("LINE", (11, end[1]), (21, end[0]), at=start) for start, end in sides)

    forms = [
        polyline,
        lambda ring: polyline(ring, old=True),
        lambda ring: polyline([*ring, ring[0]], closed=rng.random() < 0.5),
        lambda ring: hatch(ring) + polyline(ring),
        as_lines,
    ]
    content = dxf(*(rng.choice(forms)(ring) for ring in rings))
    return content.replace("\n", rng.choice(["\n", "\r\n"])).encode()


def as_kml(rng, rings):
    marks = (placemark(rng.choice(["", "А", "Б"]), kml_polygon(ring)) for ring in rings)
    return kml(*(rng.choice(["{}", "<Folder>{}</Folder>"]).format(mark) for mark in marks)).encode()


WRITERS = [as_docx, as_odt, as_dxf, as_kml]


def random_file(rng, write):
    place = (50.2, 30.2, 0.001, 8) if write is as_kml else (5562300, 3351200, 100, 2)
    rings = random_rings(rng, *place)
    return rings, write(rng, rings)


def read(data):
    file = CatalogueFile(InputFile("file", data))
    list_rows(file, Settings())
    return parse_catalogue(file, Settings(for_shapes=True))


@pytest.mark.parametrize("write", WRITERS)
def test_corners_come_back(write):
    for seed in range(30):
        rng = random.Random(seed)
        rings, data = random_file(rng, write)
        catalogue = read(zipped({"а": data}) if rng.random() < 0.3 else data)
        parcels = [[ring.points for ring in parcel.rings] for parcel in catalogue.parcels]
        assert [list(map(catalogue.point, ring)) for (ring,) in parcels] == rings, seed


def damaged(rng, data):
    start = rng.randrange(len(data))
    other = rng.randrange(len(data))
    patch = rng.choice([b"", b"9", b"-", b"\n", data[other : other + rng.randint(1, 40)]])
    return data[:start] + patch + data[start + rng.choice([0, 1, 1, 30]) :]


@pytest.mark.parametrize("write", WRITERS)
def test_damaged_file_is_read_or_refused(write):
    refusals = 0
    for seed in range(100):
        rng = random.Random(seed)
        _, data = random_file(rng, write)
        if data.startswith(b"PK") and seed % 4:
            with zipfile.ZipFile(BytesIO(data)) as archive:
                data = zipped({n: damaged(rng, archive.read(n)) for n in archive.namelist()})
        else:
            data = damaged(rng, data)
        try:
            assert read(data).lines, seed
        except GeodesyError:
            refusals += 1
    assert 0 < refusals < 100
