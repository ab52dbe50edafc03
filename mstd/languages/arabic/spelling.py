"""The dictionary's spellings of a word that was typed as it is spoken."""

import re
from collections.abc import Iterator

_STRETCHED = re.compile(r"(.)(?:\1{2,}|\1$|(?<=[اي])\1)")
_DOUBLED = re.compile(r"(.)\1")
_GULF_LETTERS = str.maketrans("گچ", "قك")
_MERGED = {"ز": "ذ", "د": "ذ", "ت": "ث", "س": "ث", "ض": "ظ", "ظ": "ض"}
_SHORTEST_MERGED = 5  # a shorter word is too easily one letter away from another


def respellings(word: str) -> Iterator[str]:
    """The likeliest first.

    Chat repeats a letter for emphasis (لاااا), the Gulf writes ق and ك as it says them, and most dialects have merged
    ذ, ث and ظ with other sounds (هنعزب for هنعذب).
    """
    plain = _STRETCHED.sub(r"\1", word).translate(_GULF_LETTERS)
    if len(plain) == 1:  # a laugh is any number of ه
        plain = word[:3]
    if plain != word:
        yield plain
        if (single := _DOUBLED.sub(r"\1", plain)) != plain:
            yield single
    if len(plain) >= _SHORTEST_MERGED:
        for place, letter in enumerate(plain):
            if letter in _MERGED:
                yield plain[:place] + _MERGED[letter] + plain[place + 1 :]
