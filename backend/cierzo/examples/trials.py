"""Small studies on a level square, each of which shows one thing that noise limits do to a layout."""

from importlib.resources import files as package_files

import yaml

NAMES = ("roadside", "village", "corner", "connection")


def _study(name: str) -> bytes:
    return package_files(__package__).joinpath(f"{name}.yaml").read_bytes()


def description(name: str) -> str:
    return f"Synthetic. {yaml.safe_load(_study(name))['description']}"


def _rising_to_the_north_east() -> bytes:
    """A resource grid in WAsP's fixed columns, with twelve equal sectors."""
    lines = ["7 7 0 0 500"]
    for y in range(0, 3001, 500):
        for x in range(0, 3001, 500):
            a_ms = 7 + 3.5 * x * y / 3000**2
            head = f"GridPoint {x:10.1f}{y:10.1f}{0:8.1f}{110:5.0f}{a_ms:5.2f}{2:6.3f}{0:15.1f} 12"
            lines.append(head + f"{83:4d}{round(10 * a_ms):4d}{200:5d}" * 12)
    return "\n".join([*lines, ""]).encode()


def files(name: str) -> dict[str, bytes]:
    return {"study.yaml": _study(name)} | ({"wind.wrg": _rising_to_the_north_east()} if name == "corner" else {})
