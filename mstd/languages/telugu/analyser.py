"""Finds the stems that a word starts with, and reads the rest as auxiliaries, an ending and a clitic."""

from collections.abc import Sequence
from functools import cache
from operator import itemgetter

from mstd.languages.grammar import PLAIN, Grammar
from mstd.languages.telugu.features import combine
from mstd.languages.telugu.paradigms import Ending, Key, Paradigm, StemClass, endings_of, openings, paradigm, table_of
from mstd.languages.telugu.sounds import VOWELS
from mstd.languages.telugu.stems import Stem
from mstd.loading import collector_paused

LONGEST_WORD = 60  # in sounds; it bounds the work that one word can cause
_CLITIC_COST = 3
_DOUBTFUL = 3  # from this cost on, a reading with a clitic may be the better one
_HEAD, _SHORT_LENGTHS = 3, (2, 1)
_SWALLOWED = (("u", 0), ("a", 0), ("i", 0.2), ("", 0))  # and what each costs: బావా is from బావ, not బావి
_AUXILIARY_COST, _DEAREST_CHAIN = 1.5, 4.5  # so a verb takes three at most


# Plain tuples, since a named one takes as long to make as a look-up does.
# A reading's cost, its stem, its features, and the sounds after the stem.
Candidate = tuple[float, Stem, Grammar, str]
# A stem, where its ending starts, the endings that it takes, and what the auxiliaries in between have added.
Start = tuple[Stem, int, dict[str, tuple[Ending, ...]], Ending]
cost_of = itemgetter(0)
_NOTHING = Ending(PLAIN, 0, "")


class _Paradigms(dict[StemClass, Paradigm]):
    def __init__(self, key: Key) -> None:
        self._key = key

    def __missing__(self, stem_class: StemClass) -> Paradigm:
        return self.setdefault(stem_class, paradigm(stem_class, self._key))


class Analyser:
    """Works on keys, so one kind serves the script and another its romanisation."""

    @collector_paused()
    def __init__(self, stems: Sequence[Stem], key: Key) -> None:
        self._paradigms = _Paradigms(key)
        self._stems = _filed(stems, key)
        # Only the lengths of the stems that start as a word does are worth looking up.
        self._lengths: dict[str, tuple[int, ...]] = {}
        for spelling in sorted(self._stems, key=len):
            shorter = self._lengths.get(spelling[:_HEAD], _SHORT_LENGTHS)
            if len(spelling) > shorter[0]:
                self._lengths[spelling[:_HEAD]] = (len(spelling), *shorter)
        self._clitics: dict[str, list[tuple[str, Ending]]] = {}
        for spelling, (clitic, *_) in table_of(endings_of("clitic"), key).items():
            self._clitics.setdefault(spelling[-2:], []).append((spelling, clitic))

    def starts(self, word: str) -> list[Start]:
        """Longest stem first."""
        starts: list[Start] = []
        size, stems, paradigms = len(word), self._stems, self._paradigms
        if size > LONGEST_WORD:
            return starts
        for length in self._lengths.get(word[:_HEAD], _SHORT_LENGTHS):
            if length <= size and (head := word[:length]) in stems:
                for stem, cut in stems[head]:
                    table = paradigms[stem.stem_class]
                    starts.append((stem, cut, table.endings, _NOTHING))
                    if table.auxiliaries and word[cut : cut + 2] in table.auxiliaries:
                        self._follow(word, stem, cut, table, _NOTHING, starts)
        return starts

    def _follow(self, word: str, stem: Stem, cut: int, table: Paradigm, before: Ending, starts: list[Start]) -> None:
        for spelling, added, stem_class in table.auxiliaries.get(word[cut : cut + 2], ()):
            if word.startswith(spelling, cut):
                cost = before.cost + added.cost + _AUXILIARY_COST
                both = Ending(combine(before.grammar, added.grammar), cost, before.sounds + added.sounds)
                following = self._paradigms[stem_class]
                starts.append((stem, cut + len(spelling), following.endings, both))
                if cost < _DEAREST_CHAIN:
                    self._follow(word, stem, cut + len(spelling), following, both, starts)

    def candidates(self, word: str, starts: list[Start]) -> list[Candidate]:
        found = whole(word, starts)
        if starts and (not found or min(found, key=cost_of)[0] >= _DOUBTFUL):
            for spelling, clitic in self._clitics.get(word[-2:], []) + self._clitics.get(word[-1], []):
                if word.endswith(spelling) and len(word) - len(spelling) > 1:
                    host = word[: -len(spelling)]
                    for cost, stem, grammar, suffixes in (clipped if spelling[0] in VOWELS else whole)(host, starts):
                        if grammar.mood != "infinitive" or cost < _CLITIC_COST:
                            both = combine(grammar, clitic.grammar)
                            found.append((cost + _CLITIC_COST + clitic.cost, stem, both, suffixes + clitic.sounds))
        return found


def _filed(stems: Sequence[Stem], key: Key) -> dict[str, tuple[tuple[Stem, int], ...]]:
    """Each stem under its key, with the key's length."""
    filed: dict[str, tuple[tuple[Stem, int], ...]] = {}
    for spelling, stem in zip(key("\n".join([stem.sounds for stem in stems])).split("\n"), stems, strict=False):
        card = ((stem, len(spelling)),)
        if len(spelling) >= _HEAD:
            filed[spelling] = filed.get(spelling, ()) + card
            continue
        # A very short stem starts many words by chance, so it is filed with each letter that can follow it.
        for sequel in _sequels(stem.stem_class, key, 1 if spelling else 2):
            filed[spelling + sequel] = filed.get(spelling + sequel, ()) + card
    return filed


@cache
def _sequels(stem_class: StemClass, key: Key, length: int) -> frozenset[str]:
    starts = openings(stem_class, key)
    if "" in starts:
        return frozenset({""})
    swallowing = VOWELS if starts & VOWELS else frozenset()
    return frozenset(start[:length] for start in starts) | swallowing


def whole(word: str, starts: list[Start]) -> list[Candidate]:
    """The readings in which an ending reaches exactly the end of the word."""
    found = []
    for stem, cut, endings, before in starts:
        if (rest := word[cut:]) in endings and cut <= len(word):
            for grammar, cost, sounds in endings[rest]:
                both = combine(before.grammar if before is not _NOTHING else stem.grammar, grammar)
                found.append((stem.cost + before.cost + cost, stem, both, before.sounds + sounds))
    return found


def clipped(word: str, starts: list[Start]) -> list[Candidate]:
    """The readings of a word whose last short vowel may have been swallowed by the vowel after it."""
    found = []
    for stem, cut, endings, before in starts:
        if cut <= len(word):
            rest = word[cut:]
            for vowel, price in _SWALLOWED:
                for grammar, cost, sounds in endings.get(rest + vowel, ()):
                    both = combine(before.grammar if before is not _NOTHING else stem.grammar, grammar)
                    said = before.sounds + sounds.removesuffix(vowel)
                    found.append((stem.cost + before.cost + cost + price, stem, both, said))
    return found
