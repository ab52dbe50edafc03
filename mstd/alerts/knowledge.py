"""Reads words.toml: the stop words, the groups of senses, and the signs of danger."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from mstd.languages.lexicon import Entry
from mstd.resources import read_toml
from mstd.text.normalise import normalise


@dataclass(frozen=True)
class Sign:
    """words.toml describes the fields."""

    name: str
    first: Sequence[str]
    then: Sequence[str] = ()
    within: int = 0
    either_way: bool = False
    unless: Sequence[str] = ()
    not_after: Sequence[str] = ()

    def find(self, sentence: Sequence[Collection[str]]) -> tuple[int, int] | None:
        """The places of the words that show the sign, in a sentence given as the kinds of each word."""

        def places(wanted: Sequence[str]) -> list[int]:
            return [place for place, kinds in enumerate(sentence) if any(kind in kinds for kind in wanted)]

        firsts = places(self.first)
        if not firsts or places(self.unless):
            return None
        end, seconds = min(places(self.not_after), default=len(sentence)), places(self.then)
        for first in (place for place in firsts if place <= end):
            if not self.then:
                return first, first
            earliest = first - self.within if self.either_way else first
            for second in seconds:
                if earliest <= second <= first + self.within:
                    return min(first, second), max(first, second)
        return None


@dataclass(frozen=True)
class Knowledge:
    ignored: frozenset[str]
    signs_only: frozenset[str]
    cues: frozenset[str]  # the groups whose words look ahead
    subjects: frozenset[str]  # the groups whose words give no term of their own
    groups: dict[str, list[str]]  # by sense or lemma
    signs: list[Sign]

    def groups_of(self, entry: Entry) -> list[str]:
        sense = entry.senses[0]
        listed = self.groups.get(entry.lemma) or self.groups.get(sense)
        return listed or [group for word in sense.split() for group in self.groups.get(word, ())]


@cache
def knowledge() -> Knowledge:
    data = read_toml(Path(__file__).with_name("words.toml"))
    groups: dict[str, list[str]] = {}
    for group, senses in (data["cues"] | data["subjects"]).items():
        for sense in _senses(senses):
            groups.setdefault(sense if sense.isascii() else normalise(sense), []).append(group)
    ignored = frozenset(_senses(data["stop"]) + _senses(data["identity"]))
    signs = [Sign(name, **fields) for name, fields in data["signs"].items()]
    signs_only, cues, subjects = (frozenset(data[key]) for key in ("signs_only", "cues", "subjects"))
    return Knowledge(ignored, signs_only, cues, subjects, groups, signs)


def _senses(listed: str) -> list[str]:
    return [sense.strip() for sense in listed.split(",")]
