# Synthetic.
version: 1
name: Grid connection
description: With a line to the grid. Night limits cut the number of turbines and quiet modes win some back.
crs: local

site:
  boundary: {type: Polygon, coordinates: [[[0, 0], [3000, 0], [3000, 3000], [0, 3000], [0, 0]]]}
  roads: [{name: Road, geometry: {type: LineString, coordinates: [[-500, -200], [3500, -200]]}}]
  power_lines: [{name: 132 kV line, geometry: {type: LineString, coordinates: [[5000, -1000], [5000, 4000]]}}]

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
    modes:
      - {name: Quiet 1, sound_power_dba: 104, max_power_kw: 3050}
      - {name: Quiet 2, sound_power_dba: 101.5, max_power_kw: 2600}
      - {name: Quiet 3, sound_power_dba: 99, max_power_kw: 2100}

noise:
  procedure: german_interim
  receptors:
    - {name: North farms, rule: "Germany, residential", geometry: {type: Point, coordinates: [1500, 3400]}}
    - {name: East farms, rule: "Germany, residential", geometry: {type: Point, coordinates: [3400, 1500]}}
    - {name: South farms, rule: "Germany, residential", geometry: {type: Point, coordinates: [1500, -400]}}
    - {name: West farms, rule: "Germany, residential", geometry: {type: Point, coordinates: [-400, 1500]}}

search: {max_turbines: 25}
