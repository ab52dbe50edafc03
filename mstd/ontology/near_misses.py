"""Words that are one slip of the finger from a word of evidence."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache, cached_property, partial

from mstd.languages.english.vocabulary import vocabulary

# In a shorter word, one wrong letter too often makes a name or a word of another language.
SHORTEST_FOR_SWAP = 4
SHORTEST_FOR_GAP = 6
SHORTEST_FOR_WRONG_LETTER = 7


class NearMisses:
    def __init__(self, words: Iterable[str], shortest_typed: int = 3) -> None:
        self._shortest_typed = shortest_typed
        words = sorted(word for word in words if len(word) >= SHORTEST_FOR_SWAP)
        self._near: dict[tuple[str, int], list[str]] = {}
        for word in words:
            for length in range(len(word) - 1, len(word) + 2):
                self._near.setdefault((word[0], length), []).append(word)
        # One slip spares a word's start or its end, so most words are ruled out without a comparison.
        self._starts = {start for word in words for start in _starts(word)}
        self._ends = {word[0] + word[-2:] for word in words}
        self._words = words

    @cached_property
    def _letters(self) -> set[str]:
        return set(map(_letters_of, self._words))

    def has_letters_of(self, word: str) -> bool:
        """Whether one of the words has just these letters, however often."""
        return _letters_of(word) in self._letters

    def nearest(self, word: str) -> str | None:
        """The first letter has to be right: it nearly always is in a slip."""
        if len(word) < self._shortest_typed or not (word[:3] in self._starts or word[0] + word[-2:] in self._ends):
            return None
        near = self._near.get((word[0], len(word)), [])
        for meant, _, _ in _within_one_slip()(word, near):
            if _is_plain_slip(word, meant):
                return meant
            shortest = SHORTEST_FOR_WRONG_LETTER if len(word) == len(meant) else SHORTEST_FOR_GAP
            if len(meant) >= shortest and not self._has_innocent_neighbour(word, near):
                return meant
        return None

    @staticmethod
    def _has_innocent_neighbour(word: str, evidence: list[str]) -> bool:
        if not word.isascii():
            return False
        english = vocabulary()
        variants = (word[:at] + letter + word[at + skip :] for at, letter, skip in _edits(len(word)))
        return any(variant not in evidence and english.is_common(variant) for variant in variants)


@cache
def _within_one_slip() -> Callable[[str, list[str]], Sequence[tuple[str, float, int]]]:
    """Most messages never need rapidfuzz, which takes a while to import."""
    from rapidfuzz.distance import OSA
    from rapidfuzz.process import extract

    return partial(extract, scorer=OSA.distance, score_cutoff=1)


def _letters_of(word: str) -> str:
    return "".join(sorted(set(word)))


def _starts(word: str) -> list[str]:
    """In the shortest words, a slip in the middle touches both the start and the end."""
    middle = [word[:2] + word[3], word[0] + word[2] + word[1]] if len(word) == SHORTEST_FOR_SWAP else []
    return [word[:3], *middle]


def _is_plain_slip(word: str, meant: str) -> bool:
    """Two letters swapped, or a double letter typed once."""
    if len(word) == len(meant):
        return sorted(word) == sorted(meant) and word.isascii()
    return any(meant[at] == meant[at + 1] and meant[:at] + meant[at + 1 :] == word for at in range(len(meant) - 1))


@cache
def _edits(length: int) -> list[tuple[int, str, int]]:
    letters = ("", *"abcdefghijklmnopqrstuvwxyz")
    return [(at, letter, skip) for at in range(1, length + 1) for letter in letters for skip in (0, 1)]
