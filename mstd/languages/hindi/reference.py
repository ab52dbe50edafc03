"""Hindi's small words say less than English's: उसका is "his" or "her", जो "who" or "which", एक "one" or "a"."""

from itertools import pairwise

from mstd.languages.grammar import PLAIN, Unit
from mstd.languages.hindi.classes import COPULA, ENGLISH, is_animate, is_female, kind, last_word, reword, role

_FEMININE = {"he": "she", "his": "her"}
_NOT_COUNTED = ENGLISH["units"] | ENGLISH["uncounted"]
_STANDING_ALONE = {"my": "mine", "your": "yours", "our": "ours", "their": "theirs"}


def settle_reference(units: list[Unit]) -> None:
    _follow_women(units)
    for index, (first, second) in enumerate(pairwise(units)):
        sense, after = first.entry.senses[0], units[index + 2 : index + 3]
        if first.entry.pos == "det" and first.grammar.case == "genitive":
            _settle_owned(first, second, after)
        elif first.entry.lemma == "एक" and sense == "one" and not first.grammar.case and _is_any([second, *after]):
            reword(first, "an" if second.entry.senses[0][0] in "aeiou" else "a")
        elif second.entry.lemma in ("जो", "जिसे") and first.entry.pos == "noun" and not is_animate(first):
            reword(second, "which")


def _settle_owned(owner: Unit, owned: Unit, after: list[Unit]) -> None:
    """मेरा है is "is mine", मेरा साला is no insult, and मेरी जान is a darling unless something is said of it."""
    sense, lemma = owner.entry.senses[0], owned.entry.lemma
    if lemma == COPULA and sense in _STANDING_ALONE:
        reword(owner, _STANDING_ALONE[sense], "adj")
        owner.grammar = PLAIN
    elif lemma == "साला":
        reword(owned, "brother-in-law")
    elif (sense, lemma, owned.grammar.case) == ("my", "जान", "") and all(unit.entry.pos != "verb" for unit in after):
        reword(owned, "darling")


def _is_any(words: list[Unit]) -> bool:
    """Whether they open with a thing that is not being counted."""
    noun = words[-1] if words[0].entry.pos == "adj" else words[0]
    if noun.entry.pos not in ("noun", "english") or noun.grammar.number == "plural":
        return False
    return kind(noun) not in ("time", "money") and last_word(noun) not in _NOT_COUNTED


def _is_someone(unit: Unit) -> bool:
    single = unit.entry.pos in ("noun", "english") and unit.grammar.number != "plural"
    return single and kind(unit) == "person" and last_word(unit) not in ENGLISH["bodies"]


def _follow_women(units: list[Unit]) -> None:
    """Where only women have been named, a later clause speaks of one. A new doer may still be a man."""
    if not any(unit.entry.senses[0] in _FEMININE for unit in units):
        return
    named: set[bool] = set()  # whether each was a woman
    only_women = reported = False
    for unit in units:
        entry = unit.entry
        if entry.pos == "verb":
            only_women = named == {True}
        elif entry.pos == "conj":
            reported = entry.lemma == "कि"
        elif entry.pos in ("name", "unknown") or _is_someone(unit):
            named.add(is_female(unit))
        elif only_women and entry.senses[0] in _FEMININE and _looks_back(unit, reported):
            reword(unit, _FEMININE[entry.senses[0]])


def _looks_back(pronoun: Unit, reported: bool) -> bool:
    if role(pronoun.entry) == "reflexive" or pronoun.readings[0].entry.lemma == "वह":  # its verb shows its gender
        return False
    return reported or pronoun.entry.features.get("case") != "subject"
