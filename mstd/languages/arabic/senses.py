"""Picks the sense that a word has in its sentence."""

from collections.abc import Iterable
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from mstd.languages.arabic.affixes import read_grammar
from mstd.languages.arabic.phrases import is_attached, is_finite, is_nominal, sense
from mstd.languages.grammar import Reading, Unit
from mstd.languages.lexicon import Entry
from mstd.text.normalise import normalise

_PREPOSITIONS = {"in": "في", "on": "علي", "from": "من", "with": "ب"}
_IN_NOUN_PHRASE = frozenset({"noun", "name", "unknown", "adj", "det", "num", "number"})
_REACH = 10  # words on each side that may be a cue


class PrepositionalVerbs:
    """Entries such as ولع في, for when the preposition is joined to the next word: ولع فالبيت."""

    def __init__(self, entries: Iterable[Entry]) -> None:
        self._entries: dict[str, dict[str, Entry]] = {}
        english = {arabic: english for english, arabic in _PREPOSITIONS.items()}
        for entry in entries:
            verb, _, rest = entry.lemma.partition(" ")
            if entry.pos == "verb" and rest in english:
                self._entries.setdefault(verb, {})[english[rest]] = entry

    def join(self, units: list[Unit]) -> None:
        for verb, noun in pairwise(units):
            entries = self._entries.get(verb.entry.lemma)
            if entries and is_attached(noun) and is_finite(verb) and not verb.grammar.object:
                self._join(verb, noun, entries)

    def _join(self, verb: Unit, noun: Unit, entries: dict[str, Entry]) -> None:
        for entry, grammar in noun.readings:
            joined = entries.get(grammar.preposition)
            if joined and joined.senses[0] in verb.entry.senses and not grammar.conjunction and entry.pos != "verb":
                noun.choose(Reading(entry, grammar._replace(preposition="")))
                plain, verb.entry = verb.entry, joined
                verb.readings = [Reading(verb.entry, r.grammar) for r in verb.readings if r.entry is plain]
                return


class _Choice(NamedTuple):
    """A row of senses.toml."""

    english: str
    near: frozenset[str]
    objects: frozenset[str]
    when: str


def choose_senses(units: list[Unit], talk: bool) -> None:
    choices = _choices()
    for index, unit in enumerate(units):
        for choice in choices.get(unit.entry.lemma, ()):
            english, senses = choice.english, unit.entry.senses
            is_name = not english.islower()  # and then the article is part of it: القاعدة
            if english not in senses or (is_name and not (unit.grammar.definite and "ال" in unit.token.word)):
                continue
            if choice.near:
                near = units[max(index - _REACH, 0) : index + _REACH + 1]
                if not any(other is not unit and sense(other) in choice.near for other in near):
                    continue
                unit.grammar = unit.grammar._replace(definite=unit.grammar.definite and not is_name)
                unit.entry = unit.entry._replace(senses=(english,))
                unit.readings = [Reading(unit.entry, unit.grammar)]  # the other senses are no longer evidence
                break
            if _fits_grammar(choice, units, index, talk):
                unit.entry = unit.entry._replace(senses=(english, *(other for other in senses if other != english)))
                break


def _fits_grammar(choice: _Choice, units: list[Unit], index: int, talk: bool) -> bool:
    if choice.objects:
        return _undergoer(units, index) in choice.objects
    if choice.when == "owned":
        return bool(units[index].grammar.possessor)
    if choice.when == "before-verb":
        return talk and index + 1 < len(units) and units[index + 1].grammar.mood == "infinitive"
    return talk and (choice.when == "talk" or bool(_undergoer(units, index)))


def _undergoer(units: list[Unit], index: int) -> str:
    """The English for a verb's object, or for its subject if it is passive."""
    grammar = units[index].grammar
    if grammar.object and " " not in grammar.object:
        return grammar.object
    if grammar.passive:
        return next((sense(unit) for unit in units[:index][::-1] if unit.grammar.case == "subject"), "")
    for unit in units[index + 1 : index + _REACH]:
        if unit.entry.pos == "adp" and unit.grammar.object:  # احسب لنا بلنتي
            continue
        if unit.entry.lemma == "الذي" and not is_attached(unit):
            return sense(unit)
        if is_attached(unit) or unit.grammar.case == "subject" or unit.entry.pos not in _IN_NOUN_PHRASE:
            break
        if is_nominal(unit):
            return sense(unit)
    return ""


@cache
def _choices() -> dict[str, list[_Choice]]:
    table = read_grammar("senses")

    def cues(names: str) -> frozenset[str]:
        return frozenset(word.strip() for name in names.split() for word in table["cues"][name].split(","))

    choices: dict[str, list[_Choice]] = {}
    for row in table["senses"]:
        conditions = cues(row.get("near", "")), cues(row.get("object", "")), row.get("when", "")
        for lemma in row["lemmas"].split(","):
            choices.setdefault(normalise(lemma.strip()), []).extend(
                _Choice(english, *conditions) for english in row["means"].split("|")
            )
    return choices
