"""The works for a layout: substations, grid lines, cables and roads."""

import numpy as np
import shapely

from cierzo.errors import InputError
from cierzo.numeric import Array
from cierzo.study.problem import Layout, Problem
from cierzo.study.works import CableRoute, Network, NetworkSubstation, Route
from cierzo.works.cable_tree import design_tree
from cierzo.works.conductors import choose_conductors, kw_per_ampere, line_currents_a
from cierzo.works.estimate import cable_rates
from cierzo.works.roads import design_roads
from cierzo.works.routes import Router
from cierzo.works.substations import SubstationPlacer


class Designer:
    """Designs networks on one site. Its prepared geometry must not be used by two threads at once."""

    def __init__(self, problem: Problem) -> None:
        land = problem.land
        self._problem = problem
        self._cable_router, self._road_router = Router(land.forbidden("cables")), Router(land.forbidden("roads"))
        self.roads = self._road_router.reachable_part(shapely.union_all([road.shape for road in land.roads]))
        lines = shapely.union_all([line.shape for line in land.power_lines])
        self._power_lines = self._cable_router.reachable_part(lines)
        self._placer = SubstationPlacer(problem, self.roads, self._power_lines)

    def substations(self, layout: Layout) -> Array:
        fixed = self._problem.land.substations
        return fixed if len(fixed) else self._placer.place(layout)

    def design(self, layout: Layout) -> Network:
        if not len(layout):
            return Network(substations=[], cables=[], roads=[])
        to_study, substations = self._problem.frame.to_study, self.substations(layout)
        grid_paths = [np.empty((0, 2))] * len(substations)
        if not self._power_lines.is_empty:
            _, grid_paths = self._cable_router.to_nearest(substations, self._power_lines)
        roads = design_roads(np.vstack([layout.points, substations]), self.roads, self._road_router)
        return Network(
            substations=[
                NetworkSubstation(position=position, grid_path=to_study(path))
                for position, path in zip(to_study(substations), grid_paths, strict=True)
            ],
            cables=self._cables(layout, substations),
            roads=[Route(path=to_study(path)) for path in roads],
        )

    def _cables(self, layout: Layout, substations: Array) -> list[CableRoute]:
        electrical, rated_kw = self._problem.study.electrical, self._problem.rated_kw[layout.kind]
        feeder_kw = cable_rates(electrical).feeder_kw
        if rated_kw.max() > feeder_kw * (1 + 1e-10):
            raise InputError(
                f"electrical.cables: none carries the {rated_kw.max() / kw_per_ampere(electrical):.0f} A of one "
                f"{rated_kw.max():.0f} kW turbine at {electrical.voltage_kv:g} kV. "
                "Add a larger cable or raise the voltage."
            )
        points = np.vstack([layout.points, substations[::-1]])
        routes, turbines = self._cable_router.between(points), np.arange(len(layout))
        while True:
            parent = design_tree(points, routes.length_m, rated_kw, electrical, feeder_kw)
            current_a = line_currents_a(parent, rated_kw, electrical)
            cable, drop_kept = choose_conductors(parent, routes.length_m[turbines, parent], current_a, electrical)
            if drop_kept or feeder_kw <= rated_kw.max():
                break
            # The largest conductor still drops too much voltage, so spread the power over more feeders.
            feeder_kw = max(0.8 * current_a.max() * kw_per_ampere(electrical), rated_kw.max())
        return [
            CableRoute.model_validate(
                {
                    "from": turbine,
                    "to": to,
                    "cable": electrical.cables[cable[turbine]].name,
                    "path": self._problem.frame.to_study(routes.path(turbine, to % len(points))),
                }
            )
            for turbine, to in enumerate(parent.tolist())
        ]
