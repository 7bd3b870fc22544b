"""The fields that packs and records share, and pydantic's complaints in plain words."""

from collections.abc import Iterable, Iterator
from typing import Annotated, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, ValidationError

from rucc_tui.play.text import clean, near_miss, quoted, shortened

ShortText = Annotated[str, Field(max_length=60), AfterValidator(clean)]
LongText = Annotated[str, Field(max_length=300), AfterValidator(clean)]
NounText = Annotated[str, Field(max_length=30), AfterValidator(lambda text: clean(text).strip("/ "))]
Word = BeforeValidator(lambda given: clean(given).casefold() if isinstance(given, str) else given)
"""For one of a few fixed words, which may come in any letter case."""
Id = Annotated[str, Field(pattern=r"^[a-z0-9][a-z0-9-]{0,39}$")]

_OTHER_WORDS = {"groups": "k", "items": "n", "numbers": "n", "size": "n", "l": "lies", "name": "title"}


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
            message = detail["msg"].replace("Input should be", "It should be").replace("String should", "It should")
            if detail["type"] == "string_pattern_mismatch":
                message = "It should be up to 40 small letters, digits and hyphens, as in my-pack-2"
            given = detail["input"]
            shown = quoted(given) if isinstance(given, str) else shortened(clean(repr(given)), 40)
            yield field, f"{message}, not {shown}.{_advice(detail['type'], given)}"


def _advice(fault: str, given: object) -> str:
    if not isinstance(given, str):
        return " Text goes in quotes." if fault == "string_type" else ""
    if fault == "int_type":
        return " Leave out the quotes." if given.isdecimal() else " Write it in plain digits, without quotes."
    return " Write true or false, without quotes." if fault == "bool_type" else ""
