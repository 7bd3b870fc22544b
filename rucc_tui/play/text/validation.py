"""The fields that packs and records share, and pydantic's complaints in plain words."""

import json
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Annotated, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, ValidationError

from rucc_tui.play.text.sentences import clean, near_miss, quoted, shortened

if TYPE_CHECKING:
    from pydantic_core import ErrorDetails

ShortText = Annotated[str, Field(max_length=60), AfterValidator(clean)]
LongText = Annotated[str, Field(max_length=300), AfterValidator(clean)]
NounText = Annotated[str, Field(max_length=30), AfterValidator(lambda text: clean(text).strip("/ "))]
Word = BeforeValidator(lambda given: clean(given).casefold() if isinstance(given, str) else given)
"""For one of a few fixed words, which may come in any letter case."""
Id = Annotated[str, Field(pattern=r"^[a-z0-9][a-z0-9-]{0,39}$")]

_OTHER_WORDS = {"groups": "k", "items": "n", "numbers": "n", "size": "n", "l": "lies", "name": "title"}
_KINDS = {
    "bool_type": "true or false",
    "int_type": "a whole number",
    "list_type": "a list",
    "model_type": "an object",
    "string_type": "text",
    "string_pattern_mismatch": "up to 40 small letters, digits and hyphens, as in my-pack-2",
}


class Model(BaseModel):
    model_config = ConfigDict(strict=True, extra="forbid", frozen=True)


class BoardOptions(Model):
    """The arguments of `make_board`."""

    game: Annotated[Literal["rucc", "ulam"], Word]
    n: int
    k: int | None = None
    lies: int = 0
    hidden_k: bool = False
    rounds: int | None = None
    questions: Annotated[Literal["subset", "comparison"], Word] | None = None
    oracle: Annotated[ShortText, Word] | None = None
    fraction: Annotated[ShortText, BeforeValidator(lambda c: str(c) if type(c) in (int, float) else c)] | None = None
    largest_set: int | None = None


class LevelWords(Model):
    """The fields of a `Story`."""

    title: ShortText = ""
    story: LongText = ""
    hint: LongText = ""
    closing: LongText = ""
    lesson: ShortText = ""
    tip: LongText = ""
    praise: LongText = ""
    item_noun: NounText = ""
    group_noun: NounText = ""
    opponent_name: Annotated[str, Field(max_length=24), AfterValidator(clean)] = ""
    opponent_line: Annotated[str, Field(max_length=120), AfterValidator(clean)] = ""


def complaints(error: ValidationError, keys: Iterable[str]) -> Iterator[tuple[str, str]]:
    """Each field and what is wrong with it. `keys` are those that a mistyped one may have meant."""
    keys = list(keys)
    for detail in error.errors():
        field = shortened(clean(".".join(map(str, detail["loc"]))), 60)
        if detail["type"] == "extra_forbidden":
            key = str(detail["loc"][-1])
            yield field, f"There is no such key.{near_miss(_OTHER_WORDS.get(key.casefold(), key), keys)}"
        elif detail["type"] == "missing":
            yield field, "This key is missing."
        else:
            given = detail["input"]
            yield field, f"{_wanted(detail)}, not {as_written(given)}.{_advice(detail['type'], given)}"


def _wanted(detail: "ErrorDetails") -> str:
    if detail["type"] in _KINDS:
        return f"It should be {_KINDS[detail['type']]}"
    if detail["type"] == "too_long":
        return f"It should have at most {detail['ctx']['max_length']:,} entries"
    return detail["msg"].replace("Input should", "It should").replace("String should", "It should").replace("'", '"')


def as_written(given: object) -> str:
    """A value as its file spells it, and not as Python does.

    >>> [as_written(given) for given in (None, True, ["A", None], "A")]
    ['null', 'true', '["A", null]', '"A"']
    """
    if isinstance(given, str):
        return quoted(given)
    try:
        return shortened(clean(json.dumps(given, ensure_ascii=False, default=str)[:200]), 40)
    except (RecursionError, ValueError):  # nested very deeply, or a number of thousands of digits
        return "something so large"


def _advice(fault: str, given: object) -> str:
    if not isinstance(given, str):
        return " Text goes in quotes." if fault == "string_type" and given is not None else ""
    if fault == "int_type":
        return " Leave out the quotes." if given.isdecimal() else " Write it in plain digits, without quotes."
    return " Write true or false, without quotes." if fault == "bool_type" else ""
