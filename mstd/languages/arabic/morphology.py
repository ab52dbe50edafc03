"""Reads a word as a prefix, a stem and a suffix that agree with one another."""

from collections.abc import Iterable, Iterator, Sequence
from operator import itemgetter

from mstd.languages.arabic.affixes import Enclitic, Inflection, Prefix, affixes
from mstd.languages.arabic.derivation import derived_stems
from mstd.languages.arabic.stems import stems_of
from mstd.languages.grammar import Grammar, Reading
from mstd.languages.lexicon import CLOSED_CLASSES, Entry

_COSTS = {**dict.fromkeys(CLOSED_CLASSES, -1), "noun": 1, "adj": 1, "verb": 1}
_RARE = 5
_MARGIN = 5  # a reading that costs this much more than the best is too far-fetched for context to rescue
_SHORTEST_NAME = 3
_COST = itemgetter(0)
_new = tuple.__new__  # a third of the time of a named tuple's own constructor


class Morphology:
    def __init__(self, entries: Iterable[Entry]) -> None:
        self._prefixes, self._suffixes = affixes()
        # Each affix's length, by its two outer letters, so that a word tries only the cuts that can succeed.
        self._starts = _lengths(self._prefixes, slice(None, 2))
        self._ends = _lengths(self._suffixes, slice(-2, None))
        self._stems: dict[str, list[tuple[str, int, Entry]]] = {}
        verbs = []
        for entry in entries:
            cost = _COSTS.get(entry.pos, 0) + _RARE * ("rare" in entry.features)
            for letters, kind in stems_of(entry):
                self._stems.setdefault(letters, []).append((kind, cost, entry))
            if entry.pos == "verb" and " " not in entry.lemma:
                verbs.append((entry, cost))
        for entry, cost in verbs:
            for letters, kind in derived_stems(entry):
                self._stems.setdefault(letters, []).append((kind, cost, entry))

    def analyse(self, word: str) -> Sequence[Reading]:
        size, lookup = len(word), self._stems.get
        suffixes = [
            (size - length, kinds)
            for length in self._ends.get(word[-2:]) or self._ends.get(word[-1:], (0,))
            if length < size and (kinds := self._suffixes.get(word[size - length :]))
        ]
        found = []
        for start in self._starts.get(word[:2]) or self._starts.get(word[:1], (0,)):
            if slots := self._prefixes.get(word[:start]):
                for end, kinds in suffixes:
                    for kind, cost, entry in lookup(word[start:end], ()):
                        for inflection, enclitic in kinds.get(kind, ()):
                            for prefix in slots.get(inflection.slot, ()):
                                if enclitic.grammar.negated or not prefix.circumfix:
                                    total = cost + prefix.cost + inflection.cost + enclitic.cost
                                    found.append((total, entry, prefix, inflection, enclitic))
        if not found:
            return ()
        found.sort(key=_COST)
        limit = found[0][0] + _MARGIN
        readings = []
        for total, entry, prefix, inflection, enclitic in found:
            if total > limit:
                break
            reading = _reading(entry, prefix, inflection, enclitic)
            if reading not in readings:
                readings.append(reading)
        return readings

    def split_proclitics(self, word: str) -> Iterator[tuple[str, Grammar]]:
        """Each way to take proclitics off a name, the longest name first."""
        for start in range(1, min(len(word) - _SHORTEST_NAME, 4) + 1):
            for prefix in self._prefixes.get(word[:start], {}).get("noun", ()):
                yield word[start:], prefix.grammar


def _lengths(spellings: Iterable[str], edge: slice) -> dict[str, tuple[int, ...]]:
    lengths: dict[str, set[int]] = {}
    for spelling in spellings:
        lengths.setdefault(spelling[edge], {0, 1}).add(len(spelling))
    return {letters: tuple(sorted(found)) for letters, found in lengths.items()}


def _reading(entry: Entry, prefix: Prefix, inflection: Inflection, enclitic: Enclitic) -> Reading:
    before, own, after = prefix.grammar, inflection.grammar, enclitic.grammar
    grammar = (
        own.person or after.person,
        own.number or after.number,
        own.gender or after.gender,
        before.tense or own.tense,
        own.aspect,
        own.mood or before.mood,
        own.modal,
        own.passive,
        before.negated or after.negated,
        before.case or own.case,
        before.definite,
        before.conjunction,
        before.preposition,
        after.possessor,
        after.object,
        own.particle,
    )
    if inflection.adjective:
        entry = Entry(entry.lemma, "adj", entry.senses, entry.features)
    return _new(Reading, (entry, _new(Grammar, grammar)))
