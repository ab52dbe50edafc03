"""The small classes of words that the grammar treats specially."""

from functools import cache
from typing import NamedTuple

from mstd.languages.arabic.affixes import read_grammar
from mstd.text.normalise import normalise


class WordLists(NamedTuple):
    """word_lists.toml describes each."""

    kin: frozenset[str]
    masculine: frozenset[str]
    feminine: frozenset[str]
    manners: frozenset[str]
    spoken: frozenset[str]
    before_first_person: frozenset[str]
    states: frozenset[str]
    forbidden_states: frozenset[str]
    requests: frozenset[str]
    orders: frozenset[str]
    errands: frozenset[str]
    handling: frozenset[str]
    ongoing: frozenset[str]
    happening: frozenset[str]
    intending: frozenset[str]
    often_passive: frozenset[str]
    never_objectless: frozenset[str]
    deserving: frozenset[str]
    own_doings: frozenset[str]
    intransitive: frozenset[str]
    controlling: frozenset[str]
    direct: frozenset[str]
    household: frozenset[str]
    destroying: frozenset[str]
    lone_people: frozenset[str]
    venues: frozenset[str]
    moving: frozenset[str]
    times: frozenset[str]
    titles: frozenset[str]
    uncounting: frozenset[str]


@cache
def word_lists() -> WordLists:
    lists = read_grammar("word_lists")
    return WordLists(**{name: frozenset(map(_spelling, words.split(","))) for name, words in lists.items()})


def _spelling(word: str) -> str:
    """English senses keep their capitals."""
    return word.strip() if word.isascii() else normalise(word.strip())
