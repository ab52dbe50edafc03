"""What a verb's place tells: one that does not end its clause may be a participle, a converb, or simply early."""

from mstd.languages.grammar import Grammar, Unit
from mstd.languages.hindi.classes import (
    COPULA,
    GO,
    HINDI,
    MODIFIERS,
    NOMINAL,
    VERBAL,
    WHILE,
    WITHOUT,
    absorb,
    form,
    is_address,
    is_dependent,
    is_intransitive,
    role,
)
from mstd.languages.identify import marks_english

_LONGEST_PHRASE = 9
_LONGEST_CLAUSE = 14
_WITHOUT_REACH = 4
_STOPS = ("mark", "conj")
_ASIDES = ("intj", "phrase", "link")
_IN_PHRASE = (NOMINAL | MODIFIERS) - {"pron", "link"}


def settle_by_place(verb: Unit, group: list[Unit], before: list[Unit], units: list[Unit], index: int) -> int:
    """Takes a verb whose `group` of words ends at `index`, and returns where the next word now starts."""
    grammar = verb.grammar
    if len(group) == 1 and grammar.gender == "m" and (grammar.tense, grammar.number) == ("past", "plural"):
        if index < len(units) and units[index].entry.lemma == WITHOUT:
            _without(verb, units[index])
            return index + 1
        if opening := _opening_without(before):
            before.remove(opening)
            _without(verb, opening)
            return index
    if index == len(units) or units[index].entry.pos in _STOPS:
        return index
    rest = units[index : index + _LONGEST_CLAUSE]
    if len(group) == 1 and form(grammar) == "stem" and _leads_on(verb, before, rest):
        verb.grammar = Grammar(mood="converb")
    elif not grammar.mood and group[-1].entry.pos == "verb" and _qualifies_next(verb, group, before, rest):
        verb.grammar = grammar._replace(mood="participle", person=0, number="")
    return index


def _opening_without(before: list[Unit]) -> Unit | None:
    for unit in reversed(before[-_WITHOUT_REACH:]):
        if unit.entry.lemma == WITHOUT:
            return unit
        if unit.entry.pos in (*_STOPS, *VERBAL) or (unit is before[-1] and unit.entry.pos == "adp"):
            break
    return None


def _without(verb: Unit, preposition: Unit) -> None:
    """बिना पूछे is "without asking"."""
    verb.grammar = Grammar(mood="gerund", preposition="without")
    absorb(verb, preposition)


def _later_verbs(rest: list[Unit]) -> list[Unit]:
    end = next((place for place, unit in enumerate(rest) if unit.entry.pos in _STOPS), len(rest))
    return [unit for unit in rest[:end] if unit.entry.pos in VERBAL and not is_dependent(unit.grammar)]


def _leads_on(stem: Unit, before: list[Unit], rest: list[Unit]) -> bool:
    """News drops the कर of मारकर, and what is left only looks like an order: पत्नी को मार शव फेंका."""
    if stem.entry.lemma in HINDI["urging"] or is_address(rest[0].entry) or rest[0].entry.pos in (*_ASIDES, "part"):
        return False
    later = _later_verbs(rest)
    if later and later[0] is rest[0] and rest[0].entry.lemma.rpartition(" ")[2] in HINDI["experiencing"]:
        return True
    if any(unit.grammar.person in (1, 2) and unit.entry.pos in ("pron", "det") for unit in (*before[-6:], *rest)):
        return False
    if later:
        return any(unit.grammar.tense == "past" for unit in later)
    return not stem.token.word.isascii() and rest[0].entry.pos == "noun"


def _qualifies_next(verb: Unit, group: list[Unit], before: list[Unit], rest: list[Unit]) -> bool:
    """सो रहे बच्चे को is "the child that is sleeping"."""
    grammar = verb.grammar
    if rest[0].entry.pos not in _IN_PHRASE or is_address(rest[0].entry):
        return False
    if verb.entry.lemma in HINDI["linked"]:
        return grammar.tense == "past" and len(group) == 1
    placed = bool(before) and before[-1].entry.pos == "adp" and before[-1].grammar.case != "subject"
    simple = len(group) == 1 and grammar.tense == "past" and placed and is_intransitive(verb.entry)
    suffered = grammar.tense == "past" and (grammar.passive or verb.entry.lemma.endswith(f"ा {GO}"))
    closing = next((unit for unit in rest if unit.entry.pos not in _IN_PHRASE), None)
    doing = form(grammar) == "habitual" and not grammar.negated and closing is not None and closing.entry.pos == "adp"
    if not (simple or suffered or doing or grammar.aspect == "progressive"):
        return False
    if closing and closing.entry.pos == "adp" and closing.grammar.case != "genitive":
        return (grammar.number, grammar.gender) != ("singular", "m") and bool(_later_verbs(rest))
    # Romanised chat runs its sentences together.
    return not verb.token.word.isascii() and bool(_later_verbs(rest)) and verb.entry.lemma not in HINDI["motion"]


def late_phrases(verb: Unit, before: list[Unit], units: list[Unit], start: int) -> int:
    """Headlines put the verb early: पति ने काट दिया पड़ोसी का कान. Returns where the rest of its clause ends, or 0."""
    if is_dependent(verb.grammar) or verb.grammar.mood == "converb" or verb.grammar == WHILE:
        return 0
    end = start
    while end < len(units) and units[end].entry.pos not in _STOPS:
        unit = units[end]
        if end - start == _LONGEST_PHRASE or unit.entry.pos in VERBAL or marks_english(unit.token.word):
            return 0
        end += 1
    while end > start and (units[end - 1].entry.pos in _ASIDES or _is_called(units[end - 1], units[end - 2])):
        end -= 1
    late = units[start:end]
    if not late or late[0].entry.pos in _ASIDES or any(role(unit.entry) in ("question", "relative") for unit in late):
        return 0
    waits = bool(before) and before[-1].entry.pos == "adp"
    if verb.entry.lemma == COPULA or verb.token.word.isascii():
        return end if waits and any(unit.entry.pos == "noun" for unit in late) else 0
    return end if any(unit.entry.pos in ("noun", "adj", "adv", "english", "name", "unknown") for unit in late) else 0


def _is_called(unit: Unit, before: Unit) -> bool:
    return is_address(unit.entry) and before.entry.pos != "adp"
