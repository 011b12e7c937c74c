"""What a chapter is made of. Blocks hold plain text, and `report.typ` sets them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from cierzo.assessment.figures import Assessment
from cierzo.assessment.search_figures import History
from cierzo.reports.language import Voice
from cierzo.study.problem import Problem

Block = dict[str, Any]


@dataclass(frozen=True)
class Subject:
    """What a report is about."""

    problem: Problem
    assessment: Assessment
    say: Voice
    history: History = field(default_factory=History)
    layout_name: str = ""

    @property
    def title(self) -> str:
        return " · ".join(filter(None, [self.problem.study.name, self.layout_name]))

    @property
    def money(self) -> str:
        currency = self.assessment.finance.currency
        return {"EUR": "€", "GBP": "£"}.get(currency, currency)

    @property
    def millions(self) -> str:
        return f"M{self.money}" if len(self.money) == 1 else f"M\u00a0{self.money}"

    def warned_of(self, *kinds: str) -> list[Block]:
        """The warnings of some kinds, to stand beside the figures that they bear on."""
        lines = [self.say.notice(warning) for warning in self.assessment.warnings if warning.kind in kinds]
        return [note(self.say("bear_in_mind"), lines)] if lines else []


def heading(text: str, level: int = 1, new_page: bool = False) -> Block:
    return {"kind": "heading", "text": text, "level": level, "new_page": new_page}


def paragraph(text: str, leads: bool = True) -> Block:
    """One that leads into the next block stays on its page."""
    return {"kind": "paragraph", "text": text, "leads": leads}


def left_out(title: str, reason: str) -> list[Block]:
    """A chapter that does not apply, so that a reader need not wonder whether it was forgotten."""
    return [heading(title), paragraph(reason, leads=False)]


def note(title: str, lines: Iterable[str] = (), tone: str = "warning") -> Block:
    return {"kind": "note", "title": title, "lines": list(lines), "tone": tone}


def key_figures(figures: Iterable[tuple[str, str, str]]) -> Block:
    """Each a label, a number and a unit."""
    return {"kind": "key_figures", "figures": list(figures)}


def picture(svg: bytes, caption: str) -> Block:
    return {"kind": "picture", "svg": svg, "caption": caption}


def last_picture(svg: bytes, caption: str) -> Block:
    """It ends its page, and shrinks if it has too little room there."""
    return {"kind": "last_picture", "svg": svg, "caption": caption}


def table(
    columns: Sequence[tuple[str, str]],
    rows: Iterable[Sequence[str]],
    text_columns: int = 1,
    total: bool = False,
    marked: Iterable[int] = (),
) -> Block:
    """Columns are a label and a unit. The first ones hold text, the others numbers. Marked rows break a limit."""
    return {
        "kind": "table",
        "columns": columns,
        "rows": list(rows),
        "text_columns": text_columns,
        "total": total,
        "marked": list(marked),
    }


def settings(rows: Iterable[tuple[str, str]]) -> Block:
    return {"kind": "settings", "rows": list(rows)}
