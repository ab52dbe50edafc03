"""Orders a word's candidate readings, and drops those that are far less likely than the best."""

from operator import itemgetter

from mstd.languages.grammar import Reading
from mstd.languages.telugu.analyser import Candidate
from mstd.languages.telugu.features import RARE, WEAK
from mstd.languages.telugu.sounds import TABLES

_GRAVE = frozenset(TABLES["grave"]["senses"])
_SELDOM_PLURAL = frozenset({"adj", "adv", "adp", "name", "num", "part"})
_MARGIN = 4


def ranked(candidates: list[Candidate]) -> list[Reading]:
    if len(candidates) < 2:
        return [Reading(stem.entry, grammar) for _, stem, grammar, _ in candidates]
    scored = []
    for cost, stem, grammar, _ in candidates:
        entry = stem.entry
        odd_plural = grammar.number == "plural" and entry.pos in _SELDOM_PLURAL
        scored.append((cost + (entry.senses[0] in _GRAVE) + WEAK * odd_plural, Reading(entry, grammar)))
    scored.sort(key=itemgetter(0))
    lowest, best = scored[0]
    readings = [best]
    for score, reading in scored[1:]:
        entry = reading.entry
        if entry is best.entry or "rare" in entry.features:
            likely = score < lowest + RARE + _MARGIN
        else:
            # A rival's sense counts as evidence, and "tomorrow" (రేపు) must not hint at "rape" (రేప్).
            likely = score < lowest + _MARGIN and (entry.pos == "verb" or entry.senses[0] not in _GRAVE)
        if likely and reading not in readings:
            readings.append(reading)
    return readings
