# Synthetic.
version: 1
name: Windy corner
description: The wind is best in the north-east, where a hamlet's noise limit keeps most turbines away.
crs: local

site:
  boundary: {type: Polygon, coordinates: [[[0, 0], [3000, 0], [3000, 3000], [0, 3000], [0, 0]]]}

wind:
  file: wind.wrg

turbines:
  3.4 MW:
    catalogue: Generic 3.4 MW 130 m
    hub_heights_m: [110]

noise:
  receptors: [{name: Hamlet, limit_dba: 38, geometry: {type: Point, coordinates: [2900, 2900]}}]

search: {max_turbines: 8}
