"""The land, and where each turbine stands."""

from collections.abc import Iterator

from cierzo.notices import node_label
from cierzo.reports.blocks import Block, Subject, heading, paragraph, picture, table
from cierzo.reports.coordinates import Survey
from cierzo.reports.maps import land_map

_MOST_RESTRICTIONS = 30


def _restrictions(subject: Subject) -> Iterator[Block]:
    say, land = subject.say, subject.problem.land
    areas = land.zones + [area for area in land.roads + land.power_lines if area.setback_m > 0]
    rows = [
        [area.name, ", ".join(say(f"work.{work}") for work in area.forbids), say.fixed(area.setback_m)]
        for area in areas[:_MOST_RESTRICTIONS]
    ]
    if rows:
        yield table([(say("site.restriction"), ""), (say("site.forbids"), ""), (say("site.setback"), "m")], rows, 2)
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
    columns = [("", ""), (say("type"), ""), (say("hub"), "m"), (say("site.ground"), "m"), ("X", ""), ("Y", "")]
    columns += [(say("site.longitude"), "°"), (say("site.latitude"), "°")]
    unknown = ({3} if subject.problem.terrain is None else set()) | ({6, 7} if survey.frame.is_local else set())
    kept = [index for index in range(len(columns)) if index not in unknown]
    yield heading(say("site.positions"), 2)
    yield paragraph(say("site.local") if survey.frame.is_local else say("site.grid", crs=survey.grid_name))
    broken = {index for violation in assessment.violations for index in violation.turbines}
    yield table([columns[i] for i in kept], [[row[i] for i in kept] for row in rows], text_columns=2, marked=broken)


def blocks(subject: Subject) -> Iterator[Block]:
    say, land = subject.say, subject.problem.land
    area, buildable = (say.fixed(shape.area / 1e6, 2) for shape in (land.boundary, land.buildable))
    spacing = subject.problem.study.search.min_spacing_diameters
    yield heading(say("site.title"), new_page=True)
    yield paragraph(say("site.area", area=area, buildable=buildable, spacing=spacing))
    yield picture(land_map(subject), say("site.map"))
    yield from _restrictions(subject)
    if subject.assessment.turbines:
        yield from _positions(subject)
