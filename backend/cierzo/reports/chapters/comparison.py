"""Some layouts side by side: their figures, and a map of each."""

from collections.abc import Iterator, Sequence

from cierzo.assessment.summary import summary_of
from cierzo.reports.blocks import Block, Subject, paragraph, picture, table
from cierzo.reports.maps import layout_map
from cierzo.reports.summaries import measures

_LETTERS = "ABCD"


def _rows(subjects: Sequence[Subject]) -> Iterator[list[str]]:
    say, summaries = subjects[0].say, [summary_of(each.assessment) for each in subjects]
    yield [say("compare.keeps"), *(say("compare.yes" if each.feasible else "compare.no") for each in summaries)]
    for own in zip(*map(measures, subjects), strict=True):
        base, is_alike, cells = own[0].of(summaries[0]), len({each.unit for each in own}) == 1, []
        for measure, summary in zip(own, summaries, strict=True):
            value = measure.of(summary)
            cells.append(say.fixed(value, measure.decimals) + f" {measure.unit}" * (not is_alike))
            if is_alike and value is not None and base is not None and round(value - base, measure.decimals):
                cells[-1] += f" ({say.fixed(value - base, measure.decimals, sign=True)})"
        yield [", ".join(filter(None, [own[0].label, own[0].unit * is_alike])), *cells]


def blocks(subjects: Sequence[Subject]) -> Iterator[Block]:
    say, titles = (
        subjects[0].say,
        [f"({letter}) {each.title}" for letter, each in zip(_LETTERS, subjects, strict=False)],
    )
    yield paragraph(f"{'; '.join(titles)}. {say('compare.lead')}")
    yield table([("", ""), *((letter, "") for letter in _LETTERS[: len(subjects)])], _rows(subjects))
    for title, subject in zip(titles, subjects, strict=True):
        yield picture(layout_map(subject, 4.2), title)
