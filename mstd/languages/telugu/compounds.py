"""Two words written as one: నేనిస్తా is నేను ఇస్తా, and హత్యచేశారు is హత్య చేశారు."""

from collections.abc import Callable, Iterator

from mstd.languages.grammar import Reading
from mstd.languages.lexicon import CLOSED_CLASSES
from mstd.languages.telugu.analyser import Analyser, Candidate, Start, clipped, cost_of, whole
from mstd.languages.telugu.features import RARE
from mstd.languages.telugu.sounds import VOWELS

# In sounds. Shorter words than these would be found by chance inside names.
_SHORTEST_CLOSED, _SHORTEST_STEM, _SHORTEST_WORD = 2, 3, 5
_LONGEST_ENDING = {"verb": 9, "fixed": 1}
_LONGEST_CASE_ENDING = 4
_QUESTIONS = ("why", "how", "where", "when")
_LOST_GLIDES = {"E": "vE", "e": "ve", "o": "va"}  # వేయు, వెళ్ళు and వచ్చు after another word


class Compound(Reading):
    """Reads as its second word; the parser gives the first its own place."""

    first: Reading


def split_compound(
    analyser: Analyser, word: str, starts: list[Start], misfit: Callable[[str], float] | None = None
) -> list[Reading]:
    """A romanised word comes with its `misfit`. It says less, so it must fit well and end in a function word."""
    splits = [
        (first[0] + second[0], first, second)
        for cut, first in _first_words(word, starts)
        for second in _second_words(analyser, word[cut:], first, strict=misfit is not None)
        if misfit is None or misfit(first[1].sounds + first[3] + second[1].sounds + second[3]) < 1
    ]
    if not splits:
        return []
    _, first, second = min(splits, key=cost_of)
    compound = Compound(second[1].entry, second[2])
    compound.first = Reading(first[1].entry, first[2])
    return [compound]


def _first_words(word: str, starts: list[Start]) -> Iterator[tuple[int, Candidate]]:
    for start in starts:
        stem, stem_end = start[:2]
        closed = stem.entry.pos in ("pron", "det") or "role" in stem.entry.features or "oblique" in stem.entry.features
        is_marker = stem.entry.pos in ("part", "conj") or (stem.entry.pos == "adp" and stem_end < _SHORTEST_WORD)
        if is_marker or (stem_end < _SHORTEST_STEM and not closed):
            continue
        last = stem_end + _LONGEST_ENDING.get(stem.stem_class.kind, _LONGEST_CASE_ENDING)
        for cut in range(max(stem_end, _SHORTEST_CLOSED), min(last, len(word) - _SHORTEST_CLOSED) + 1):
            if word[cut] in VOWELS:
                found = clipped(word[:cut], [start])
            elif len(word) - cut >= _SHORTEST_WORD and (closed or cut >= _SHORTEST_WORD - 1):
                found = whole(word[:cut], [start])
            else:
                continue
            if found and (first := min(found, key=cost_of))[0] < RARE and first[2].mood != "imperative":
                yield cut, first


def _second_words(analyser: Analyser, rest: str, first: Candidate, strict: bool) -> Iterator[Candidate]:
    is_long = len(rest) >= _SHORTEST_WORD
    takes_any = is_long and not strict and first[1].entry.pos != "verb" and len(first[1].sounds + first[3]) > 3
    for spelling in (rest, _LOST_GLIDES[rest[0]] + rest[1:]) if rest[0] in _LOST_GLIDES else (rest,):
        for second in analyser.candidates(spelling, analyser.starts(spelling)):
            entry = second[1].entry
            if entry.pos == "verb":
                fits = len(rest) > (_SHORTEST_CLOSED if "role" in entry.features else _SHORTEST_WORD)
                fits = fits and ("role" in entry.features or not strict)
            elif entry.pos in CLOSED_CLASSES or (entry.pos == "adv" and entry.senses[0] in _QUESTIONS):
                fits = spelling == rest and (len(rest) > _SHORTEST_CLOSED or entry.pos == "pron")
            else:
                fits = spelling == rest and takes_any and entry.pos != "name"
            if fits and second[0] < RARE and (is_long or second[2].mood != "imperative"):
                yield second
