"""Picks the sense that a word has in its sentence."""

from collections.abc import Iterable
from functools import cache
from itertools import pairwise

from mstd.languages.arabic.affixes import read_grammar
from mstd.languages.arabic.phrases import is_attached, is_finite, sense
from mstd.languages.grammar import Reading, Unit
from mstd.languages.lexicon import Entry
from mstd.text.normalise import normalise

_PREPOSITIONS = {"in": "في", "on": "علي", "from": "من", "with": "ب"}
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
            # The detector screens a message by its words' own senses, so the verb must list this one.
            if joined and joined.senses[0] in verb.entry.senses and not grammar.conjunction and entry.pos != "verb":
                noun.choose(Reading(entry, grammar._replace(preposition="")))
                plain, verb.entry = verb.entry, joined
                verb.readings = [Reading(verb.entry, r.grammar) for r in verb.readings if r.entry is plain]
                return


def choose_senses(units: list[Unit]) -> None:
    cues = _cues()
    for index, unit in enumerate(units):
        for english, signs in cues.get(unit.entry.lemma, ()):
            senses = unit.entry.senses
            near = units[max(index - _REACH, 0) : index + _REACH + 1]
            is_name = not english.islower()  # and then the article is part of it: القاعدة
            if english not in senses or (is_name and not (unit.grammar.definite and "ال" in unit.token.word)):
                continue
            if any(other is not unit and sense(other) in signs for other in near):
                unit.grammar = unit.grammar._replace(definite=unit.grammar.definite and not is_name)
                unit.entry = unit.entry._replace(senses=(english,))
                unit.readings = [Reading(unit.entry, unit.grammar)]  # the other senses are no longer evidence
                break


@cache
def _cues() -> dict[str, list[tuple[str, frozenset[str]]]]:
    table = read_grammar("senses")
    cues: dict[str, list[tuple[str, frozenset[str]]]] = {}
    for row in table["senses"]:
        signs = frozenset(word.strip() for name in row["near"].split() for word in table["cues"][name].split(","))
        for lemma in row["lemmas"].split(","):
            cues.setdefault(normalise(lemma.strip()), []).extend(
                (english, signs) for english in row["means"].split("|")
            )
    return cues
