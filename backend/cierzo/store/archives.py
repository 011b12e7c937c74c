"""A whole project as one zip archive: `project.json`, with its study and runs, and its uploads under `files/`."""

import hashlib
import json
from collections.abc import Mapping
from datetime import datetime
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BaseModel, Field, field_validator, model_validator
from sqlalchemy import select, true
from sqlalchemy.orm import Session, undefer

from cierzo.assessment.scene import Result, Sketch
from cierzo.assessment.search_figures import Member
from cierzo.errors import InputError, concerning
from cierzo.formats.archive import is_zip, unzip, zipped
from cierzo.formats.documents import MAX_ARCHIVED_VALUES, check_json
from cierzo.formats.files import Files, base_name
from cierzo.formats.sources import with_files
from cierzo.formats.text import decode, one_line
from cierzo.plant.outcome import Outcome
from cierzo.plant.plan import PlantPlan
from cierzo.search.sweeps import SweepPlan
from cierzo.store import projects, runs, uploads
from cierzo.store.tables import Document, Generation, Island, Project, Run, Table, Upload, new_id
from cierzo.study.document import Study, StudyDraft, parse
from cierzo.study.search import Objective
from cierzo.study.section import Name, Position, Section
from cierzo.study.turbines import Placement

VERSION = 1
INDEX, _FOLDER = "project.json", "files/"
Count = Annotated[int, Field(ge=0, lt=2**31)]
Fingerprint = Annotated[str, Field(pattern=r"^\w{1,64} \w{1,64} \w{1,64}$")] | None


def _shaped_like(model: type[BaseModel]) -> AfterValidator:
    """A document is checked, and then stored as it came."""
    return AfterValidator(lambda given: given if given is None or model.model_validate(given) else None)


class _Newcomers(Section):
    layouts: list[list[Position]]


class _Members(Section):
    members: list[Member]


class _Layouts(Section):
    layouts: list[list[Placement]]


class _Generation(Section):
    generation: Count
    elapsed_s: float
    best: float | None
    mean: float | None
    bound: float | None
    gap_percent: float | None
    sketch: Annotated[Document | None, _shaped_like(Sketch)]
    newcomers: Annotated[Document | None, _shaped_like(_Newcomers)]


class _Island(Section):
    number: Count
    population: Annotated[Document | None, _shaped_like(_Layouts)]


class _Run(Section):
    kind: runs.Kind
    name: Name
    status: runs.Status
    study: Annotated[Document, _shaped_like(StudyDraft)]
    revision: Count
    fingerprint: Fingerprint
    sweep: Annotated[Document | None, _shaped_like(SweepPlan)]
    plant: Annotated[Document | None, _shaped_like(PlantPlan)] = None
    outcome: Annotated[Document | None, _shaped_like(Outcome)] = None
    objective: Objective
    seconds: float = Field(ge=0, le=1e9)
    seed: Count
    workers: int = Field(ge=1, le=32)
    created_at: datetime
    error: str | None
    elapsed_s: float = Field(ge=0, le=1e9)
    best: Annotated[Document | None, _shaped_like(Result)]
    best_generation: Count
    population: Annotated[Document | None, _shaped_like(_Members)]
    parent: Count | None = Field(description="Its place in the list of runs.")
    generations: list[_Generation]
    islands: list[_Island]

    @model_validator(mode="after")
    def _check_kind(self) -> Self:
        if (self.kind == "plant") != (self.plant is not None):
            raise ValueError("a run on a plant has a plan, and no other run has")
        return self


class _Index(Section):
    version: int
    format: Literal["cierzo-project"]
    study: Document
    revision: Count
    runs: list[_Run]

    @field_validator("version")
    @classmethod
    def _check_version(cls, version: int) -> int:
        if version != VERSION:
            raise ValueError(f"this Cierzo reads archives of version {VERSION}, not {version}. A newer one may read it")
        return version


def _columns(row: Table, model: type[Section]) -> dict[str, Any]:
    return {key: getattr(row, key) for key in model.model_fields if hasattr(row, key)}


def _written(session: Session, run: Run, order: list[str]) -> dict[str, Any]:
    generations = select(Generation).where(Generation.run_id == run.id).order_by(Generation.generation)
    islands = select(Island).where(Island.run_id == run.id).order_by(Island.number)
    return _columns(run, _Run) | {
        # One that is under way can be resumed from where it is now.
        "status": run.status if run.status in runs.ENDED else "stopped",
        "outcome": run.outcome if run.done_share == 1 else None,
        "created_at": run.created_at.isoformat(),
        "parent": order.index(run.parent_id) if run.parent_id in order else None,
        "generations": [_columns(each, _Generation) for each in session.scalars(generations.options(undefer("*")))],
        "islands": [_columns(each, _Island) for each in session.scalars(islands)],
    }


def export(session: Session, project: Project) -> bytes:
    oldest_first = runs.listed(session, project.id, true())[::-1]
    order = [run.id for run in oldest_first]
    index = {"version": VERSION, "format": "cierzo-project", "study": project.study, "revision": project.revision}
    index["runs"] = [_written(session, run, order) for run in oldest_first]
    files = {_FOLDER + upload.name: upload.content for upload in uploads.listed(session, project.id)}
    return zipped({INDEX: json.dumps(index, ensure_ascii=False).encode(), **files})


def _index_name(members: Mapping[str, bytes]) -> str | None:
    """An archive that was unpacked and zipped again may have a folder round it."""
    named = (name for name in sorted(members, key=len) if base_name(name) == INDEX)
    return next((name for name in named if "cierzo-project" in decode(members[name])), None)


def is_archive(content: bytes) -> bool:
    return is_zip(content) and _index_name(unzip(content, wanted=lambda name: base_name(name) == INDEX)) is not None


def _read(content: bytes) -> tuple[_Index, dict[str, bytes]]:
    members = unzip(content) if is_zip(content) else {}
    if (name := _index_name(members)) is None:
        raise InputError("This is not the archive of a project: it has no project.json.")
    with concerning(INDEX):
        check_json(members[name], MAX_ARCHIVED_VALUES)
    try:
        index = parse(_Index, json.loads(decode(members[name])), INDEX)
    except (json.JSONDecodeError, RecursionError):
        raise InputError("project.json: it is damaged or cut short.") from None
    folder = name.removesuffix(INDEX) + _FOLDER
    return index, {one_line(base_name(path)): held for path, held in members.items() if path.startswith(folder)}


def _add_runs(session: Session, project_id: str, archived: list[_Run]) -> None:
    ids = [new_id() for _ in archived]
    for run_id, run in zip(ids, archived, strict=True):
        columns = run.model_dump(exclude={"parent", "generations", "islands"})
        if run.best is not None:
            columns["headline"] = runs.result_columns(Result.model_validate(run.best))["headline"]
        columns["status"] = run.status if run.status in runs.ENDED else "stopped"
        columns["done_share"] = run.outcome and 1
        parent_id = ids[run.parent] if run.parent is not None and run.parent < len(ids) else None
        session.add(Run(id=run_id, project_id=project_id, parent_id=parent_id, **columns))
        session.flush()
        session.add_all({n.generation: Generation(run_id=run_id, **n.model_dump()) for n in run.generations}.values())
        session.add_all({n.number: Island(run_id=run_id, **n.model_dump()) for n in run.islands}.values())


def restore(session: Session, content: bytes) -> Project:
    """As a new project."""
    index, contents = _read(content)
    study, files = parse(StudyDraft, index.study, INDEX), Files.in_memory(contents)
    for each in (study, *(parse(StudyDraft if run.plant else Study, run.study) for run in index.runs)):
        for reference in each.file_references():
            with concerning(INDEX):
                files.parts(reference.file)
    project = Project(**projects.columns_of(with_files(study, files)) | {"study": index.study}, revision=index.revision)
    session.add(project)
    session.flush()
    for name, held in contents.items():
        digest = hashlib.sha256(held).hexdigest()
        session.add(Upload(project_id=project.id, name=name, sha256=digest, size_bytes=len(held), content=held))
    _add_runs(session, project.id, index.runs)
    session.flush()
    return project
