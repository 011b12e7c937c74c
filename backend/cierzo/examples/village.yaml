# Synthetic.
version: 1
name: Village
description: A village in the middle of the land. Its limit of 35 dB(A) costs turbines, which one of 60 would not.
crs: local

site:
  boundary: {type: Polygon, coordinates: [[[0, 0], [3000, 0], [3000, 3000], [0, 3000], [0, 0]]]}

wind:
  height_m: 110
  sectors:
    frequency: [10, 8, 8, 10, 12, 20, 20, 12]
    weibull_a_ms: [8, 7, 7, 7.5, 8, 9.5, 9.5, 8.5]
    weibull_k: [2, 2, 2, 2, 2, 2.2, 2.2, 2]

turbines:
  3.4 MW:
    catalogue: Generic 3.4 MW 130 m
    hub_heights_m: [110]

noise:
  receptors:
    - name: Village
      limit_dba: 35
      geometry: {type: Polygon, coordinates: [[[1300, 1300], [1700, 1300], [1700, 1700], [1300, 1700], [1300, 1300]]]}

search: {max_turbines: 16}
