"""Surveying where hills screen a turbine from the receptors that matter, so that the annealer can seek those places.

It takes many exact paths, so it waits for a first layout to say which receptors and hub heights those are.
"""

import numpy as np
from scipy.ndimage import binary_dilation

from cierzo.assessment.noise import scheduled, sources_of
from cierzo.impact.noise import TABLE_STEPS_PER_ROOT_M, attenuations_db
from cierzo.numeric import Array
from cierzo.search.ground import on_land
from cierzo.search.model import Model
from cierzo.search.noise_moves import load_of
from cierzo.search.options import Options
from cierzo.search.state import Genes
from cierzo.study.problem import Problem
from cierzo.study.raster import mesh

# Points this near to one another are screened alike.
_SAME_EAR_M = 120.0
# A row that the first layout leaves further under its limit is not surveyed.
_LEAST_LOAD = 0.3


class Surveyor:
    """It fills the model's `ears.ear` and `ears.shelter` in place."""

    def __init__(self, problem: Problem, options: Options, model: Model) -> None:
        self._problem, self._options, self._model = problem, options, model
        self._rows: list[int] = []
        self._surveyed: set[int] = set()

    def _choose_rows(self, genes: Genes) -> None:
        ears = self._model.ears
        load = load_of(ears, genes.points, genes.option * self._model.lost.shape[1])
        for row in np.argsort(-load, kind="stable").tolist():
            if load[row] < _LEAST_LOAD or len(self._rows) + 1 == ears.shelter.passed.shape[3]:
                break
            if not ears.ear[row]:
                self._rows.append(row)
                is_near = np.hypot(ears.x - ears.x[row], ears.y - ears.y[row]) < _SAME_EAR_M
                ears.ear[is_near & (ears.ear == 0)] = len(self._rows)

    def _passed(self, points: Array, option: int, row: int) -> Array:
        problem, ears = self._problem, self._model.ears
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
        (rows, columns), origin = shelter.passed.shape[1:3], np.array([shelter.west, shelter.south])
        corners = origin + shelter.cell_m * mesh(np.arange(columns + 1.0), np.arange(rows + 1.0))
        is_wanted = on_land(ground, option, corners).reshape(rows + 1, -1)
        is_wanted[
            tuple(((ground.spots - origin) / shelter.cell_m).round().astype(int).clip(0, [columns, rows]).T[::-1])
        ] = True
        is_wanted = binary_dilation(is_wanted, np.ones((3, 3)))
        for ear, row in enumerate(self._rows, 1):
            passed = np.ones(is_wanted.shape)
            passed[is_wanted] = self._passed(corners[is_wanted.ravel()], option, row)
            # A crest's shadow has a sharp edge, so a cell takes its loudest corner.
            shelter.passed[layer, :, :, ear] = np.lib.stride_tricks.sliding_window_view(passed, (2, 2)).max(axis=(2, 3))

    def follow(self, genes: Genes) -> None:
        """Survey for the commonest hub height of a layout, unless that is done."""
        shelter = self._model.ears.shelter
        if shelter.passed.shape[3] > 1 and genes.size:
            if not self._rows:
                self._choose_rows(genes)
            option = int(np.bincount(genes.option).argmax())
            if self._rows and (layer := int(shelter.layer[option * self._model.lost.shape[1]])) not in self._surveyed:
                self._surveyed.add(layer)
                self._survey(option, layer)
