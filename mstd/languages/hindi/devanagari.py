"""Analyses words in Devanagari. They are looked up in a loose spelling, and an exact one then wins."""

from collections.abc import Sequence
from functools import cache

from mstd.languages.grammar import Reading
from mstd.languages.hindi.endings import Ending, endings
from mstd.languages.hindi.stems import Match, Stem, Stems
from mstd.languages.hindi.tables import table
from mstd.text.letters import translation_table

_LOOSE = translation_table({ord(letter): other for letter, other in table("spelling")["confused"].items()})
_MISSPELT_STEM_COST = 4
_SHORTEST_MISSPELT_STEM = 2

# ending -> the lemma's final that it replaces -> kind of stem -> endings
_Table = dict[str, dict[str, dict[str, list[Ending]]]]


class Devanagari:
    def __init__(self, stems: Stems) -> None:
        self._stems = stems
        self._endings = _loose_endings()
        self._index: dict[str, tuple[Stem, ...]] = {}
        for stem, loose in zip(
            stems.all, _loosen("\n".join([stem.text for stem in stems.all])).split("\n"), strict=False
        ):
            self._index[loose] = (*self._index.get(loose, ()), stem)

    def analyse(self, word: str) -> Sequence[Reading]:
        loose = _loosen(word)
        exact: list[Match] = []
        misspelt: list[Match] = []
        for cut in range(len(loose), 0, -1):
            finals = self._endings.get(loose[cut:])
            if finals is None:
                break
            for final in finals:
                for stem in self._index.get(loose[:cut] + final, ()):
                    for ending in finals[final].get(stem.kind, ()):
                        kept, cost = stem.text.removesuffix(ending.final), stem.cost + ending.cost
                        if kept + ending.text == word:
                            exact.append((cost, stem, ending))
                        elif word.startswith(kept):
                            misspelt.append((cost, stem, ending))
                        elif cut >= _SHORTEST_MISSPELT_STEM:
                            misspelt.append((cost + _MISSPELT_STEM_COST, stem, ending))
        if len(exact) > 1 and any(not ending.text for _, _, ending in exact):
            exact = [match for match in exact if not match[2].vector]  # खाली is never खा ली
        matches = exact or misspelt
        return self._stems.readings(matches) if matches else ()


def _loosen(text: str) -> str:
    return text.translate(_LOOSE)


@cache
def _loose_endings() -> _Table:
    """Every tail of an ending is a key too, so that a search from the word's end knows when to stop."""
    found: _Table = {}
    for ending in endings():
        text = _loosen(ending.text)
        for start in range(1, len(text)):
            found.setdefault(text[start:], {})
        kinds = found.setdefault(text, {}).setdefault(_loosen(ending.final), {})
        for kind in ending.kinds:
            kinds.setdefault(kind, []).append(ending)
    return found
