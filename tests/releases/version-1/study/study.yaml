version: 1
name: Peña "Ñ"\ 風 %s
crs: EPSG:25830
site:
  boundary:
    type: Polygon
    coordinates:
    - - [600000.0, 4700000.0]
      - [602000.0, 4700000.0]
      - [602000.0, 4702000.0]
      - [600000.0, 4702000.0]
      - [600000.0, 4700000.0]
  terrain: {file: dem.asc, crs: 'EPSG:25830'}
  zones:
  - geometry:
      type: Polygon
      coordinates:
      - - [600900.0, 4700900.0]
        - [601100.0, 4700900.0]
        - [601100.0, 4701100.0]
        - [600900.0, 4701100.0]
        - [600900.0, 4700900.0]
    setback_m: 50.0
  roads:
  - geometry:
      type: LineString
      coordinates:
      - [599800.0, 4700000.0]
      - [599800.0, 4702000.0]
  substations:
  - position: [600100.0, 4699800.0]
wind:
  file: wind.tab
  shear: {exponent: 0.2}
turbines:
  '0':
    rotor_diameter_m: 100.0
    hub_heights_m: [100.0]
    speed_ms: [3.0, 4.0, 6.0, 8.0, 10.0, 12.0, 14.0, 25.0]
    power_kw: [0.0, 120.0, 560.0, 1400.0, 2500.0, 2980.0, 3000.0, 3000.0]
    ct: [0.85, 0.82, 0.8, 0.8, 0.68, 0.4, 0.24, 0.05]
    sound_power_dba: [105.0]
  A: {file: A.wtg}
noise:
  receptors:
  - geometry: {file: homes.csv, crs: 'EPSG:25830'}
  - geometry:
      type: Point
      coordinates: [600000.0, 4702800.0]
layout:
- position: [600000.1, 4700000.1]
  turbine: '0'
  hub_height_m: 100.0
- position: [600000.101, 4700642.556]
  turbine: '0'
  hub_height_m: 100.0
- position: [600000.101, 4701317.016]
  turbine: '0'
  hub_height_m: 100.0
- position: [600000.1, 4701999.9]
  turbine: '0'
  hub_height_m: 100.0
network:
  substations:
  - position: [600100.0, 4699800.0]
    grid_path: []
  cables:
  - path:
    - [600000.1, 4700000.1]
    - [600100.0, 4699800.0]
    from: 0
    to: -1
    cable: Al500
  - path:
    - [600000.101, 4700642.556]
    - [600000.1, 4700000.1]
    from: 1
    to: 0
    cable: Al240
  - path:
    - [600000.101, 4701317.016]
    - [600000.101, 4700642.556]
    from: 2
    to: 1
    cable: Al120
  - path:
    - [600000.1, 4701999.9]
    - [600000.101, 4701317.016]
    from: 3
    to: 2
    cable: Al120
  roads:
  - path:
    - [600000.1, 4700000.1]
    - [599800.0, 4700000.1]
  - path:
    - [600000.101, 4700642.556]
    - [599800.001, 4700642.556]
  - path:
    - [600000.101, 4701317.016]
    - [599800.001, 4701317.016]
  - path:
    - [600000.1, 4701999.9]
    - [599800.0, 4701999.9]
  - path:
    - [600100.0, 4699800.0]
    - [600000.1, 4700000.1]
search: {max_turbines: 4}
