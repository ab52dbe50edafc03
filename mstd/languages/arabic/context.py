"""A word's place in its sentence, as the choice of its reading sees it."""

from collections.abc import Sequence

from mstd.languages.arabic.phrases import is_finite, role
from mstd.languages.arabic.talk import Talk
from mstd.languages.grammar import Reading, Unit

_LOOK_AHEAD = 6


class Context:
    """Where a word stands."""

    __slots__ = ("after", "before", "index", "last_verb", "talk", "units")

    def __init__(self, units: list[Unit], index: int, last_verb: Unit | None, talk: Talk | None) -> None:
        self.units, self.index, self.last_verb, self.talk = units, index, last_verb, talk
        self.before = units[index - 1] if index and units[index - 1].entry.pos not in ("mark", "link") else None
        self.after = units[index + 1] if index + 1 < len(units) and units[index + 1].entry.pos != "mark" else None

    @property
    def opens_clause(self) -> bool:
        before = self.before
        if before is None or before.entry.pos in ("conj", "intj", "phrase") or before.grammar.case == "vocative":
            return True
        return self.index > 1 and role(self.units[self.index - 2]) == "vocative"

    @property
    def next_readings(self) -> Sequence[Reading]:
        return self.after.readings if self.after else ()

    def verb_follows(self) -> bool:
        for unit in self.units[self.index + 1 : self.index + _LOOK_AHEAD]:
            if unit.entry.pos in ("mark", "conj", "pron") or unit.grammar.conjunction:
                return False
            if is_finite(unit) or unit.entry.pos == "aux":
                return True
        return False
