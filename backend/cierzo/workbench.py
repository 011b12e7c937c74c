"""A site made ready once, so that each edit of its layout is scored in a moment."""

import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

from cierzo.assessment.assess import assess
from cierzo.assessment.energy import layout_production
from cierzo.assessment.noise_maps import noise_contours
from cierzo.assessment.scene import Result, scene_of
from cierzo.assessment.schedule import Scheduler
from cierzo.errors import concerning
from cierzo.formats.resolve import problem_of
from cierzo.impact.echoes import Echoes
from cierzo.search.patterns import Clipper
from cierzo.study.document import Study
from cierzo.study.pattern import Pattern
from cierzo.study.site import Substation
from cierzo.study.turbines import Placement
from cierzo.works.design import QUICK, Designer


class Workbench:
    def __init__(self, study: Study) -> None:
        self.problem = replace(problem_of(study), echoes=Echoes())
        self._designer = Designer(self.problem)
        self._clipper = Clipper(self._designer)
        # What is worked out on first use would otherwise be lost with each edit's copy of the problem.
        _ = self.problem.noise_budget, self.problem.landscape, self.problem.air, self.problem.spacing, self.problem.wake
        self.problem.warnings(self.problem.layout_of([]))
        # GEOS's prepared geometries are not safe to share between threads.
        self._turn = threading.Lock()
        # Its own, so that a slow site holds up no other. The thread ends when the bench is dropped.
        self._beside = ThreadPoolExecutor(1, thread_name_prefix="preview")

    def preview(self, layout: list[Placement], substations: list[Substation]) -> Result:
        """By the exact model, but with the quick design of networks that a search ranks by."""
        with self._turn:
            problem = self.problem.with_layout(layout, substations)
            with concerning("layout"):
                turbines = problem.layout_of(layout)
            production = layout_production(problem, turbines)
            scheduler = Scheduler(problem, turbines, production.energy)
            by_night = problem.in_modes(turbines, scheduler.cheapest(rough=True)[:, -1])
            contours = self._beside.submit(noise_contours, problem, by_night, rough=True)
            network = self._designer.for_variant(problem).design(turbines, production, QUICK, beside=self._beside)
            assessment = assess(problem, turbines, network, production, brief=True, scheduler=scheduler)
            return Result(assessment=assessment, scene=scene_of(problem, assessment, contours.result()))

    def lay_out(self, pattern: Pattern, layout: list[Placement], substations: list[Substation]) -> list[Placement]:
        with self._turn:
            return self._clipper.layout(self.problem.with_layout(layout, substations), pattern)
