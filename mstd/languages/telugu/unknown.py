"""Case and plural suffixes on a stem that no dictionary has: a name or a loanword."""

from mstd.languages.grammar import Grammar
from mstd.languages.telugu.features import read_features
from mstd.languages.telugu.sounds import GRAMMAR_FOLDER
from mstd.resources import read_table

_SHORTEST_STEM = 3
_OBJECT_MARKERS = ("ను", "ని")  # too common at the end of names to take off, except after Latin letters


def _read_suffixes() -> dict[str, tuple[str, Grammar]]:
    suffixes = {}
    for _, (spellings, notation) in read_table(GRAMMAR_FOLDER / "loan_endings.tsv"):
        for spelling in spellings.split():
            suffix, _, restored = spelling.partition(">")
            suffixes[suffix] = (restored, read_features(notation).grammar)
    return suffixes


_SUFFIXES = _read_suffixes()
_LONGEST = max(map(len, _SUFFIXES))


def split_endings(word: str) -> list[tuple[str, Grammar]]:
    splits = []
    if word[:1].isascii() and word.endswith(_OBJECT_MARKERS) and word[:-2].isascii():
        return [(word[:-2], Grammar(case="object"))]
    for cut in range(max(_SHORTEST_STEM - 1, len(word) - _LONGEST), len(word)):
        if found := _SUFFIXES.get(word[cut:]):
            stem = word[:cut] + found[0]
            if len(stem) >= _SHORTEST_STEM:
                splits.append((stem, found[1]))
    return splits
