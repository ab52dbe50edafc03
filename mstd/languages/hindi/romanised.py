"""Analyses Hindi typed in Latin letters: stems are found by their consonants and ranked by their vowels."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache

from mstd.languages.grammar import Reading
from mstd.languages.hindi import sounds
from mstd.languages.hindi.endings import Ending, endings
from mstd.languages.hindi.stems import UNLISTED_COST, Match, Stem, Stems
from mstd.languages.hindi.tables import FOLDER, table
from mstd.resources import read_table
from mstd.text.normalise import normalise

_RULES = table("spelling")["romanised"]
_MARGIN: int = _RULES["margin"]
_LIMIT = sounds.LIMIT
_ENDING_LIMIT, _JOINED_ENDING_LIMIT = 4, 2
_LONGEST = 40
_CARRIER = "क"  # a consonant on which an ending can be pronounced

# typed ending -> the lemma's final that it replaces -> kind of stem -> endings, with the cost of so typing them
_Table = dict[str, dict[str, dict[str, list[tuple[Ending, int]]]]]
# a stem, its cost as a word, the cost of this way to say it, and the ways to type each of its gaps
_Candidate = tuple[Stem, int, int, list[dict[str, int]]]


class Romanised:
    def __init__(self, stems: Stems, analyse_devanagari: Callable[[str], Sequence[Reading]]) -> None:
        self._stems = stems
        self._endings = _typed_endings()
        self._index = _index(stems.all)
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
        if not (1 < len(word) <= _LONGEST and word.isalpha()):
            return ()
        matches = self._matches(sounds.simplify(word))
        if not matches:
            return self._unstretched(word)
        dearest = min([match[0] for match in matches]) + _MARGIN
        return self._stems.readings([match for match in matches if match[0] <= dearest])

    def _unstretched(self, word: str) -> Sequence[Reading]:
        """bhaiiii is bhai."""
        return self.analyse(word.rstrip(word[-1]) + word[-1]) if word[-1] == word[-2] else ()

    def _matches(self, typed: str) -> list[Match]:
        matches: list[Match] = []
        doubled = sounds.has_doubles(typed)
        for cut in range(len(typed), 0, -1):
            finals = self._endings.get(typed[cut:])
            if finals is None:
                break
            if not finals:
                continue
            start = sounds.mark_doubles(typed[:cut]) if doubled else typed[:cut]
            candidates = self._index.get(sounds.consonants(start))
            if candidates is None:
                continue
            for final, kinds in finals.items():
                gaps = None
                for stem, rank, said, ways in candidates:
                    if stem.kind not in kinds:
                        continue
                    gaps = gaps or sounds.gaps(start + final)
                    cost = said
                    for gap, way in zip(gaps, ways):  # noqa: B905 - strict= would double this loop's time
                        if gap not in way:
                            break
                        cost += way[gap]
                    else:
                        for ending, price in kinds[stem.kind]:
                            if _close_enough(cost + price, ending, len(typed)) and stem.text.endswith(ending.final):
                                matches.append((cost + price + rank + ending.cost, stem, ending))
        return matches


def _close_enough(cost: int, ending: Ending, length: int) -> bool:
    """A short word has little to know it by, and an unlikely ending needs a likely spelling."""
    return cost <= min(_LIMIT, length) and cost + ending.cost <= _LIMIT + 1


def _index(stems: list[Stem]) -> dict[str, list[_Candidate]]:
    inner, last = _Ways(last=False), _Ways(last=True)
    grave = _grave_lemmas()
    index: dict[str, list[_Candidate]] = {}
    for position, said, cost in sounds.pronunciations([stem.text for stem in stems]):
        stem = stems[position]
        gaps = sounds.gaps(said)
        final = gaps.pop()
        ways = [inner[gap] for gap in gaps]
        ways.append(last[final])
        rank = stem.cost + (stem.cost == UNLISTED_COST and stem.entry.lemma in grave)
        index.setdefault(sounds.consonants(said), []).append((stem, rank, cost, ways))
    return index


class _Ways(dict[str, dict[str, int]]):
    """Stems share the few gaps that there are."""

    def __init__(self, last: bool) -> None:
        self._last = last

    def __missing__(self, gap: str) -> dict[str, int]:
        self[gap] = sounds.gap_spellings(gap, self._last)
        return self[gap]


@cache
def _typed_endings() -> _Table:
    found: _Table = {}
    for typed, ending, cost in _ending_spellings():
        if typed not in found:
            found.update({typed[start:]: {} for start in range(len(typed) + 1) if typed[start:] not in found})
        kinds = found[typed].setdefault(_RULES["finals"][ending.final], {})
        for kind in ending.kinds:
            kinds.setdefault(kind, []).append((ending, cost))
    return found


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
