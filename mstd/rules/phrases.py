"""The phrases of rule files: parsing them, and finding many of them at once."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from functools import cache, cached_property
from typing import Generic, NamedTuple, Protocol, TypeVar

from mstd.languages.english.vocabulary import vocabulary
from mstd.text.normalise import normalise
from mstd.tuples import build

Payload = TypeVar("Payload")
Positions = tuple[int, ...]

NEAR, FAR = 3, 10
ARTICLE, BREAK = "<article>", "<break>"
_SEARCHES_UNFILED = 5  # filing costs more than this many readings of every phrase, and one message may be all there is
_GAPS = {"*": NEAR, "**": FAR}
_ARTICLES = frozenset({"a", "an", "the", "'s"})
_KEY = re.compile(r"<[a-z][a-z0-9_]*>|[a-z0-9']+|[^\w\s]")


class Slot(NamedTuple):
    keys: frozenset[str]  # any one of them fills it
    gap: int = 0  # how many other words may stand before it


class Phrase(NamedTuple):
    text: str
    slots: tuple[Slot, ...]
    sense: str = ""  # the WordNet sense that it was expanded from

    @property
    def is_pattern(self) -> bool:
        return "<" in self.text or "*" in self.text


class Searchable(Protocol):
    keys: list[frozenset[str]]  # of each word's likeliest sense
    wide: list[frozenset[str]]  # of all its senses
    present: set[str]
    class_ends: dict[tuple[int, str], int]  # where a class's member of several words ends; 0 inside one


def parse_phrase(text: str, contractions: Mapping[str, str], sense: str = "") -> Phrase:
    """Reads `pay|give * <money>`: `|` offers a choice, `*` skips a few words of the clause, and `**` more of any."""
    if text.isalpha() and text.isascii() and text.islower() and text not in contractions:
        return build(Phrase, (text, (_slot(text, 0),), sense))  # most phrases are one plain word
    slots: list[Slot] = []
    gap = 0
    for written in normalise(text).replace("-", " ").replace(".", " ").replace("/", " ").split():
        if written in _GAPS:
            gap = _GAPS[written]
            continue
        # Chat spellings are expanded in messages, so they have to be here too.
        for part in contractions.get(written, written.removesuffix("'s")).split():
            # Translations have no articles, so one inside a phrase is not asked for.
            if not (slots and part in _ARTICLES):
                slots.append(_slot(part, gap))
                gap = 0
    if not slots:
        raise ValueError(f"{text!r} holds no word")
    if gap or slots[0].gap:
        raise ValueError(f"{text!r} starts or ends with a gap; a gap stands between two words")
    return build(Phrase, (text, tuple(slots), sense))


@cache
def _slot(choices: str, gap: int) -> Slot:
    keys = choices.split("|")
    for key in keys:
        if not (key.isascii() and key.isalpha()) and not _KEY.fullmatch(key):
            advice = "" if key.isascii() else "; rules are in English, and other languages' words go in a dictionary"
            raise ValueError(f"{key!r} in {choices!r} is neither a word nor a <class>{advice}")
    return build(Slot, (frozenset(keys), gap))


def find(phrase: Phrase, sentence: Searchable, wide: bool = True) -> Iterator[Positions]:
    """The positions of the words that fill the slots, for each place where the phrase stands."""
    keys, first = sentence.wide if wide else sentence.keys, phrase.slots[0].keys
    for start, word_keys in enumerate(keys):
        if not first.isdisjoint(word_keys) and (found := _fill(phrase.slots, 0, start, keys, sentence.class_ends)):
            yield found


def _fill(
    slots: Sequence[Slot], slot: int, at: int, keys: list[frozenset[str]], class_ends: Mapping[tuple[int, str], int]
) -> Positions:
    end = max(class_ends.get((at, key), at + 1) for key in slots[slot].keys & keys[at]) if class_ends else at + 1
    if end <= at:
        return ()
    filled = tuple(range(at, end))
    if slot + 1 == len(slots):
        return filled
    wanted, gap = slots[slot + 1]
    spare = gap
    for position in range(end, min(len(keys), end + gap + 3)):
        if not wanted.isdisjoint(keys[position]) and (rest := _fill(slots, slot + 1, position, keys, class_ends)):
            return filled + rest
        spare -= ARTICLE not in keys[position]
        if spare < 0 or (gap < FAR and BREAK in keys[position]):
            break
    return ()


class PhraseIndex(Generic[Payload]):
    """Files each phrase under its rarest slot, so that a sentence is tried only against those it could hold."""

    def __init__(self, items: Iterable[tuple[Phrase, Payload]]) -> None:
        self._items = list(items)
        self._searches = 0

    @cached_property
    def _filed(self) -> dict[str, list[tuple[int, list[frozenset[str]]]]]:
        filed: dict[str, list[tuple[int, list[frozenset[str]]]]] = {}
        for number, (phrase, _) in enumerate(self._items):
            others = [keys for keys, _ in phrase.slots]
            if len(others) > 1:
                others.sort(key=_commonness)
            for key in others.pop(0):
                filed.setdefault(key, []).append((number, others))
        return filed

    def possible(self, present: Set[str]) -> list[tuple[Phrase, Payload]]:
        """The phrases whose every slot one of these keys could fill, in the order in which they were given."""
        lacks = present.isdisjoint
        if self._searches < _SEARCHES_UNFILED:
            self._searches += 1
            started = [item for item in self._items if not lacks(item[0].slots[0].keys)]
            return [item for item in started if not any(lacks(keys) for keys, _ in item[0].slots)]
        filed, numbers = self._filed, set()
        for key in filed.keys() & present:
            for number, others in filed[key]:
                for keys in others:
                    if lacks(keys):
                        break
                else:
                    numbers.add(number)
        return [self._items[number] for number in sorted(numbers)]

    def search(self, sentence: Searchable, wide: bool = True) -> Iterator[tuple[Phrase, Payload, Positions]]:
        for phrase, payload in self.possible(sentence.present):
            for positions in find(phrase, sentence, wide):
                yield phrase, payload, positions

    def __iter__(self) -> Iterator[tuple[Phrase, Payload]]:
        return iter(self._items)


@cache
def _commonness(keys: frozenset[str]) -> float:
    """A rough guess at how often a slot is filled: short words are the frequent ones."""
    total, english = 0.0, vocabulary()
    for key in keys:
        info = english.info(key)
        if key[0] == "<":
            total += 100
        elif info and info.pos == "f":
            total += 300
        else:
            total += (200 if info and info.common else 20) / len(key) ** 2
    return total
