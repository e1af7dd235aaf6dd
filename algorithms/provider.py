"""The list of the plugin's algorithms, models and expression functions."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..toolkit import assets
from ..toolkit.expressions import Function
from ..toolkit.outputs import FieldSet
from .areas.divide_parcel import DivideParcel
from .areas.explication import ParcelExplication
from .areas.functions import area_functions
from .areas.parcel_area import ParcelArea
from .geodesics.direct_problem import DirectProblem
from .geodesics.ellipsoid_calculator import EllipsoidCalculator
from .geodesics.functions import angle_functions
from .geodesics.inverse_problem import InverseProblem
from .geodesics.solve_line import SolveLine
from .geodesics.solve_triangle import SolveTriangle
from .geoid.apply_geoid import ApplyGeoid
from .geoid.fit_geoid import FitGeoid
from .geoid.geoid_profile import GeoidProfile
from .importers.import_cadastral_xml import ImportCadastralXml
from .importers.import_catalogue import ImportCatalogue
from .models import load_model, model_files
from .parcels.check_parcels import CheckParcels
from .parcels.fit_parcel import FitParcel
from .parcels.merge_parcels import MergeParcels
from .projections.conformal_projection import DesignConformalProjection
from .projections.map_distortion import MapDistortion
from .projections.variable_scale_conic import DesignConicProjection
from .sheets.assign_sheets import AssignSheets
from .sheets.functions import sheet_functions
from .sheets.sheet_grid import SheetGrid
from .sheets.sheets_by_name import SheetsByName
from .sheets.squares.assign_plan_sheets import AssignPlanSheets
from .sheets.squares.plan_sheet_grid import PlanSheetGrid
from .statements.parcel_statement import ParcelStatement
from .transformations.fit_common_points import FitCommonPoints
from .zones.add_coordinates import AddCoordinates
from .zones.convert_point import ConvertPoint
from .zones.functions import zone_functions
from .zones.local_system import LocalSystem
from .zones.repair_coordinates import RepairCoordinates
from .zones.reproject_to_zone import ReprojectToZone
from .zones.split_by_zone import SplitByZone

ALGORITHMS = (
    ReprojectToZone,
    SplitByZone,
    AddCoordinates,
    ConvertPoint,
    RepairCoordinates,
    LocalSystem,
    ParcelArea,
    ParcelExplication,
    DivideParcel,
    MergeParcels,
    SheetGrid,
    SheetsByName,
    AssignSheets,
    PlanSheetGrid,
    AssignPlanSheets,
    DesignConformalProjection,
    DesignConicProjection,
    MapDistortion,
    InverseProblem,
    DirectProblem,
    SolveLine,
    SolveTriangle,
    EllipsoidCalculator,
    GeoidProfile,
    FitGeoid,
    ApplyGeoid,
    ImportCatalogue,
    ImportCadastralXml,
    FitCommonPoints,
    FitParcel,
    ParcelStatement,
    CheckParcels,
)


def field_sets() -> list[FieldSet]:
    """Return the output fields of all algorithms. A set that several write is listed once."""
    declared = (own for algorithm in ALGORITHMS for own in algorithm(field_sets).field_sets())
    return list({(*own.fields, own.is_ambiguous, own.flag): own for own in declared}.values())


def expression_functions() -> list[Function]:
    """Return the expression functions of all subjects."""
    return [*zone_functions(), *area_functions(), *sheet_functions(), *angle_functions()]


class Provider(QgsProcessingProvider):
    """The Processing provider `spheroid`, which holds `ALGORITHMS` and the shipped models."""

    ID = "spheroid"

    def id(self) -> str:
        return self.ID

    def name(self) -> str:
        return "Spheroid"

    def icon(self) -> QIcon:
        return assets.icon("spheroid")

    def svgIconPath(self) -> str:
        return assets.icon_path("spheroid")

    def loadAlgorithms(self) -> None:
        # QGIS calls this before it lists the provider, when models cannot find their steps yet.
        if QgsApplication.processingRegistry().providerById(self.ID) is None:
            return
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm(field_sets))
        for file in model_files():
            self.addAlgorithm(load_model(file))
