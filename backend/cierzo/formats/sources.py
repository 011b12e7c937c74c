"""Where a study's files are, and which coordinate system to read each in."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar

import numpy as np
import pyproj

from cierzo.errors import InputError, QuestionError
from cierzo.formats.files import Files
from cierzo.notices import Notice, notice
from cierzo.numeric import Array
from cierzo.study.document import StudyDraft
from cierzo.study.frame import LOCAL, LONLAT, check_crs, crs_name, is_geographic, transform, utm_crs

AnyStudy = TypeVar("AnyStudy", bound=StudyDraft)
_NEAR_DEG = 0.5
_is_serving = False


def close_working_folder() -> None:
    """For a process whose studies come from others. Should one ever arrive without its uploads, it finds no files."""
    global _is_serving
    _is_serving = True


def files_of(study: StudyDraft) -> Files:
    """A study that was built in Python, not loaded, finds its files from the working folder."""
    files: Files = study._files or (Files.in_memory({}) if _is_serving else Files.in_folder(Path.cwd()))
    return files


def with_files(study: AnyStudy, files: Files) -> AnyStudy:
    study._files = files
    return study


@dataclass
class Sources:
    """Collects a notice for whatever had to be assumed while a study's files were read."""

    files: Files
    study_crs: str
    site_lonlat: Array | None = None
    notices: list[Notice] = field(default_factory=list)

    @classmethod
    def of(cls, study: StudyDraft) -> "Sources":
        return cls(files_of(study), study.crs)

    def distance_km(self, longitude: float, latitude: float) -> float:
        """From the site; 0 while it is not known where that is."""
        if self.site_lonlat is None:
            return 0.0
        return float(pyproj.Geod(ellps="WGS84").inv(longitude, latitude, *self.site_lonlat)[2]) / 1000

    def _is_near(self, points: Array, crs: str) -> bool:
        try:
            lonlat = transform([points.min(axis=0), points.max(axis=0)], crs, LONLAT)
        except InputError:
            return False
        assert self.site_lonlat is not None
        return bool((np.abs(np.clip(self.site_lonlat, *np.sort(lonlat, axis=0)) - self.site_lonlat) < _NEAR_DEG).all())

    def _likely_crs(self, points: Array) -> str | None:
        """Degrees if they look it; else the study's system or the site's UTM zone, if that puts them on the site."""
        if (np.abs(points) <= [180, 90]).all() and np.ptp(points, axis=0).max() < 10:
            return LONLAT
        candidates = [] if is_geographic(self.study_crs) else [self.study_crs]
        if self.site_lonlat is None:
            return next(iter(candidates), None)
        longitude, latitude = self.site_lonlat
        candidates += [utm_crs(longitude + shift, latitude) for shift in (0, -6, 6)]
        return next((crs for crs in candidates if self._is_near(points, crs)), None)

    def crs_for(self, name: str, stated: str | None, points: Array) -> str:
        """A study in local metres is nowhere on earth, so its files are taken to be in those same metres."""
        if self.study_crs == LOCAL:
            return LOCAL
        if stated is not None:
            return check_crs(stated)
        if (likely := self._likely_crs(points)) is None:
            raise QuestionError("it does not name its coordinate system. Give a crs, like EPSG:25830.", "crs")
        if (assumed := notice("crs_assumed", file=name, crs=crs_name(likely))) not in self.notices:
            self.notices.append(assumed)
        return likely
