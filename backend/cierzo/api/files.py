"""A project's uploads."""

from typing import Annotated

from fastapi import APIRouter, Depends, HTTPException, Query, UploadFile

from cierzo.api.access import UseProject, UseServices, UseSession
from cierzo.api.schemas import FeaturePublic, FilePublic
from cierzo.errors import InputError
from cierzo.formats.files import MAX_FILE_BYTES, Files, base_name
from cierzo.formats.resolve import read_features
from cierzo.formats.summary import FileSummary, summarise
from cierzo.formats.text import one_line
from cierzo.store import uploads
from cierzo.study.frame import LOCAL, LONLAT, transform_vertices
from cierzo.study.geometry import Geometry, GeometryFile
from cierzo.study.section import Name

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
def inspect_file(name: str, files: UseFiles) -> FileSummary:
    return summarise(name, files)


@router.get("/{name}/features")
def read_file_features(
    name: str,
    files: UseFiles,
    project: UseProject,
    crs: Annotated[str | None, Query(max_length=5000, description="Overrides the file's coordinate system.")] = None,
    layer: Name | None = None,
) -> list[FeaturePublic]:
    source = GeometryFile(file=name, crs=crs or (LOCAL if project.study.get("crs") == LOCAL else None), layer=layer)
    features = read_features(source, LONLAT, files, transform_vertices)
    return [FeaturePublic(name=feature.name, geometry=Geometry.of(feature.shape)) for feature in features]
