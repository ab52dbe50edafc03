"""Chooses among a word's readings by the words on either side of it."""

from collections.abc import Callable

from mstd.languages.grammar import Reading, Unit
from mstd.languages.telugu.address import ADDRESSES
from mstd.languages.telugu.words import LISTS, is_person, noun_class, role

NOMINAL = frozenset({"noun", "name", "pron", "adj", "num", "number", "english", "unknown"})
_LEADING = ("converb", "gerund")
_CLOSING_ROLES = ("silent", "quotative", "condition")
_I_DID = (1, "singular", "", "past")
_REACH = 5


def choose_readings(units: list[Unit]) -> None:
    for index, unit in enumerate(units):
        if len(unit.readings) > 1:
            _choose(unit, units[index - 1] if index else None, units[index + 1] if index + 1 < len(units) else None)
            if unit.grammar[:4] == _I_DID and unit.token.word.endswith("anu") and _looks_ahead(units, index):
                _prefer(unit, _is_refusal)


def _looks_ahead(units: list[Unit], index: int) -> bool:
    """In Latin letters "vellanu" is "I went" and "I will not go". An "if" or a "tomorrow" before it settles which."""
    for unit in reversed(units[max(index - _REACH, 0) : index]):
        if unit.grammar.mood == "conditional" or unit.entry.senses[0] in LISTS["ahead"]:
            return True
        if unit.entry.pos in ("mark", "verb"):
            break
    return False


def _choose(unit: Unit, before: Unit | None, after: Unit | None) -> None:
    if before and before.entry.pos == "mark":
        before = None
    closes_clause = after is None or after.entry.pos == "mark" or role(after.entry) in _CLOSING_ROLES
    roles = [role(reading.entry) for reading in unit.readings]
    if "suffix" in roles:
        wanted = before is not None and _takes_suffix(before)
        if wanted and before and len(roles) == roles.count("suffix") and noun_class(before) == "place":
            _prefer(unit, lambda reading: reading.entry.senses[0] == "in")  # Telangana's "la", elsewhere "like"
            return
        if _prefer(unit, lambda reading: (role(reading.entry) == "suffix") == wanted) and wanted:
            return
    if "silent" in roles and any(reading.grammar.mood == "imperative" for reading in unit.readings):
        # రా is "come" after a place, a time or another deed, and otherwise only says to whom one is speaking.
        comes = closes_clause and before is not None and _leads_to_verb(before) and before.grammar.case != "object"
        _prefer(unit, _is_command if comes else lambda reading: role(reading.entry) == "silent")
    elif "silent" in roles and any(reading.entry.pos == "det" for reading in unit.readings):
        asks = after is not None and after.entry.pos in ("noun", "english")  # "ye" is "which", or stresses a word
        _prefer(unit, lambda reading: (reading.entry.pos == "det") == asks)
    elif after and _denies(after) and (unit.entry.pos == "verb" or (before and before.grammar.case == "object")):
        _prefer(unit, lambda reading: reading.grammar.mood == "infinitive")
    elif before and before.entry.pos in ("num", "number") and unit.entry.pos == "noun":
        _prefer(unit, lambda reading: reading.grammar.number == "plural")  # వేలు is "thousands", not "finger"
    elif unit.entry.senses[0] == "next" and not (after and after.entry.pos in ("noun", "english")):
        _prefer(unit, lambda reading: reading.entry.pos == "adv")  # "pakka" is also "surely"
    elif unit.entry.pos == "adp":
        if after and is_person(after):
            _prefer(unit, lambda reading: reading.entry.pos == "pron")  # "valla" is "their" and "because of"
    elif unit.entry.pos != "verb":
        is_light = "do" in roles or ("completive" in roles and before is not None and before.entry.pos == "english")
        if closes_clause and unit.entry.pos in NOMINAL and _stands_for_verb(unit, before, is_light):
            _prefer(unit, _is_finite)
        elif closes_clause and before and unit.entry.pos == "noun":
            _prefer(unit, lambda reading: _is_expected(reading, before))
    elif not closes_clause and unit.grammar.mood == "imperative" and _prefer(unit, lambda r: r.entry.pos == "pron"):
        return  # ఆడు is "play" and "he"
    elif after and role(after.entry) == "suffix":
        _prefer(unit, lambda reading: reading.entry.pos in NOMINAL)
    elif _choose_noun(unit, before, after):
        return
    elif closes_clause:
        _choose_last_verb(unit, before)
    elif after and unit.grammar.tense == "past":
        _choose_inner_verb(unit, after)


def _choose_noun(unit: Unit, before: Unit | None, after: Unit | None) -> bool:
    if before and _awaits_noun(before) and _prefer(unit, lambda reading: reading.entry.pos == "noun"):
        return True
    if (unit.grammar.person, unit.grammar.tense) != (1, "past"):
        return False
    # Many nouns look like "I did": చంపా is a name and "I killed". Such a verb follows its clause, and ends it.
    opens = before is None or before.entry.pos in ("verb", "intj")
    for reading in unit.readings:
        named = reading.entry.pos == "name" and after is not None and is_person(after) and after.entry.pos != "pron"
        if opens and (named or reading.entry.senses[0] in ADDRESSES):
            unit.choose(reading)
            return True
    return after is not None and after.entry.pos == "verb" and _prefer(unit, lambda r: r.entry.pos == "noun")


def _choose_inner_verb(unit: Unit, after: Unit) -> None:
    """చేసిన is "that did" and చేసినా "although did"; in Latin letters only a noun after it tells them apart."""
    concedes = unit.grammar.conjunction == "although" and not unit.token.word.isascii()
    if unit.grammar.mood == "participle" and (after.entry.pos == "verb" or after.grammar.person in (1, 2)):
        _prefer(unit, lambda reading: reading.grammar.conjunction == "although")
    elif after.entry.pos in NOMINAL and after.entry.pos != "pron" and not concedes:
        _prefer(unit, lambda reading: reading.entry is unit.entry and reading.grammar.mood == "participle")


def _stands_for_verb(last: Unit, before: Unit | None, may_be_light: bool) -> bool:
    """Whether a clause's last word, which looks like a noun, is where a verb must be: చెయ్యి is "do" and "hand"."""
    is_unfinished = last.grammar.case in ("oblique", "genitive")
    if before is None:
        return is_unfinished
    governed = before.grammar.case == "object" or before.grammar.mood == "converb"
    return not _awaits_noun(before) and (is_unfinished or may_be_light or governed)


def _is_expected(reading: Reading, before: Unit) -> bool:
    """A verb that the word before it calls for: after "we" or a sum, "istam" is "we will give" and not "liking"."""
    if not _is_statement(reading):
        return _is_command(reading) and before.entry.pos == "pron" and before.grammar.case != "genitive"
    if before.grammar.case == "subject":
        return before.grammar[:2] == reading.grammar[:2]
    is_sum = before.entry.pos in ("num", "number") or noun_class(before) == "money"
    return is_sum and reading.entry.senses[0] == "give"


def _choose_last_verb(unit: Unit, before: Unit | None) -> None:
    own = [reading for reading in unit.readings if reading.entry is unit.entry and _is_statement(reading)]
    if before and (before.grammar.person == 2 or before.entry.pos == "verb") and before.grammar.mood not in _LEADING:
        # Said to someone's face, చంపేస్తారా is "I will kill", and "champanu" "I will not kill" rather than "I killed".
        mine = [reading for reading in own if reading.grammar.person == 1 and reading.grammar.tense == "future"]
        if mine and (before.grammar.case == "object" or unit.grammar.person == 1):
            unit.choose(mine[0])
            return
    if before and before.grammar.case == "subject" and before.grammar.gender == "m" and unit.grammar.gender == "n":
        _prefer(unit, lambda reading: reading in own and reading.grammar.gender == "m")  # "raadu": రాడు or రాదు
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
    return grammar.case in ("object", "dative") or grammar.mood in ("converb", "infinitive") or unit.entry.pos == "adv"


def _is_command(reading: Reading) -> bool:
    return reading.grammar.mood == "imperative"


def _is_refusal(reading: Reading) -> bool:
    return reading.grammar.negated and reading.grammar.person == 1


def _is_statement(reading: Reading) -> bool:
    return reading.entry.pos == "verb" and not reading.grammar.mood and bool(reading.grammar.person)


def _is_finite(reading: Reading) -> bool:
    return _is_command(reading) or _is_statement(reading)
