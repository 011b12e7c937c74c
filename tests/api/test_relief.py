import numpy as np
import pytest

from tests.support.samples import asc_text, box, document


@pytest.mark.parametrize(
    ("crs", "west_m", "west_deg", "scale"),
    # UTM zone 31 has its false easting at 3° E, where its metres are 0.9996 of the ground's.
    [("local", 0, 0, 1), ("EPSG:32631", 500_000, 3, 0.9996)],
)
def test_the_relief_puts_a_sloping_plane_at_its_longitudes_and_latitudes(client, create, crs, west_m, west_deg, scale):
    site = {"boundary": box(west_m, 0, west_m + 2000, 2000)}
    project = create(study=document(crs=crs, site=site))
    assert client.get(f"{project}/relief").raise_for_status().json() is None
    plane = asc_text(lambda x, y: 100 + (x - west_m) / 10 + y / 50, cells=300, cell_m=10, origin=(west_m - 500, -500))
    client.post(f"{project}/files", files={"files": ("ground.asc", plane.encode())}).raise_for_status()
    study = document(crs=crs, site=site | {"terrain": {"file": "ground.asc", "crs": crs}})
    client.put(f"{project}/study", json={"study": study, "revision": 1}).raise_for_status()
    relief = client.get(f"{project}/relief").json()
    # The lengths of a degree at the equator.
    x, y = (np.array(relief["longitudes"]) - west_deg) * 111_319.5 * scale, np.array(relief["latitudes"]) * 110_574.3
    assert max(len(x), len(y)) <= 250
    assert (x[0], x[-1]) == pytest.approx((-500, 2500), abs=30)
    elevation_m = np.reshape(relief["elevation_m"], (len(y), len(x)))
    assert elevation_m[2:-2, 2:-2] == pytest.approx((100 + x / 10 + y[:, None] / 50)[2:-2, 2:-2], abs=0.15)
