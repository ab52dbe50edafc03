"""Reads a word as a prefix, a stem and a suffix that agree with one another."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import chain
from operator import itemgetter

from mstd.languages.arabic.affixes import Enclitic, Inflection, Prefix, PrefixCuts, SuffixCuts, affixes
from mstd.languages.arabic.derivation import derived_stems
from mstd.languages.arabic.spelling import respellings
from mstd.languages.arabic.stems import stems_of
from mstd.languages.grammar import Grammar, Reading
from mstd.languages.lexicon import CLOSED_CLASSES, Entry
from mstd.tuples import build

_COSTS = {**dict.fromkeys(CLOSED_CLASSES, -1), "num": 0.5, "noun": 1, "verb": 1, "adj": 1.5}
_RARE = 5
_CAUSATIVE = 0.25  # form IV shares its imperfect with form I, which is the commoner: يدخل
_OBJECT_OF_PASSIVE = 4  # بنقتلك is "we kill you", not "I am killed you"
_MARGIN = 5  # a reading that costs this much more than the best is too far-fetched for context to rescue
_SHORTEST_NAME = 3
_COST = itemgetter(0)


class Morphology:
    def __init__(self, entries: Iterable[Entry]) -> None:
        self._prefixes, self._suffixes = affixes()
        stems: dict[str, tuple[tuple[str, float, Entry], ...]] = {}
        for entry in entries:
            cost = _cost(entry)
            for letters, kind in (
                chain(stems_of(entry), derived_stems(entry)) if entry.pos == "verb" else stems_of(entry)
            ):
                card = ((kind, cost, entry),)
                stems[letters] = stems[letters] + card if letters in stems else card
        stems.pop("", None)
        self._stems = stems

    def analyse(self, word: str) -> Sequence[Reading]:
        return self._as_spelled(word) or next(filter(None, map(self._as_spelled, respellings(word))), ())

    def _as_spelled(self, word: str) -> Sequence[Reading]:
        lookup, suffixes = self._stems.get, self._suffixes_of(word)
        found = []
        for start, slots in self._prefixes_of(word):
            for end, kinds in suffixes:
                for kind, cost, entry in lookup(word[start:end], ()):
                    for inflection, enclitic in kinds.get(kind, ()):
                        for prefix in slots.get(inflection.slot, ()):
                            if not prefix.circumfix or enclitic.grammar.negated:
                                total = cost + prefix.cost + inflection.cost + enclitic.cost
                                if enclitic.grammar.object and entry.senses[0].startswith("be "):
                                    total += _OBJECT_OF_PASSIVE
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
        """Each way to take a noun's proclitics off a word, the longest remainder first."""
        for start, slots in self._prefixes_of(word[:-_SHORTEST_NAME])[1:]:
            for prefix in slots.get("noun", ()):
                yield word[start:], prefix.grammar

    def _prefixes_of(self, word: str) -> PrefixCuts:
        cuts = self._prefixes[""]
        for length in range(1, len(word) + 1):
            if (longer := self._prefixes.get(word[:length])) is None:
                break
            cuts = longer
        return cuts

    def _suffixes_of(self, word: str) -> SuffixCuts:
        cuts = self._suffixes[""]
        for length in range(1, len(word)):
            if (longer := self._suffixes.get(word[-length:])) is None:
                break
            cuts = longer
        return cuts


def _cost(entry: Entry) -> float:
    causative = entry.pos == "verb" and len(entry.lemma) == 4 and entry.lemma[0] == "ا"
    return _COSTS.get(entry.pos, 0) + _RARE * ("rare" in entry.features) + _CAUSATIVE * causative


@lru_cache(maxsize=4_000)
def _grammar(features: tuple[object, ...]) -> Grammar:
    """The readings of different words share it."""
    return Grammar._make(features)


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
    return build(Reading, (entry, _grammar(grammar)))
