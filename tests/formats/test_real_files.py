"""Third-party files against the values that were computed from them by other programs."""

import functools
import gzip

import numpy as np
import pytest
from scipy.sparse.csgraph import minimum_spanning_tree
from scipy.spatial.distance import cdist, pdist

from cierzo.formats.files import Files
from cierzo.formats.resolve import problem_of
from cierzo.formats.sources import with_files
from cierzo.formats.summary import summarise
from tests.support.needs import shared
from tests.support.samples import study, summary

MAST = {"rows": 53_083, "start": "2016-01-09 15:30:00", "end": "2017-01-31 23:50:00", "missing_steps": 2840}
MAST |= {"Spd80mN": 7.3602, "Spd80mS": 7.3088, "Spd40mN": 6.5690, "turbulence_intensity": 0.124}
BUTTE = {"columns": 245, "rows": 270, "min_elevation_m": 1527, "max_elevation_m": 2301, "mean_elevation_m": 1646.7}
OWN_AREA = "area_in_own_projection_km2"
KNOWN = {
    "gis/hawaii/Boundary.shp": {"types": "1 Polygon", OWN_AREA: 1.8306},
    "gis/hawaii/Kohala_neighbouring_wind_farm.shp": {"types": "12 Point", "crs": "WGS 84 / UTM zone 5N"},
    "gis/hawaii/Mookini_Heiau_exclusion.shp": {OWN_AREA: 0.0264},
    "gis/hawaii/My_wind_farm.shp": {"types": "14 Point"},
    "gis/hawaii/Receptors.shp": {"types": "15 MultiPoint", "crs": "NAD83 / UTM zone 4N"},
    "gis/hawaii/exclusion.shp": {OWN_AREA: 0.0258},
    "gis/hawaii/road.shp": {OWN_AREA: 0.0840},
    "gis/hawaii/turbines.txt": {"features": 14},
    "gis/kelmarsh-turbines.xlsx": {"features": 6},
    "gis/offshore/proposed_lease_areas_singlepart.shp": {"types": "8 Polygon", OWN_AREA: 820.7175},
    "mast/demo_cleaning_file.csv": {"periods": 20},
    "mast/demo_data_iea43_wra_data_model.json": {"latitude": 53.3049, "longitude": -6.212},
    "mast/mast-2016-toa5.dat.gz": MAST,
    "mast/mast-2016-windographer.txt.gz": MAST,
    "mast/mast-2016.csv.gz": MAST,
    "mast/merra2-NE.csv.gz": {"rows": 153_384, "end": "2017-06-30 23:00:00", "mean_speed_ms": 7.7061},
    "mast/nrg-004310_2022-03-17_00.00_000835_meas.txt": {
        "rows": 370,
        "end": "2022-03-17 06:09:00",
        "Ch2_Anem_85.00m_S_Avg_m/s": 0.1390,
    },
    "mast/pcwg-dataset2.dat.gz": {
        "rows": 11_062,
        "start": "2012-10-31 10:00:00",
        "end": "2013-04-09 14:50:00",
        "Lidar_WindSpeed_40m_Mean": 8.4450,
    },
    "mosetti/case-c-rose-feng-shen.csv": {"mean_speed_ms": 13.935},
    "mosetti/case-c-rose-stacked-bars.csv": {"mean_speed_ms": 10.630},
    "scada/la-haute-borne-2014.csv.gz": {
        "rows": 210_216,
        "repeated_stamps": 24,
        "mean_speed_ms": 5.2849,
        "missing_rows": 495,
    }
    | {
        "energy_mwh R80711": 3151.0,
        "energy_mwh R80721": 2483.7,
        "energy_mwh R80736": 2739.9,
        "energy_mwh R80790": 2854.9,
    },
    "scada/la-haute-borne-era5.csv.gz": {"rows": 96_408, "end": "2015-12-31 23:00:00", "mean_speed_ms": 5.9497},
    "scada/la-haute-borne-meter-2014.csv.gz": {"rows": 52_560, "net_energy_kwh": 11_005_500 / 52_560},
    "scada/la-haute-borne-turbines.csv": {"features": 4},
    "terrain/big_butte_small.asc": BUTTE,
    "terrain/big_butte_small.tif": BUTTE,
    "terrain/geog.tif": {"columns": 74, "rows": 92, "max_elevation_m": 3627.9, "mean_elevation_m": 2121.35},
    "turbines/IEA_Reference_15MW_240.csv": {"rows": 59, "rated_kw": 14_998, "power_at_8_ms_kw": 6481},
    "turbines/IEA_Reference_3.4MW_130.csv": {"rows": 50, "rated_kw": 3370, "ct_at_8_ms": 0.766},
    "turbines/NREL_Reference_5MW_126.csv": {"rows": 50, "rated_kw": 5001, "ct_at_8_ms": 0.787},
    "turbines/hawaii-2.0MW.trbx": {"rated_kw": 2001, "sound_power_dba": 105.5},
    "wasp/floris-example.wrg": {"columns": 2, "rows": 3, "cell_size": 1000},
    "wasp/gwa3_gwc_test_file.lib": {"longitude": 0.667, "latitude": 49.056, "mean_speed_ms": 8.134},
    "wasp/hawaii-M2_60m.wrg": {"points": 1, "height_m": 60, "first_x": 202_139, "first_y": 2_241_811},
    "wasp/hawaii-elevation-roughness.map": {
        "lines": 51,
        "vertices": 9244,
        "min_elevation_m": 10,
        "max_elevation_m": 470,
    },
    "wasp/hawaii-roughness.map": {"lines": 1, "vertices": 300, "roughnesses_m": "0, 0.03"},
    "wasp/hawaii-turbines-100m.rsf": {"points": 14, "height_m": 100, "first_x": 199_586, "first_y": 2_242_925},
    "wasp/parque-ficticio-30m.wrg": {"points": 400, "cell_size": 100, "first_x": 262_878, "mean_speed_ms": 4.768},
    "wasp/parque-ficticio-grd.zip": {
        "points": 400,
        "mean_speed_ms": 4.768,
        "mean_speed_ms at 200 m": 9.079,
        "max_elevation_m": 600,
    },
}


def opened(**keys):
    return problem_of(with_files(study(**keys), Files.in_folder(shared("data"))))


@pytest.mark.parametrize("name", KNOWN)
def test_inspecting_a_file_gives_its_known_values(name):
    read = summarise(name, Files.in_folder(shared("data")))
    figures = read.figures | {column.name: column.mean for column in read.columns}
    for key, known in KNOWN[name].items():
        assert figures[key] == (known if isinstance(known, str) else pytest.approx(known, rel=4e-5, abs=5e-4)), key


def test_the_shear_between_two_anemometers_is_that_of_their_means():
    rows = [
        line.split(",")
        for line in gzip.decompress(shared("data/mast/mast-2016.csv.gz").read_bytes()).decode().splitlines()
    ]
    kept = [0, *(rows[0].index(name) for name in ("Spd80mN", "Spd40mN", "Dir78mS"))]
    read = summary("\n".join(",".join(row[column] for column in kept) for row in rows))
    assert read.figures["shear_exponent"] == pytest.approx(0.1565, abs=1e-4)


@pytest.mark.parametrize("suffix", ["yaml", "geojson", "kml", "kmz", "gpkg", "dxf"])
def test_horns_rev_is_the_same_farm_in_every_format(suffix):
    file = functools.partial(dict, file=f"gis/horns-rev-1.{suffix}")
    read = opened(crs="EPSG:32632", site={"boundary": file(), "substations": file()}, layout=file()).study
    points = np.array([each.position for each in read.layout + read.site.substations])
    assert (len(points), read.site.boundary.shape().area / 1e6) == (81, pytest.approx(19.633, abs=0.003))
    assert (pdist(points[:80]).min(), minimum_spanning_tree(cdist(points, points)).sum()) == pytest.approx(
        (558.1, 44_769), abs=0.5
    )


def test_a_workbook_of_turbines_gives_positions_and_hub_heights():
    site = {
        "boundary": {
            "type": "Polygon",
            "coordinates": [[[-0.96, 52.39], [-0.93, 52.39], [-0.94, 52.41], [-0.96, 52.39]]],
        }
    }
    layout = opened(crs="EPSG:4326", site=site, layout={"file": "gis/kelmarsh-turbines.xlsx"}).study.layout
    assert (layout[0].position, {each.hub_height_m for each in layout}) == ([-0.947133, 52.400604], {78.5, 68.5})


def test_operating_data_gives_the_turbines_rating():
    (kind,) = opened(turbines={"A": {"file": "scada/la-haute-borne-2014.csv.gz", "rotor_diameter_m": 82}}).types
    assert kind.rated_kw == pytest.approx(2050, rel=0.03)
