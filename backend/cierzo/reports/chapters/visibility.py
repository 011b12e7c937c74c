"""How many turbines are seen from round the site, and from each viewpoint."""

from collections.abc import Iterator

from cierzo.reports.blocks import Block, Subject, heading, left_out, paragraph, picture, table
from cierzo.reports.oblique import oblique_view, side_seen_from
from cierzo.reports.sight_maps import turbines_seen_map


def blocks(subject: Subject) -> Iterator[Block]:
    say, views = subject.say, subject.assessment.viewpoints
    if not subject.assessment.turbines or (subject.problem.land.terrain is None and not views):
        yield from left_out(
            say("sight.title"), say("sight.no_terrain" if subject.assessment.turbines else "no_turbines")
        )
        return
    yield heading(say("sight.title"))
    yield paragraph(f"{say(f'sight.{subject.problem.study.visibility.part}')} {say('sight.lead')}")
    yield from subject.warned_of("flat_view", "viewpoint_off_terrain")
    yield picture(turbines_seen_map(subject), say("sight.map"))
    rows = [
        [
            f"V{number}",
            view.name,
            say.brief(given.height_m),
            *map(say.fixed, (len(view.turbines), view.max_turbines, view.nearest_m)),
        ]
        for number, (view, given) in enumerate(zip(views, subject.problem.study.site.viewpoints, strict=True), 1)
    ]
    if rows:
        columns = [("", ""), (say("sight.viewpoint"), ""), (say("noise.height"), "m"), (say("sight.seen"), "")]
        over = [n for n, view in enumerate(views) if view.is_over]
        yield table(
            [*columns, (say("noise.limit"), ""), (say("sight.nearest"), "m")], rows, text_columns=2, marked=over
        )
    if (terrain := subject.problem.land.terrain) is not None:
        side = side_seen_from(subject.problem.land)
        yield picture(oblique_view(subject, terrain, side), say("sight.oblique", side=say(f"sight.from_{side}")))
