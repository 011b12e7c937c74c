"""A report's words and numbers in its language. The words are in the folder `words`."""

import functools
from dataclasses import dataclass
from importlib.resources import files
from typing import Literal

import yaml

from cierzo.notices import Notice

Language = Literal["en", "es"]
NONE = "–"


@functools.cache
def phrases() -> dict[str, dict[str, str]]:
    subjects = (yaml.safe_load(each.read_text(encoding="utf-8")) for each in (files(__package__) / "words").iterdir())
    return {key: phrase for subject in subjects for key, phrase in subject.items()}


@dataclass(frozen=True)
class Voice:
    language: Language

    def __call__(self, key: str, **details: str | float) -> str:
        worded = {name: value if isinstance(value, str) else self.brief(value) for name, value in details.items()}
        return phrases()[key][self.language].format(**worded)

    def notice(self, notice: Notice) -> str:
        return notice.message if self.language == "en" else self(f"notice.{notice.kind}", **notice.details)

    def _local(self, english: str) -> str:
        signed = english.replace("-", "−")
        return signed.replace(",", "\u00a0").replace(".", ",") if self.language == "es" else signed

    def fixed(self, value: float | None, decimals: int = 0, *, grouped: bool = True, sign: bool = False) -> str:
        if value is None:
            return NONE
        # A half is rounded away from zero, as the page does.
        return self._local(f"{value * (1 + 1e-14):{'+' * sign}z{',' * grouped}.{decimals}f}")

    def brief(self, value: float) -> str:
        """As many decimals as it has, up to seven."""
        return self._local(f"{value:z,.7f}".rstrip("0").rstrip("."))

    def millions(self, amount: float, decimals: int = 2) -> str:
        return self.fixed(amount / 1e6, decimals)
