# Synthetic.
version: 1
name: Roadside
description: One road and one wind direction. Turbines line the road, out of each other's wakes, as far as the farm allows.
crs: local

site:
  boundary: {type: Polygon, coordinates: [[[0, 0], [3000, 0], [3000, 3000], [0, 3000], [0, 0]]]}
  roads: [{name: Road, setback_m: 100, geometry: {type: LineString, coordinates: [[0, 1500], [3000, 1500]]}}]

wind:
  height_m: 110
  cases: {direction_deg: [0], speed_ms: [9], probability: [[1]]}

turbines:
  3.4 MW:
    catalogue: Generic 3.4 MW 130 m
    hub_heights_m: [110]

noise:
  receptors: [{name: Farm, limit_dba: 55, geometry: {type: Point, coordinates: [1500, 1800]}}]

search: {max_turbines: 8}
