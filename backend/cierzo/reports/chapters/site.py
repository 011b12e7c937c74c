"""The land, and where each turbine stands."""

from collections.abc import Iterator

from cierzo.notices import node_label
from cierzo.reports.blocks import Block, Subject, heading, paragraph, picture, table
from cierzo.reports.coordinates import Survey
from cierzo.reports.language import NONE, Voice
from cierzo.reports.maps import land_map
from cierzo.study.land import Area

_MOST_RESTRICTIONS = 30


def _setback(say: Voice, area: Area) -> str:
    given = {"m": area.setback_m, "diameters": area.setback_diameters, "tip_heights": area.setback_tip_heights}
    return "; ".join(say(f"site.{unit}", value=value) for unit, value in given.items() if value) or NONE


def _restrictions(subject: Subject) -> Iterator[Block]:
    say, land = subject.say, subject.problem.land
    areas = land.zones + land.with_setbacks
    rows = [
        [
            say("map.boundary") if area is land.outline else area.name,
            ", ".join(say(f"work.{work}") for work in area.forbids),
            _setback(say, area),
        ]
        for area in areas[:_MOST_RESTRICTIONS]
    ]
    if rows:
        yield table([(say("site.restriction"), ""), (say("site.forbids"), ""), (say("site.setback"), "")], rows, 2)
    if len(areas) > len(rows):
        yield paragraph(say("site.more", count=len(areas) - len(rows)))


def _positions(subject: Subject) -> Iterator[Block]:
    say, assessment, survey = subject.say, subject.assessment, Survey(subject.problem.frame)
    named = [
        [node_label(index), each.turbine, say.brief(each.hub_height_m), say.fixed(each.elevation_m)]
        for index, each in enumerate(assessment.turbines)
    ]
    named += [[node_label(-1 - index), say("map.substation"), "", ""] for index in range(len(assessment.substations))]
    positions = [each.position for each in assessment.turbines] + [each.position for each in assessment.substations]
    rows = [
        [*row, *(say.fixed(value, 1, grouped=False) for value in metres), *(say.fixed(value, 6) for value in degrees)]
        for row, metres, degrees in zip(named, survey.on_grid(positions), survey.in_degrees(positions), strict=True)
    ]
    columns = [("", ""), (say("type"), ""), (say("hub"), "m"), (say("site.ground"), "m")]
    columns += [("X", survey.grid_unit), ("Y", survey.grid_unit)]
    columns += [(say("site.longitude"), "°"), (say("site.latitude"), "°")]
    unknown = ({3} if subject.problem.land.terrain is None else set()) | ({6, 7} if survey.frame.is_local else set())
    kept = [index for index in range(len(columns)) if index not in unknown]
    yield heading(say("site.positions"), 2)
    yield paragraph(say("site.local") if survey.frame.is_local else say("site.grid", crs=survey.grid_name))
    broken = {index for violation in assessment.violations for index in violation.turbines}
    yield table([columns[i] for i in kept], [[row[i] for i in kept] for row in rows], text_columns=2, marked=broken)


def _pattern(subject: Subject) -> list[str]:
    say, pattern = subject.say, subject.assessment.pattern
    if pattern is None:
        return []
    sizes = {"along": pattern.along_diameters, "across": pattern.across_diameters, "turn": pattern.rotation_deg or 0}
    sizes |= {"radius": pattern.first_radius_diameters, "angle": round(pattern.ray_step_deg, 2)}
    return [
        say(
            "pattern.fan_sizes" if pattern.is_fan else "pattern.grid_sizes",
            kind=say(f"pattern.{pattern.kind}"),
            **sizes,
        )
    ]


def blocks(subject: Subject) -> Iterator[Block]:
    say, land = subject.say, subject.problem.land
    area, buildable = (say.fixed(shape.area / 1e6, 2) for shape in (land.boundary, land.buildable))
    spacing = subject.problem.study.search.min_spacing_diameters
    yield heading(say("site.title"), new_page=True)
    sentences = [say("site.area", area=area, buildable=buildable, spacing=spacing)]
    if land.terrain is not None and land.max_slope_percent is not None:
        sentences.append(say("site.slope", limit=land.max_slope_percent))
    sentences += _pattern(subject)
    for (name, points), kind in zip(land.neighbours, subject.problem.neighbour_types, strict=True):
        size = {"rotor": kind.rotor_diameter_m, "hub": kind.hub_heights_m[0]}
        sentences.append(say("site.neighbour", name=name, count=len(points), **size))
    yield paragraph(" ".join(sentences))
    yield picture(land_map(subject), say("site.map"))
    yield from _restrictions(subject)
    if subject.assessment.turbines:
        yield from _positions(subject)
