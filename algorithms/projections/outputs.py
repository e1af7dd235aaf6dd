"""The layers, figures and report that the projection algorithms give."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString, QgsWkbTypes

from ...geodesy import GeodesyError
from ...geodesy.projections.distortion import MILLION, Figures
from ...geodesy.projections.graticule import MOST_NODES, graticule_nodes
from ...toolkit.algorithm import Help, Results
from ...toolkit.crs import Crs
from ...toolkit.geometry import Vertices
from ...toolkit.job import Job, parameters
from ...toolkit.outputs import Column, Origin, open_styled, write_new_layer, write_report
from ...toolkit.text import refusal, tr
from .design import Design, ppm
from .maps import DistortionMap
from .nodes import NODE_COLUMNS, NodeTable, node_table, read_step
from .region import Region
from .report import design_report

ISOCOL_COLUMNS = (
    Column("scale"),
    Column("error_ppm"),
    Column("label", str),
    Column("quantity", str),
)
INDICATRIX_COLUMNS = (
    Column("lat"),
    Column("lon"),
    Column("scale_m"),
    Column("scale_n"),
    Column("scale_max"),
    Column("scale_min"),
    Column("scale_area"),
    Column("angular"),
)


def layers_help() -> Help:
    return [
        tr("Isocols are lines of equal scale. Their fields:"),
        {
            "scale": tr("the scale on the line"),
            "error_ppm": tr("its departure from 1, mm per km"),
            "label": tr("the line's label on the map"),
            "quantity": tr("which scale is shown, where the scale depends on direction"),
        },
        tr("Tissot's indicatrices are the images of small circles. Their fields:"),
        {
            "lat, lon": tr("the latitude and the longitude, °"),
            "scale_m, scale_n": tr("the scales along the meridian and the parallel"),
            "scale_max, scale_min": tr("the greatest and the least scale at the point"),
            "scale_area": tr("the scale of areas"),
            "angular": tr("the greatest change of an angle, °"),
        },
        tr("Graticule nodes are where parallels cross meridians. Their fields:"),
        {
            "lat, lon": tr("the latitude and the longitude, °"),
            "x_north, y_east": tr("X and Y in the projection, m"),
            "m, n": tr("the scales along the meridian and the parallel"),
            "p": tr("the scale of areas"),
            "omega": tr("the greatest change of an angle, °"),
            "converg": tr("the convergence of meridians, °"),
        },
    ]


def distortion_outputs() -> Iterator[Any]:
    help = tr("Labelled lines of equal scale, in the projection itself.")
    yield parameters.optional_sink(
        "ISOCOLS", tr("Isocols"), help, parameters.LINES, by_default=True
    )
    help = tr("The images of small circles, in the projection itself.")
    yield parameters.optional_sink(
        "INDICATRICES", tr("Tissot's indicatrices"), help, parameters.POLYGONS
    )
    help = tr(
        "Between the nodes, as 1, 30′ or 0 00 30. Left empty, a round step that gives up to 200 "
        "nodes. The limit is {limit} nodes.",
        limit=MOST_NODES,
    )
    yield parameters.text("STEP", tr("Graticule's step"), help)
    help = tr("X, Y, the scales and the convergence at the nodes that cover the territory.")
    yield parameters.optional_sink("NODES", tr("Graticule nodes"), help, parameters.POINTS)
    yield QgsProcessingOutputNumber("MAX_ERROR_PPM", tr("Largest scale error, ppm"))
    yield QgsProcessingOutputNumber("AIRY_KAVRAISKY_PPM", tr("Airy-Kavraisky criterion, ppm"))


def design_outputs(report_label: str) -> Iterator[Any]:
    yield parameters.text("NAME", tr("Name of the new system"), tr("As QGIS will show it."))
    yield from distortion_outputs()
    help = tr("The distortion, the formulas and constants, the graticule's nodes and the WKT.")
    yield parameters.report(report_label, help)
    yield QgsProcessingOutputString("CRS_WKT", tr("The new coordinate system, as WKT"))


def write_distortion(job: Job, region: Region, crs: Crs, figures: Figures) -> Results:
    if not np.isfinite(figures.airy_kavraisky):
        raise refusal("Part of the territory lies off the map of {crs}.", crs=crs.title)
    step = checked_step(job, region)  # first, so that a bad step leaves nothing written
    job.info(
        tr(
            "Scale from {least:.7f} to {greatest:.7f}: the largest error is {error} ppm. "
            "Airy-Kavraisky criterion: {airy} ppm.",
            least=figures.least_scale,
            greatest=figures.greatest_scale,
            error=ppm(figures.largest_error),
            airy=ppm(figures.airy_kavraisky),
        )
    )
    job.advance(70)
    results: Results = {
        "MAX_ERROR_PPM": figures.largest_error * MILLION,
        "AIRY_KAVRAISKY_PPM": figures.airy_kavraisky * MILLION,
    }
    picture = DistortionMap(region, crs.project)
    for name, draw, columns, kind in (
        ("ISOCOLS", picture.isocols, ISOCOL_COLUMNS, QgsWkbTypes.Type.MultiLineString),
        ("INDICATRICES", picture.indicatrices, INDICATRIX_COLUMNS, QgsWkbTypes.Type.Polygon),
    ):
        if job.is_given(name):
            geometries, values = draw()
            metres = Vertices(geometries)
            in_units = metres.moved_to(metres.northing / crs.unit, metres.easting / crs.unit)
            results[name] = write_new_layer(
                job, name, columns, values, in_units, kind, crs, Origin()
            )
            open_styled(job, results[name], name.lower())
    if job.is_given("NODES"):
        results["NODES"] = _write_nodes(job, node_table(crs, region.territory, step), crs)
    return results


def checked_step(job: Job, region: Region) -> float | None:
    """STEP in degrees, if it is given. One that cannot be used stops the run."""
    if not job.text("STEP").strip():
        return None
    try:
        step = read_step(job.text("STEP"))
    except GeodesyError as error:
        label = tr("Graticule's step")
        raise refusal("{label}: {fault}", label=label, fault=error.message) from None
    graticule_nodes(region.territory, step)
    return step


def _write_nodes(job: Job, nodes: NodeTable, crs: Crs) -> str:
    step = nodes.angle(nodes.step)
    job.info(tr("Graticule nodes: {count}, at a step of {step}.", count=len(nodes.lat), step=step))
    if nodes.caution:
        job.warn(nodes.caution)
    points = nodes.points(crs)
    kind = QgsWkbTypes.Type.Point
    return write_new_layer(job, "NODES", NODE_COLUMNS, nodes.values(), points, kind, crs, Origin())


def write_design(job: Job, design: Design) -> Results:
    job.advance(50)
    job.state(design.constants())
    results = write_distortion(job, design.region, design.crs, design.exported_figures)
    if design.caution:
        job.warn(design.caution)
    if design.shapefile_caution:
        job.info(design.shapefile_caution)
    results.update(
        write_report(job, lambda: design_report(design, checked_step(job, design.region)))
    )
    results["CRS_WKT"] = design.crs.wkt
    return results
