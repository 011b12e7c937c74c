"""A project's uploads."""

from typing import Annotated, Any

import shapely
from fastapi import APIRouter, Depends, HTTPException, Query, UploadFile
from pydantic import Field

from cierzo.api.access import UseProject, UseServices, UseSession
from cierzo.api.schemas import FeaturePublic, FileFeatures, FilePublic
from cierzo.errors import InputError
from cierzo.formats.files import MAX_FILE_BYTES, Files, base_name
from cierzo.formats.resolve_features import Use, inline_geometry, keys_of, read_features
from cierzo.formats.sources import Sources
from cierzo.formats.summary import summarise
from cierzo.formats.summary.figures import FileSummary
from cierzo.formats.text import is_number, number, one_line
from cierzo.notices import notice
from cierzo.store import projects, uploads
from cierzo.study.frame import LONLAT, transform_vertices
from cierzo.study.geometry import Geometry, GeometryFile
from cierzo.study.land import FAR_KM
from cierzo.study.section import Crs, Name, Section
from cierzo.study.wind import DateOrder

router = APIRouter(prefix="/projects/{project_id}/files", tags=["files"])


def _sent_files(files: list[UploadFile]) -> dict[str, bytes]:
    contents = {}
    for file in files:
        name = one_line(base_name(file.filename or ""))
        if not name.strip("."):
            raise InputError("A file was sent without a name.")
        if name in contents:
            raise InputError(f"{name}: two files of this name were sent. Rename one, or send them as a zip archive.")
        if (file.size or 0) > MAX_FILE_BYTES:
            raise InputError(f"{name}: it is larger than the limit of {MAX_FILE_BYTES >> 20} MB.")
        contents[name] = file.file.read()
    return contents


def _files_with(name: str, project: UseProject, session: UseSession, services: UseServices) -> Files:
    if name not in {upload.name for upload in uploads.listed(session, project.id)}:
        raise HTTPException(404, "The project has no such file.")
    return uploads.files_of(services.database, project.id)


SentFiles = Annotated[dict[str, bytes], Depends(_sent_files)]
UseFiles = Annotated[Files, Depends(_files_with)]


@router.get("")
def list_files(project: UseProject, session: UseSession) -> list[FilePublic]:
    return [FilePublic(name=each.name, size_bytes=each.size_bytes) for each in uploads.listed(session, project.id)]


@router.post("", status_code=201)
def upload_files(project: UseProject, contents: SentFiles, session: UseSession) -> list[FilePublic]:
    """Send a shapefile's parts together. An upload is never replaced: a new file with a taken name is numbered."""
    return [
        FilePublic(name=each.name, size_bytes=each.size_bytes) for each in uploads.add(session, project.id, contents)
    ]


@router.get("/{name}")
def inspect_file(name: str, files: UseFiles, dates: DateOrder | None = None) -> FileSummary:
    return summarise(name, files, dates)


class Reading(Section):
    use: Use = Field("zones", description="What the features are for. Only those that suit it are read.")
    crs: Crs | None = Field(None, description="Overrides the file's coordinate system.")
    layer: Name | None = None
    columns: list[Name] | None = Field(None, min_length=2, max_length=2, description="Of x and y, in a table.")
    swap_xy: bool = False


def _numbers(cells: dict[str, Any]) -> dict[str, float]:
    return {key: number(str(value)) for key, value in cells.items() if is_number(str(value))}


@router.get("/{name}/features")
def read_file_features(
    name: str, files: UseFiles, project: UseProject, services: UseServices, reading: Annotated[Reading, Query()]
) -> FileFeatures:
    study = projects.study_of(services.database, project)
    sources, source = Sources.of(study), GeometryFile(file=name, **reading.model_dump(exclude={"use"}))
    inline_geometry(study, sources)
    sources.notices.clear()
    found = read_features(source, reading.use, LONLAT, sources, transform_vertices)
    features = [FeaturePublic(name=f.name, geometry=Geometry.of(f.shape), values=_numbers(keys_of(f))) for f in found]
    if sources.site_lonlat is not None:
        middle = shapely.box(*shapely.total_bounds([each.shape for each in found])).centroid
        if (distance_km := sources.distance_km(middle.x, middle.y)) > FAR_KM:
            sources.notices.append(notice("far_feature", name=name, distance_km=round(distance_km)))
    return FileFeatures(features=features, warnings=sources.notices)
