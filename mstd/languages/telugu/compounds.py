"""Two words written as one: నేనిస్తా is నేను ఇస్తా, and హత్యచేశారు is హత్య చేశారు."""

from collections.abc import Iterator

from mstd.languages.grammar import Reading
from mstd.languages.lexicon import CLOSED_CLASSES
from mstd.languages.telugu.analyser import Analyser, Candidate, Start, clipped, whole
from mstd.languages.telugu.features import RARE
from mstd.languages.telugu.sounds import VOWELS

_SHORTEST_FIRST, _SHORTEST_SECOND = 3, 3
_SHORTEST_NOUN = 5  # shorter ones would be found by chance inside names
_LONGEST_ENDING = 10
_LOST_GLIDES = {"E": "vE", "e": "ve", "o": "va"}


class Compound(Reading):
    """Reads as its second word; the parser gives the first its own place."""

    first: Reading


def split_compound(analyser: Analyser, word: str, starts: list[Start]) -> list[Reading]:
    starts = [start for start in starts if start[1] > 1 or start[0].stem_class.kind == "verb"]
    if not starts:
        return []
    best = min(_splits(analyser, word, starts), key=lambda pair: pair[0].cost + pair[1].cost, default=None)
    if best is None:
        return []
    first, second = best
    compound = Compound(second.stem.entry, second.grammar)
    compound.first = Reading(first.stem.entry, first.grammar)
    return [compound]


def _splits(analyser: Analyser, word: str, starts: list[Start]) -> Iterator[tuple[Candidate, Candidate]]:
    last = min(len(word) - _SHORTEST_SECOND, max([start[1] for start in starts]) + _LONGEST_ENDING)
    for cut in range(last, _SHORTEST_FIRST - 1, -1):
        rest, fused = word[cut:], word[cut] in VOWELS
        if not fused and len(rest) < _SHORTEST_NOUN:
            continue
        firsts = (clipped if fused else whole)(word[:cut], starts)
        first = min(firsts, key=lambda candidate: candidate.cost, default=None)
        if first is None or first.cost >= RARE or not _is_long_enough(first, cut + fused, 4):
            continue
        for spelling in (rest, _LOST_GLIDES[rest[0]] + rest[1:]) if rest[0] in _LOST_GLIDES else (rest,):
            for second in analyser.candidates(spelling, analyser.starts(spelling)):
                if second.cost < RARE and _go_together(
                    first, second, cut + fused, len(rest), restored=spelling != rest
                ):
                    yield first, second


def _is_long_enough(part: Candidate, length: int, shortest: int) -> bool:
    return length >= shortest or part.stem.entry.pos in CLOSED_CLASSES


def _go_together(first: Candidate, second: Candidate, first_length: int, second_length: int, restored: bool) -> bool:
    pos = second.stem.entry.pos
    if first.grammar.mood == "imperative" or first.stem.entry.pos in ("part", "adp", "conj"):
        return False
    if pos == "verb":
        return second_length >= 4
    if restored or pos == "name":
        return False
    return pos in CLOSED_CLASSES or (
        second_length >= _SHORTEST_NOUN and _is_long_enough(first, first_length, _SHORTEST_NOUN)
    )
