"""Chat leaves words after the verb that belong before it: मार दूँगा तुझे."""

from mstd.languages.grammar import Unit
from mstd.languages.hindi.classes import STAY, absorb, is_address, is_dependent

_MOST = 2


def restore_afterthoughts(units: list[Unit]) -> list[Unit]:
    restored: list[Unit] = []
    index = 0
    while index < len(units):
        unit = units[index]
        index += 1
        if unit.entry.pos == "verb" and not is_dependent(unit.grammar):
            end = index
            while end < min(len(units), index + _MOST) and _may_trail(units[end], unit):
                end += 1
            if end == len(units) or units[end].entry.pos in ("mark", "conj") or is_address(units[end].entry):
                for late in units[index:end]:
                    if late.entry.lemma == "क्या":  # only makes a question
                        absorb(unit, late)
                    else:
                        restored.append(late)
                index = end
        restored.append(unit)
    return restored


def restore_why(units: list[Unit]) -> None:
    """क्यों may split a verb group: बताया क्यों नहीं, रो क्यों रही हो."""
    for index in range(1, len(units) - 1):
        verb, why, rest = units[index - 1 : index + 2]
        if why.entry.lemma == "क्यों" and verb.entry.pos == "verb" and rest.entry.lemma in ("नहीं", STAY):
            units[index - 1 : index + 1] = why, verb


def _may_trail(unit: Unit, verb: Unit) -> bool:
    if unit.entry.pos == "det":
        return unit.grammar.case == "genitive" and " " in verb.entry.lemma
    return unit.entry.pos == "pron" or (unit.entry.pos != "verb" and unit.grammar.case in ("subject", "object"))
