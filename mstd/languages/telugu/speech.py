"""Spells out what speech leaves to the ear: a verb of feeling, a threat's "if", the "any" in "who"."""

from mstd.languages.grammar import Grammar, Unit
from mstd.languages.lexicon import Entry
from mstd.languages.telugu.words import (
    ADVERBS,
    DENIED,
    FEELINGS,
    LISTS,
    NOUNS,
    clause_before,
    is_bare,
    is_finite,
    is_person,
    revise,
    reword,
)

_WARNING = ("ావో", "avo")  # చెప్పావో is "if you tell", or with a question word "what you told"
_REACH = 8


def settle_speech(units: list[Unit]) -> None:
    for index, unit in enumerate(units):
        pos, sense = unit.entry.pos, unit.entry.senses[0]
        if pos == "verb":
            if unit.grammar.negated:
                _settle_denial(units, index)
            elif unit.grammar.person == 2 and unit.token.word.endswith(_WARNING):
                _settle_warning(units, index)
        elif pos == "noun":
            if sense in FEELINGS and is_bare(unit) and _ends_clause(units, index):
                _settle_feeling(unit, clause_before(units, index))
        elif pos == "adp":
            if sense in ADVERBS and not (index and units[index - 1].grammar.case == "dative"):
                unit.entry = Entry(unit.entry.lemma, "adv", (ADVERBS[sense],))
        elif sense in ("very", "a") and index + 1 < len(units):
            _settle_amount(unit, units[index + 1])


def _ends_clause(units: list[Unit], index: int) -> bool:
    return index + 1 == len(units) or units[index + 1].entry.pos in ("mark", "intj", "conj")


def _settle_feeling(noun: Unit, clause: list[Unit]) -> None:
    if any(unit.grammar.case == "dative" and is_person(unit) for unit in clause):
        noun.entry = Entry(noun.entry.lemma, "verb", (FEELINGS[noun.entry.senses[0]],), {"role": "experience"})
        noun.grammar = Grammar(tense="present")
        if clause[0].entry.senses[0] in ("very", "much"):
            clause[0].entry = Entry(clause[0].entry.lemma, "adv", ("a lot",))


def _settle_warning(units: list[Unit], index: int) -> None:
    asks = any(unit.entry.senses[0] in LISTS["questions"] for unit in clause_before(units, index))
    if not asks and units[index].grammar.tense == "past" and any(map(is_finite, units[index + 1 : index + _REACH])):
        units[index].grammar = Grammar(person=2, mood="conditional")


def _settle_denial(units: list[Unit], index: int) -> None:
    """Only a long last vowel tells ఎవరూ, "anyone", from ఎవరు, "who", and typists drop it."""
    verb = units[index]
    is_question = any(unit.token.word == "?" for unit in units[index + 1 : index + 3])
    for unit in clause_before(units, index):
        sense = unit.entry.senses[0]
        if sense == "still" and unit.entry.pos == "adv" and verb.grammar.tense == "past":
            reword(unit, "yet")
        elif sense in DENIED and not is_question and (unit.token.word.isascii() or sense == "what"):
            reword(unit, sense := DENIED[sense])
        if sense == "anyone" and is_bare(unit) and verb.grammar.negated and not verb.grammar.mood:
            reword(unit, "nobody")
            revise(verb, negated=False, number="singular")


def _settle_amount(unit: Unit, following: Unit) -> None:
    """చాలా is "very" only before a quality; and the noun that "a" counted may now be part of a verb."""
    pos = following.entry.pos
    if unit.entry.pos == "det":
        if pos == "verb" and following.grammar.mood != "participle" and " " in following.entry.lemma:
            unit.entry = Entry(unit.entry.lemma, "adv", ("-",))
    elif pos == "verb":
        reword(unit, "a lot")
    elif (pos == "noun" and following.grammar.preposition != "as") or following.entry.senses[0] == "people":
        is_counted = following.grammar.number == "plural" or pos not in NOUNS
        unit.entry = Entry(unit.entry.lemma, "det", ("many" if is_counted else "much",))
