"""What all parts of a study share: strict keys, plain text and readable errors."""

import difflib
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, model_validator


def _plain_text(text: str) -> str:
    if any(unicodedata.category(character) in ("Cc", "Cs") for character in text):
        raise ValueError("must be one line of text, without control characters")
    return text


Name = Annotated[str, Field(max_length=200), AfterValidator(_plain_text)]
FileName = Annotated[str, Field(min_length=1, max_length=1000), AfterValidator(_plain_text)]
Crs = Annotated[str, Field(min_length=1, max_length=5000)]
# Where a list is wanted, one entry may be given without its brackets.
ListOfOne = BeforeValidator(lambda given: [given] if isinstance(given, dict | int | float) else given)
Money = Annotated[float, Field(ge=0, le=1e13)]
Coordinate = Annotated[float, Field(ge=-1e8, le=1e8)]
Position = Annotated[list[Coordinate], Field(min_length=2, max_length=2)]


def did_you_mean(word: str, choices: Iterable[str]) -> str:
    """A sentence that offers the nearest choice, or lists them when none is near."""
    choices = list(choices)
    nearest = difflib.get_close_matches(word, choices, n=1, cutoff=0.55)
    return f'Did you mean "{nearest[0]}"?' if nearest else f"The choices are: {', '.join(choices)}."


class Section(BaseModel):
    model_config = ConfigDict(
        extra="forbid",
        allow_inf_nan=False,
        coerce_numbers_to_str=True,
        validate_assignment=True,
        serialize_by_alias=True,
    )

    @model_validator(mode="before")
    @classmethod
    def _refuse_unknown_keys(cls, given: Any) -> Any:
        if isinstance(given, dict):
            known = [field.alias or name for name, field in cls.model_fields.items()]
            for key in given:
                # On assignment, pydantic passes the fields by their Python names.
                if key not in known and key not in cls.model_fields:
                    raise ValueError(f'unknown key "{key}". {did_you_mean(str(key), known)}')
        return given


def describe_errors(errors: Sequence[Mapping[str, Any]]) -> str:
    """pydantic's errors as lines of the form `site.zones[0].setback_m: what is wrong`."""
    lines = []
    for error in errors[:5]:
        # Tags in angle brackets name the branch of a union, which users never wrote.
        steps = [step for step in error["loc"] if not str(step).startswith("<")]
        path = "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in steps).lstrip(".")
        message = error["msg"].removeprefix("Value error, ").replace("Input should", "should")
        if error["type"] == "missing":
            message = "this key is required"
        elif error["type"] in ("model_type", "model_attributes_type", "dict_type"):
            message = "should be a set of keys and values"
        elif error["type"] != "value_error" and isinstance(error.get("input"), str | int | float):
            message += f", not {str(error['input'])[:40]!r}"
        lines.append(f"{path}: {message}" if path else message)
    if len(errors) > 5:
        lines.append(f"… and {len(errors) - 5} more")
    return "\n".join(lines)
