"""What a file is, and its key figures."""

from collections.abc import Callable

from cierzo.errors import InputError, QuestionError
from cierzo.formats.curve_table import curve_columns
from cierzo.formats.documents import with_includes
from cierzo.formats.files import Files, suffix_of
from cierzo.formats.plant_model import read_model
from cierzo.formats.recognise import container_of, document_kind, table_kind, table_of
from cierzo.formats.series import read_exclusions
from cierzo.formats.study_file import is_zipped_study, read_sent_study, read_study
from cierzo.formats.summary.figures import Figures, FileSummary
from cierzo.formats.summary.site import of_geometry, of_map, of_terrain
from cierzo.formats.summary.turbine import of_turbine, of_turbine_xml
from cierzo.formats.summary.wind import of_atlas, of_climate, of_series, of_wind_grid
from cierzo.study.document import StudyDraft
from cierzo.study.frame import crs_name
from cierzo.study.turbines import CurveColumns
from cierzo.study.wind import DateOrder


def _study(study: StudyDraft, label: str) -> FileSummary:
    figures: Figures = {
        "crs": crs_name(study.crs),
        "turbine_types": len(study.turbines),
        "turbines_in_layout": len(study.layout),
    }
    return FileSummary(kind="study", format=label, name=study.name, figures=figures)


def _plant_model(name: str, files: Files) -> FileSummary:
    model = files.read(name, read_model)
    figures: Figures = {
        "turbines": len(model.layout),
        "rated_kw": float(model.rated_kw.sum()),
        "calibrations": len(model.calibrations),
        "start": str(model.calibrations[0].first_day),
        "end": str(model.calibrations[-1].last_day),
    }
    return FileSummary(kind="plant_model", format="Model of a plant", name=model.name, figures=figures)


def _document(name: str, files: Files) -> FileSummary:
    kind = document_kind(name, files)
    if kind in ("study", "system"):
        label = "Cierzo study" if kind == "study" else "windIO wind energy system"
        return _study(read_study(StudyDraft, name, files), label)
    if kind == "turbine":
        summary = of_turbine(name, files, "windIO turbine")
    else:
        summary = of_climate(name, files, "windIO energy resource") if kind == "resource" else of_geometry(name, files)
    summary.name = str(with_includes(name, files).get("name") or "")[:200] or None
    return summary


def _table(name: str, files: Files, dates: DateOrder | None, sectors: int) -> FileSummary:
    table = table_of(name, files)
    kind = files.remembered((name, table_kind), lambda: table_kind(table))
    if kind == "periods":
        return FileSummary(
            kind="periods", format="Periods to leave out", figures={"periods": len(read_exclusions(table, dates))}
        )
    if kind == "rose":
        return of_climate(name, files, "Wind rose table")
    if kind == "curve":
        summary, used = of_turbine(name, files, "Power curve table"), curve_columns(table, CurveColumns())
        summary.figures |= {f"{role}_column": table.names[column] for role, column in used.items()}
        summary.headings = table.names
        return summary
    try:
        return of_series(name, files, dates, sectors) if kind == "series" else of_geometry(name, files)
    except QuestionError as error:
        return FileSummary(kind="geometry", format=table.format, headings=table.names, question=str(error))


_SUMMARIES: dict[str, Callable[[str, Files], FileSummary]] = {
    "tab": lambda name, files: of_climate(name, files, "WAsP observed wind climate"),
    "lib": of_atlas,
    "resource": of_wind_grid,
    "surfer_resource": of_wind_grid,
    "map": of_map,
    "grid": of_terrain,
    "turbine_xml": of_turbine_xml,
    "gis": of_geometry,
    "document": _document,
    "plant_model": _plant_model,
}


def summarise(name: str, files: Files, dates: DateOrder | None = None, sectors: int = 12) -> FileSummary:
    if suffix_of(name) in (".shx", ".dbf", ".prj", ".cpg"):
        raise InputError(f"{name}: this only accompanies another file, such as a .shp. Give that one.")
    if suffix_of(name) == ".zip" and files.read(name, is_zipped_study):
        return _study(read_sent_study(StudyDraft, {name: files.parts(name)[".zip"]}), "Study with its files")
    container = container_of(name, files)
    return _table(name, files, dates, sectors) if container == "table" else _SUMMARIES[container](name, files)
