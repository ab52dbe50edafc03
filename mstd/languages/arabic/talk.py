"""Tells talk from written prose. The same letters are read differently in each: جهز is "prepare!" or "he prepared"."""

from collections.abc import Sequence
from typing import NamedTuple

from mstd.languages.arabic.word_lists import word_lists
from mstd.languages.grammar import Unit

SHORT_SENTENCE = 10
_LONGEST_TALK = 40
_YOU = frozenset({"you", "to you", "your"})
_ME = frozenset({"me", "to me", "us", "to us"})


class Talk(NamedTuple):
    addressed: bool  # it names or calls its reader
    asks: bool
    dialect: bool


def as_talk(units: Sequence[Unit]) -> Talk | None:
    """A sentence is talk if it is short, and has a dialect's word or speaks of "me" or "you"."""
    if len(units) > _LONGEST_TALK:
        return None
    signs = word_lists().spoken
    dialect = personal = addressed = asks = False
    for unit in units:
        entry, grammar, word = unit.entry, unit.grammar, unit.token.word
        names_you = grammar.object in _YOU or grammar.possessor in _YOU or entry.senses[0] in ("you", "O")
        if names_you or grammar.mood == "imperative" or (grammar.person == 2 and entry.pos != "verb"):
            addressed = True
        elif word in ("؟", "?"):
            asks = True
        elif grammar.object in _ME or grammar.possessor == "my" or grammar[:4] == (1, "singular", "", "present"):
            personal = True
        dialect = (
            dialect
            or word in signs
            or (word[0] == "و" and word[1:] in signs)
            or ("dialect" in entry.features and (len(units) <= SHORT_SENTENCE or _is_only_dialect(unit)))
            or (grammar.tense in ("present", "future") and word[0] in "بهح")
        )
    return Talk(addressed, asks, dialect) if dialect or personal or addressed else None


def _is_only_dialect(word: Unit) -> bool:
    return all("dialect" in entry.features for entry, _ in word.readings[:4])
