"""What a level calls its items and its groups."""

from typing import NamedTuple, Self


class Noun(NamedTuple):
    one: str
    many: str

    @classmethod
    def of(cls, text: str) -> Self:
        """
        >>> Noun.of("house").counted(3), Noun.of("person/people").counted(2)
        ('3 houses', '2 people')
        """
        one, _, many = (part.strip() for part in text.partition("/"))
        return cls(one, many or f"{one}s")

    def counted(self, count: int) -> str:
        return f"{count:,} {self.one if count == 1 else self.many}"


class Nouns(NamedTuple):
    item: Noun = Noun.of("item")
    group: Noun = Noun.of("group")

    @classmethod
    def of(cls, item: str, group: str) -> Self:
        return cls(Noun.of(item or "item"), Noun.of(group or "group"))


PLAIN = Nouns()
