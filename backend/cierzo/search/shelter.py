"""Surveying where hills screen a turbine from the receptors that matter, so that the annealer can seek those places.

It takes many exact paths, so it goes a few points at a time, as the layouts show which points and hub heights bind.
"""

from collections.abc import Callable
from functools import partial

import numpy as np
import numpy.typing as npt
from scipy.ndimage import binary_dilation
from scipy.spatial.distance import cdist

from cierzo.assessment.noise import scheduled, sources_of
from cierzo.impact.noise import TABLE_STEPS_PER_ROOT_M, attenuations_db
from cierzo.numeric import Array
from cierzo.search.ground import on_land
from cierzo.search.model import Model
from cierzo.search.noise_moves import BEFORE, BEYOND, OFFSET, load_of
from cierzo.search.options import Options
from cierzo.search.state import Genes
from cierzo.study.problem import Problem
from cierzo.study.raster import mesh

# A point with no survey of its own uses the nearest within this distance.
_SAME_EAR_M = 120.0
# The shares of its limit from which a point is surveyed: if it has no survey to use, and even if it has.
_LEAST_LOAD, _BINDING_LOAD = 0.3, 0.9
_EARS_AT_ONCE = 12
_LEAST_STEP, _HALVINGS = 0.25, 5
# Of a cell: a shadow's edge is taken to lie so much further in, as it is not quite straight.
_CAUTION = 0.03
_CORNERS = np.array([[0, 0], [1, 0], [1, 1], [0, 1]])


def _edges(passed_at: Callable[[Array], Array], lit: Array, shaded: Array, middle: Array) -> Array:
    """The last shaded point on each way from a shaded point to a lit one."""
    for _ in range(_HALVINGS):
        between = (lit + shaded) / 2
        is_lit = (passed_at(between) > middle)[:, None]
        lit, shaded = np.where(is_lit, between, lit), np.where(is_lit, shaded, between)
    return shaded


def parted_cells(passed_at: Callable[[Array], Array], is_wanted: npt.NDArray[np.bool_]) -> Array:
    """[row, column, part] of a shelter. Points are counted in cells, and only the wanted corners are surveyed."""
    passed, (rows, columns) = np.ones(is_wanted.shape), is_wanted.shape
    passed[is_wanted] = passed_at(mesh(np.arange(float(columns)), np.arange(float(rows)))[is_wanted.ravel()])
    origin = mesh(np.arange(columns - 1.0), np.arange(rows - 1.0)).astype(np.int64)
    corner = tuple((origin[:, None] + _CORNERS).T[::-1])
    own = passed[corner].T
    most, least = own.max(axis=1), own.min(axis=1)
    is_shaded = own < ((most + least) / 2)[:, None]
    is_crossed = is_shaded != np.roll(is_shaded, -1, axis=1)
    is_parted = (least < (1 - _LEAST_STEP) * most) & (is_crossed.sum(axis=1) == 2) & is_wanted[corner].all(axis=0)
    cells = np.zeros((len(own), 5))
    cells[:, BEFORE], cells[:, BEYOND] = 1 - most, 1 - least
    if is_parted.any():
        cell, side = np.nonzero(is_crossed & is_parted[:, None])
        dark, light = (_CORNERS[(side + later) % 4] for later in (~is_shaded[cell, side], is_shaded[cell, side]))
        ends = _edges(passed_at, origin[cell] + light, origin[cell] + dark, (most + least)[cell] / 2) - origin[cell]
        normal = (ends[1::2] - ends[::2]) @ [[0, 1], [-1, 0]]
        normal /= np.maximum(np.hypot(*normal.T), 1e-9)[:, None]
        normal *= -np.sign(np.sum(normal * (light - ends)[::2], axis=1))[:, None]
        cells[is_parted, OFFSET:] = np.column_stack([-np.sum(normal * ends[::2], axis=1) - _CAUTION, normal])
    return cells.reshape(rows - 1, columns - 1, 5)


class Surveyor:
    """It fills the model's `ears.ear` and `ears.shelter` in place."""

    def __init__(self, problem: Problem, options: Options, model: Model) -> None:
        self._problem, self._options, self._model = problem, options, model
        self._rows: list[int] = []
        self._surveyed: dict[int, int] = {}  # for each layer, how many of the rows

    def _choose_rows(self, genes: Genes) -> None:
        ears, lost = self._model.ears, self._model.lost
        load = load_of(ears, genes.points, genes.option * lost.shape[1] + genes.schedule)
        loudest, places = np.argsort(-load, kind="stable"), np.column_stack([ears.x, ears.y, ears.height_m])
        most = min(len(self._rows) + _EARS_AT_ONCE, ears.shelter.held.shape[3] - 1)
        apart_m = cdist(places, places[self._rows]).min(axis=1, initial=np.inf)
        for least, same_m in ((_LEAST_LOAD, _SAME_EAR_M), (_BINDING_LOAD, 1.0)):
            for row in loudest[load[loudest] >= least].tolist():
                if apart_m[row] >= same_m and len(self._rows) < most:
                    self._rows.append(row)
                    own_m = np.linalg.norm(places - places[row], axis=1)
                    ears.ear[own_m < np.minimum(apart_m, _SAME_EAR_M)] = len(self._rows)
                    apart_m = np.minimum(apart_m, own_m)

    def _passed(self, option: int, row: int, cells: Array) -> Array:
        problem, ears = self._problem, self._model.ears
        points = ears.shelter.cell_m * cells + [ears.shelter.west, ears.shelter.south]
        layout, receiver = (
            self._options.layout(points, np.full(len(points), option)),
            np.array([ears.x[row], ears.y[row], ears.height_m[row]]),
        )
        emitted = scheduled(
            problem, self._options.layout(points[:1], np.array([option])), np.zeros((1, 3), dtype=np.int64)
        )
        lost_db = attenuations_db(problem.air, problem.landscape, sources_of(problem, layout), receiver).sum(axis=1)
        table = ears.table[option * self._model.lost.shape[1], ears.channel[row]]
        level = np.interp(
            np.hypot(*(points - receiver[:2]).T) ** 0.5 * TABLE_STEPS_PER_ROOT_M, np.arange(len(table)), table
        )
        return np.asarray(10 ** (-lost_db / 10) @ emitted[0, :, ears.case[row]] / np.maximum(level, 1e-300))

    def _survey(self, option: int, layer: int) -> None:
        shelter, ground = self._model.ears.shelter, self._model.ground
        (rows, columns), origin = shelter.held.shape[1:3], np.array([shelter.west, shelter.south])
        corners = origin + shelter.cell_m * mesh(np.arange(columns + 1.0), np.arange(rows + 1.0))
        is_wanted = on_land(ground, option, corners).reshape(rows + 1, -1)
        is_wanted[
            tuple(((ground.spots - origin) / shelter.cell_m).round().astype(int).clip(0, [columns, rows]).T[::-1])
        ] = True
        is_wanted = binary_dilation(is_wanted, np.ones((3, 3)))
        for index in range(self._surveyed.get(layer, 0), len(self._rows)):
            shelter.held[layer, :, :, index + 1] = parted_cells(
                partial(self._passed, option, self._rows[index]), is_wanted
            )
        self._surveyed[layer] = len(self._rows)

    def follow(self, genes: Genes) -> None:
        """Survey a few more of the points that a layout is loud at, for its commonest hub height."""
        shelter = self._model.ears.shelter
        if shelter.held.shape[3] > 1 and genes.size:
            self._choose_rows(genes)
            option = int(np.bincount(genes.option).argmax())
            layer = int(shelter.layer[option * self._model.lost.shape[1]])
            if self._surveyed.get(layer, 0) < len(self._rows):
                self._survey(option, layer)
