"""Chooses among a word's readings by the words on either side of it."""

from collections.abc import Callable

from mstd.languages.grammar import Reading, Unit
from mstd.languages.lexicon import Entry

NOMINAL = frozenset({"noun", "name", "pron", "adj", "num", "number", "english", "unknown"})
_CLOSING_ROLES = ("silent", "quotative", "condition")


def role(entry: Entry) -> str:
    return entry.features.get("role", "")


def choose_readings(units: list[Unit]) -> None:
    for index, unit in enumerate(units):
        if len(unit.readings) > 1:
            _choose(unit, units[index - 1] if index else None, units[index + 1] if index + 1 < len(units) else None)


def _choose(unit: Unit, before: Unit | None, after: Unit | None) -> None:
    if before and before.entry.pos == "mark":
        before = None
    closes_clause = after is None or after.entry.pos == "mark" or role(after.entry) in _CLOSING_ROLES
    roles = [role(reading.entry) for reading in unit.readings]
    if "suffix" in roles:
        wanted = before is not None and _takes_suffix(before)
        if _prefer(unit, lambda reading: (role(reading.entry) == "suffix") == wanted) and wanted:
            return
    if "silent" in roles and any(reading.grammar.mood == "imperative" for reading in unit.readings):
        # రా is "come" after a place, a time or another deed, and otherwise only says to whom one is speaking.
        comes = closes_clause and before is not None and _leads_to_verb(before) and before.grammar.case != "object"
        _prefer(unit, _is_command if comes else lambda reading: role(reading.entry) == "silent")
    elif after and _denies(after) and (unit.entry.pos == "verb" or (before and before.grammar.case == "object")):
        _prefer(unit, lambda reading: reading.grammar.mood == "infinitive")
    elif before and before.entry.pos in ("num", "number") and unit.entry.pos == "noun":
        _prefer(unit, lambda reading: reading.grammar.number == "plural")  # వేలు is "thousands", not "finger"
    elif unit.entry.pos != "verb":
        if closes_clause and unit.entry.pos in NOMINAL and _stands_for_verb(unit, before, "do" in roles):
            _prefer(unit, _is_finite)
    elif after and role(after.entry) == "suffix":
        _prefer(unit, lambda reading: reading.entry.pos in NOMINAL)
    elif before and _awaits_noun(before) and _prefer(unit, lambda reading: reading.entry.pos == "noun"):
        return
    elif closes_clause:
        _choose_last_verb(unit, before)
    elif after and after.entry.pos in NOMINAL and after.entry.pos != "pron" and unit.grammar.tense == "past":
        _prefer(unit, lambda reading: reading.entry is unit.entry and reading.grammar.mood == "participle")


def _stands_for_verb(last: Unit, before: Unit | None, may_be_light: bool) -> bool:
    """Whether a clause's last word, which looks like a noun, is where a verb must be: చెయ్యి is "do" and "hand"."""
    is_unfinished = last.grammar.case in ("oblique", "genitive")
    if before is None:
        return is_unfinished
    governed = before.grammar.case == "object" or before.grammar.mood == "converb"
    return not _awaits_noun(before) and (is_unfinished or may_be_light or governed)


def _choose_last_verb(unit: Unit, before: Unit | None) -> None:
    own = [reading for reading in unit.readings if reading.entry is unit.entry and _is_statement(reading)]
    if before and (before.grammar.person == 2 or before.entry.pos == "verb") and before.grammar.mood != "converb":
        # Said to someone's face, చంపేస్తారా is "I will kill", and "champanu" "I will not kill" rather than "I killed".
        mine = [reading for reading in own if reading.grammar.person == 1 and reading.grammar.tense == "future"]
        if mine and (before.grammar.case == "object" or unit.grammar.person == 1):
            unit.choose(mine[0])
            return
    if own and unit.grammar.mood in ("participle", "converb"):
        unit.choose(own[0])


def _denies(unit: Unit) -> bool:
    return unit.entry.pos == "aux" or (role(unit.entry) == "be" and unit.grammar.negated)


def _prefer(unit: Unit, fits: Callable[[Reading], bool]) -> bool:
    for reading in unit.readings:
        if fits(reading) and "rare" not in reading.entry.features:
            unit.choose(reading)
            return True
    return False


def _takes_suffix(unit: Unit) -> bool:
    if unit.entry.pos == "verb":
        return unit.grammar.mood == "gerund"
    inflected = unit.grammar.preposition or unit.grammar.case in ("object", "dative")
    subject = unit.entry.pos == "pron" and unit.grammar.case == "subject"
    return (unit.entry.pos in NOMINAL or role(unit.entry) == "counter" or "oblique" in unit.entry.features) and not (
        inflected or subject
    )


def _awaits_noun(unit: Unit) -> bool:
    return unit.entry.pos == "det" or unit.grammar.case == "genitive"


def _leads_to_verb(unit: Unit) -> bool:
    grammar = unit.grammar
    return grammar.case in ("object", "dative") or grammar.mood == "converb" or unit.entry.pos == "adv"


def _is_command(reading: Reading) -> bool:
    return reading.grammar.mood == "imperative"


def _is_statement(reading: Reading) -> bool:
    return reading.entry.pos == "verb" and not reading.grammar.mood and bool(reading.grammar.person)


def _is_finite(reading: Reading) -> bool:
    return _is_command(reading) or _is_statement(reading)
