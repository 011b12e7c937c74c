"""Whole studies, with the result checked here against the original files."""

import numpy as np
import pyogrio.raw
import pyproj
import shapely
import yaml
from scipy.spatial.distance import pdist

import cierzo
from cierzo.cli.main import main
from tests.support.needs import shared


def in_utm(path):
    meta, _, shapes, _ = pyogrio.raw.read(path)
    to_utm = pyproj.Transformer.from_crs(meta["crs"], 32605, always_xy=True).transform
    return shapely.transform(shapely.union_all(shapely.from_wkb(shapes)), to_utm, interleaved=False)


def test_hawaii_optimises_to_a_compliant_layout(tmp_path):
    gis = shared("data/gis/hawaii")
    exclusions = [gis / f"{name}.shp" for name in ("exclusion", "Mookini_Heiau_exclusion", "road")]
    document = {
        "crs": "EPSG:32605",
        "site": {"boundary": {"file": str(gis / "Boundary.shp")}, "zones": [{"file": str(f)} for f in exclusions]},
        "wind": {"file": str(shared("data/wasp/hawaii-M2_60m.tab"))},
        "turbines": {"V80": {"file": str(shared("data/turbines/Vestas_V80_2.0MW.wtg")), "hub_heights_m": [80]}},
        "noise": {"receptors": [{"file": str(gis / "Receptors.shp"), "limit_dba": 43}]},
        "finance": {"price_per_mwh": 110},
    }
    (tmp_path / "study.yaml").write_text(yaml.safe_dump(document))
    result = cierzo.optimise(cierzo.load_study(tmp_path / "study.yaml"), generations=4, seed=0)
    at = np.array([turbine.position for turbine in result.turbines])
    assert result.feasible and len(at) >= 6
    assert shapely.covers(in_utm(gis / "Boundary.shp"), shapely.points(at)).all()
    assert not any(shapely.intersects(in_utm(path), shapely.points(at)).any() for path in exclusions)
    assert pdist(at).min() >= 240
    assert len(result.noise.receptors) == 15
    assert 42.5 < max(receptor.level_dba for receptor in result.noise.receptors) <= 43


def test_the_noise_limits_of_sierra_bind(tmp_path):
    main(["example", "sierra", str(tmp_path)])
    sierra = cierzo.load_study(tmp_path / "study.yaml")
    limited = cierzo.optimise(sierra, generations=3, seed=0)
    sierra.noise.receptors = []
    assert 0 <= limited.noise.worst_margin_db < 0.1
    assert 0 < limited.finance.npv < cierzo.optimise(sierra, generations=3, seed=0).finance.npv
