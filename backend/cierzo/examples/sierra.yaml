# Everything here is synthetic: the place is in La Rioja, but its hills, houses and wind are invented.
version: 1
name: Sierra
description: A synthetic site in La Rioja. Two parcels on neighbouring ridges, with a village in the valley between them.
crs: EPSG:25830

site:
  boundary:
    type: MultiPolygon
    coordinates:
      - - [[569000, 4676300], [569900, 4675850], [571000, 4676200], [571900, 4676650], [572750, 4677450],
           [572600, 4678450], [571500, 4678650], [570300, 4678250], [569250, 4677500], [569000, 4676300]]
        - [[569900, 4676750], [569950, 4677100], [570350, 4677150], [570350, 4676800], [569900, 4676750]]
      - - [[573200, 4675100], [574000, 4674750], [574950, 4675450], [575250, 4676500], [574600, 4677050],
           [573700, 4676550], [573200, 4675100]]
  terrain: {file: terrain.tif}
  max_road_gradient_percent: 12
  soils:
    - name: Rocky crest
      trench_factor: 2.5
      road_factor: 1.6
      geometry:
        type: Polygon
        coordinates: [[[570450, 4676950], [570900, 4676850], [571500, 4677100], [571550, 4677400], [571000, 4677500],
                       [570500, 4677300], [570450, 4676950]]]
    - name: Valley clay
      foundation: piles
      road_factor: 1.4
      geometry:
        type: Polygon
        coordinates: [[[572350, 4676500], [572700, 4675900], [573350, 4675950], [573750, 4676800], [573400, 4677550],
                       [572650, 4677500], [572350, 4676500]]]
  zones:
    - name: Holm oak reserve
      forbids: [turbines, cables, roads]
      setback_m: 100
      geometry:
        type: Polygon
        coordinates: [[[571050, 4677750], [571450, 4677550], [571850, 4677850], [571950, 4678500], [571650, 4679050],
                       [571100, 4678950], [570850, 4678350], [571050, 4677750]]]
  roads:
    - name: Valley road
      setback_m: 200
      delivery_cost: 25000
      geometry:
        type: LineString
        coordinates: [[566500, 4674700], [568200, 4675150], [569600, 4675100], [570900, 4675250], [571900, 4675350],
                      [572550, 4675750], [572950, 4676500], [573300, 4677400], [573900, 4678300], [575200, 4679100],
                      [577200, 4679500]]
  viewpoints:
    - {name: Hermitage, geometry: {type: Point, coordinates: [568300, 4673400]}}
    - {name: Old bridge, geometry: {type: Point, coordinates: [576300, 4679300]}}
  power_lines:
    - name: 132 kV line
      setback_m: 250
      capacity_mw: 150
      geometry: {type: LineString, coordinates: [[571600, 4681200], [573600, 4678900], [575700, 4676700], [577400, 4673600]]}

wind:
  height_m: 100
  shear: {exponent: 0.17}
  air_density_kgm3: 1.15
  sectors:  # from north, clockwise; the cierzo blows from the north-west
    frequency:    [6.0, 3.0, 3.0, 7.0, 12.5, 7.5, 3.5, 3.5, 5.0, 10.0, 24.0, 15.0]
    weibull_a_ms: [7.0, 5.4, 5.2, 6.6, 7.6, 7.0, 5.8, 6.2, 7.0, 8.6, 10.0, 9.2]
    weibull_k:    [2.0, 1.9, 1.9, 2.1, 2.3, 2.1, 1.8, 1.8, 1.9, 2.1, 2.4, 2.3]

turbines:
  3.4 MW: {catalogue: Generic 3.4 MW 130 m}
  4.5 MW: {catalogue: Generic 4.5 MW 150 m}

wake: {model: jensen, k: 0.075}

noise:
  ground_factor: 0.5
  receptors:
    - name: Valdecierzo
      limit_dba: 38
      geometry:
        type: Polygon
        coordinates: [[[571650, 4675050], [572050, 4674900], [572350, 4675150], [572300, 4675500], [571950, 4675600],
                       [571650, 4675400], [571650, 4675050]]]
    - {name: El Carrascal farm, limit_dba: 42, geometry: {type: Point, coordinates: [568700, 4677350]}}
    - {name: La Solana farm, limit_dba: 42, geometry: {type: Point, coordinates: [570300, 4675600]}}
    - {name: Las Viñas farm, limit_dba: 42, geometry: {type: Point, coordinates: [573300, 4677850]}}
    - {name: Los Corrales farm, limit_dba: 42, geometry: {type: Point, coordinates: [575150, 4674950]}}
    - {name: Mill house, limit_dba: 40, geometry: {type: Point, coordinates: [570000, 4678750]}}

electrical: {fibre_cost_per_m: 3, line_cost: 4000}

costs: {masts: 120000}

finance:
  price_per_mwh: 62
  discount_rate_percent: 7
  loan: {share_percent: 70, interest_percent: 4.5, years: 15, fee_percent: 1}
  tax_percent: 25
  vat_percent: 21

search:
  objective: npv
  max_turbines: 30
  min_spacing_diameters: 3
