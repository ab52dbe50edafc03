"""Analyses Hindi typed in Latin letters: stems are found by their consonants and ranked by their vowels."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache

from mstd.languages.grammar import Reading
from mstd.languages.hindi import sounds
from mstd.languages.hindi.endings import BARE_STEM, Ending, endings
from mstd.languages.hindi.stems import UNLISTED_COST, Match, Stem, Stems
from mstd.languages.hindi.tables import FOLDER, table
from mstd.loading import collector_paused
from mstd.resources import read_table
from mstd.text.normalise import normalise

_RULES = table("spelling")["romanised"]
_MARGIN: int = _RULES["margin"]
_CAUSATIVE_MARGIN = 3
_LIMIT = sounds.LIMIT
_ENDING_LIMIT, _JOINED_ENDING_LIMIT = 4, 2
_LONGEST = 40
_CARRIER = "क"  # a consonant on which an ending can be pronounced
_VERBAL = ("verb", "vowel verb")
_FAR = (_LIMIT + 1,) * _LONGEST * 2  # the cost of each gap that cannot be so typed

_Spellings = dict[bytes, int]  # the ways to type a gap, with their costs
# the ways to type a stem's last gap; the stem; its cost as a word; the cost of so saying it; its other gaps
_Candidate = tuple[_Spellings, Stem, int, int, list[_Spellings]]
_Shelves = tuple[list[_Candidate], list[_Candidate]]  # other stems, and those of verbs
# (whether of verbs, the lemma's final that it replaces) -> kind of stem -> endings, with the cost of so typing them
_Groups = dict[tuple[bool, bytes], dict[str, list[tuple[Ending, int]]]]


class Romanised:
    @collector_paused()
    def __init__(self, stems: Stems, analyse_devanagari: Callable[[str], Sequence[Reading]]) -> None:
        self._stems = stems
        self._endings = _typed_endings()
        self._index = _Index(stems.all)
        self._listed: dict[str, list[Reading]] = {}
        for stem in stems.all:
            if "roman" in stem.entry.features:
                for typed in stem.entry.forms("roman"):
                    own = (reading for reading in analyse_devanagari(stem.entry.lemma) if reading.entry is stem.entry)
                    listed = self._listed.setdefault(typed, [])
                    listed += [reading for reading in own if reading not in listed]
        for typed, words in _chat_spellings().items():
            self._listed.setdefault(typed, []).extend(reading for word in words for reading in analyse_devanagari(word))

    def analyse(self, word: str) -> Sequence[Reading]:
        if listed := self._listed.get(word):
            return tuple(listed)
        if not (1 < len(word) <= _LONGEST and word.isalpha() and word.isascii()):
            return ()
        matches = self._matches(sounds.simplify(word))
        if not matches:
            return self._unstretched(word)
        dearest = min([match[0] for match in matches]) + _MARGIN
        # Only the next word tells the stem of pahuncha dega from a commoner verb's past.
        stems = dearest + _CAUSATIVE_MARGIN * word.endswith("a")
        kept = [match for match in matches if match[0] <= (stems if match[2].grammar == BARE_STEM else dearest)]
        return self._stems.readings(kept)

    def _unstretched(self, word: str) -> Sequence[Reading]:
        """bhaiiii is bhai."""
        return self.analyse(word.rstrip(word[-1]) + word[-1]) if word[-1] == word[-2] else ()

    def _matches(self, typed: str) -> list[Match]:
        matches: list[Match] = []
        doubled = sounds.has_doubles(typed)
        limit = min(_LIMIT, len(typed))  # a short word has little to know it by
        for cut in range(len(typed), 0, -1):
            fitting = self._endings.get(typed[cut:])
            if fitting is None:
                break
            if fitting:
                start = (sounds.mark_doubles(typed[:cut]) if doubled else typed[:cut]).encode()
                if shelves := self._index.get(sounds.consonants(start)):
                    _compare(start, shelves, _groups(typed[cut:]), limit, matches)
        return matches


def _compare(start: bytes, shelves: _Shelves, groups: _Groups, limit: int, matches: list[Match]) -> None:
    """Adds the stems with these consonants that are spelt closely enough, and take one of these endings."""
    for (verbal, final), kinds in groups.items():
        candidates = shelves[verbal]
        if not candidates:
            continue
        *gaps, last = sounds.gaps(start + final).split(b".")
        for last_ways, stem, rank, cost, ways in candidates:
            if last not in last_ways or stem.kind not in kinds:
                continue
            cost += last_ways[last] + sum(map(dict.get, ways, gaps, _FAR))
            if cost > limit:
                continue
            for ending, price in kinds[stem.kind]:
                spelling = cost + price
                # An unlikely ending needs a likely spelling.
                if spelling <= limit and spelling + ending.cost <= _LIMIT + 1 and stem.text.endswith(ending.final):
                    matches.append((spelling + spelling // 2 + rank + ending.cost, stem, ending))


class _Index:
    """The stems by their consonants. What is known of their vowels is worked out when a word first has those."""

    def __init__(self, stems: list[Stem]) -> None:
        self._stems, self._grave = stems, _grave_lemmas()
        self._shelves: dict[bytes, _Shelves] = {}
        self._said: dict[bytes, tuple[sounds.Pronunciation, ...]] = {}
        said = sounds.pronunciations([stem.text for stem in stems])
        keys = sounds.consonants("\n".join([spoken for _, spoken, _ in said]).encode()).split(b"\n")
        for key, pronunciation in zip(keys, said, strict=False):
            self._said[key] = (*self._said.get(key, ()), pronunciation)

    def get(self, consonants: bytes) -> _Shelves | None:
        if said := self._said.get(consonants):
            # In this order, another thread always finds the stems in one place or the other.
            self._shelves[consonants] = self._shelve(said)
            self._said.pop(consonants, None)
        return self._shelves.get(consonants)

    def _shelve(self, said: Sequence[sounds.Pronunciation]) -> _Shelves:
        shelves: _Shelves = [], []
        for position, spoken, cost in said:
            stem = self._stems[position]
            rank = stem.cost + (stem.cost == UNLISTED_COST and stem.entry.lemma in self._grave)
            last_ways, ways = _ways_to_type(sounds.gaps(spoken.encode()))
            shelves[stem.kind in _VERBAL].append((last_ways, stem, rank, cost, ways))
        return shelves


@cache
def _ways_to_type(pattern: bytes) -> tuple[_Spellings, list[_Spellings]]:
    """Its last gap, and its others."""
    *gaps, last = pattern.split(b".")
    return _gap_ways(last, True), [_gap_ways(gap, at == 0) for at, gap in enumerate(gaps)]


@cache
def _gap_ways(gap: bytes, outer: bool) -> _Spellings:
    return {typed.encode(): cost for typed, cost in sounds.gap_spellings(gap.decode(), outer).items()}


@cache
def _typed_endings() -> dict[str, list[tuple[Ending, int]]]:
    """Every tail of an ending is a key too, so that a search from the word's end knows when to stop."""
    found: dict[str, list[tuple[Ending, int]]] = {"": []}
    for typed, ending, cost in _ending_spellings():
        tail = typed
        while tail not in found:
            found[tail], tail = [], tail[1:]
        found[typed].append((ending, cost))
    return found


@cache
def _groups(typed: str) -> _Groups:
    groups: _Groups = {}
    for priced in _typed_endings()[typed]:
        ending = priced[0]
        kinds = groups.setdefault((ending.kinds[0] in _VERBAL, _RULES["finals"][ending.final].encode()), {})
        for kind in ending.kinds:
            kinds.setdefault(kind, []).append(priced)
    return groups


def _ending_spellings() -> Iterator[tuple[str, Ending, int]]:
    usable = [ending for ending in endings() if ending.final in _RULES["finals"] and ending.cost < _LIMIT]
    carriers = [_CARRIER + ("ा" if _follows_vowel(ending) else "") for ending in usable]
    words = [carrier + ending.text for carrier, ending in zip(carriers, usable, strict=True)]
    for position, said, cost in sounds.pronunciations(words):
        ending = usable[position]
        said = said[len(carriers[position]) :]
        limit = _JOINED_ENDING_LIMIT if ending.cost >= _ENDING_LIMIT else _ENDING_LIMIT
        # The stem's built-in vowel is unspoken before an ending: karta, seldom karata.
        said = "+" + said[1:] if said.startswith("_") else said
        for typed, price in sounds.spellings(said.removeprefix("+") if ending.vector else said, limit - cost).items():
            if typed or not said:
                yield typed, ending, cost + price


def _follows_vowel(ending: Ending) -> bool:
    return ending.kinds == ("vowel verb",) or "अ" <= ending.text[:1] <= "औ"


@cache
def _chat_spellings() -> dict[str, list[str]]:
    rows = read_table(FOLDER / "romanised.txt")
    return {typed: normalise(words).split() for _, (words, spellings) in rows for typed in spellings.split()}


@cache
def _grave_lemmas() -> frozenset[str]:
    return frozenset(normalise(cells[0]) for _, cells in read_table(FOLDER.parent / _RULES["grave"]))
