"""Finds the words that only say to whom one is speaking, so that they are not taken for the subject or the object."""

from mstd.languages.grammar import Unit
from mstd.languages.telugu.words import LISTS, could_be_subject, is_bare, is_finite, is_person

_ADDRESS, _KIN = LISTS["address"], LISTS["kin"]
ADDRESSES = _ADDRESS | _KIN
_CALLING = ("ా", "ూ")  # a last vowel that is drawn out: మామా, తమ్ముడూ
_REACH = 12


def mark_addresses(units: list[Unit]) -> None:
    for index, unit in enumerate(units):
        if unit.entry.senses[0] in ADDRESSES and is_bare(unit) and _is_addressed(units, index):
            unit.entry = unit.entry._replace(pos="intj") if unit.entry.pos == "noun" else unit.entry
            unit.grammar = unit.grammar._replace(case="vocative", particle="")


def _is_addressed(units: list[Unit], index: int) -> bool:
    unit, before = units[index], units[index - 1] if index else None
    rest = units[index + 1 : index + _REACH]
    if unit.grammar.number == "plural" or (before and (before.grammar.case == "genitive" or before.entry.pos == "det")):
        return False
    if unit.token.word.endswith(_CALLING) and not unit.entry.lemma.endswith(_CALLING):
        return True
    if before and before.entry.pos not in ("mark", "intj"):
        return is_finite(before) and (not rest or rest[0].entry.pos == "mark")
    if unit.entry.senses[0] in _ADDRESS and unit.entry.senses[0] != "boss":
        return True
    return bool(rest) and rest[0].entry.senses[0] not in _KIN and not _may_act(unit, rest)


def _may_act(unit: Unit, rest: list[Unit]) -> bool:
    """Whether the first verb agrees with the word, and has no other subject."""
    for index, other in enumerate(rest):
        if is_finite(other):
            grammar, is_woman = other.grammar, unit.entry.senses[0] in LISTS["feminine"]
            agrees = grammar.person == 3 and (grammar.gender in ("", "n", "f") if is_woman else grammar.gender != "n")
            return agrees or not (grammar.person or grammar.mood == "imperative")
        if could_be_subject(other) and is_person(other) and (index or other.entry.pos == "pron"):
            return False
    return True
