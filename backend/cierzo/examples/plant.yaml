version: 1
name: La Muela Alta
description: >-
  A synthetic plant in operation. Fit it with `cierzo plant fit study.yaml scada.csv.gz --station 655900,4610450 --out
  model.json`, or under Operation in the page.
crs: EPSG:25830
site:
  boundary:
    type: Polygon
    coordinates: [[[654500, 4610300], [655700, 4609900], [656400, 4610700], [655500, 4611900], [654400, 4611500], [654500, 4610300]]]
wind:
  height_m: 90
  shear: {exponent: 0.14}
  sectors:
    frequency: [4, 3, 3, 5, 10, 8, 4, 3, 4, 12, 30, 14]
    weibull_a_ms: [6, 5, 5, 6, 7, 7, 5, 5, 6, 8, 10, 8]
    weibull_k: [2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2.3, 2]
turbines:
  Generic 3 MW: {rotor_diameter_m: 110, rated_kw: 3000, hub_heights_m: [90]}
layout:
  - position: [655900, 4610450]
  - position: [655620, 4610180]
  - position: [656050, 4610850]
  - position: [655480, 4610720]
  - position: [655250, 4610380]
  - position: [655640, 4611120]
  - position: [655000, 4611000]
  - position: [654760, 4610640]
