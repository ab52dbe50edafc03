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
    role,
)

_WARNING = ("ావో", "avo")  # చెప్పావో is "if you tell", or with a question word "what you told"
_WANT = "కావాలి"
_EXPERIENCE = {"role": "experience"}
_REACH = 8


def settle_speech(units: list[Unit]) -> None:
    for index, unit in enumerate(units):
        pos, sense = unit.entry.pos, unit.entry.senses[0]
        if pos == "verb":
            if unit.grammar.negated:
                _settle_denial(units, index)
            elif unit.grammar.person == 2 and unit.token.word.endswith(_WARNING):
                _settle_warning(units, index)
            elif unit.entry.lemma == _WANT and unit.grammar.conjunction == "that":
                _settle_purpose(unit, clause_before(units, index))
            elif (sense, unit.grammar.mood) == ("meet", "converb"):
                _settle_meeting(unit, clause_before(units, index))
        elif role(unit.entry) == "prohibitive":
            unit.entry = Entry(unit.entry.lemma, "verb", ("want",), _EXPERIENCE)
            unit.grammar = Grammar(person=1, number="singular", tense="present", negated=True)
        elif pos == "conj":
            if sense == "or" and index and _ends_clause(units, index):
                reword(unit, "or not")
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
        noun.entry = Entry(noun.entry.lemma, "verb", (FEELINGS[noun.entry.senses[0]],), _EXPERIENCE)
        noun.grammar = Grammar(tense="present")
        if clause[0].entry.senses[0] in ("very", "much"):
            clause[0].entry = Entry(clause[0].entry.lemma, "adv", ("a lot",))


def _settle_warning(units: list[Unit], index: int) -> None:
    asks = any(unit.entry.senses[0] in LISTS["questions"] for unit in clause_before(units, index))
    if not asks and units[index].grammar.tense == "past" and any(map(is_finite, units[index + 1 : index + _REACH])):
        units[index].grammar = Grammar(person=2, mood="conditional")


def _settle_purpose(verb: Unit, clause: list[Unit]) -> None:
    """కావాలని is "that it is wanted" after a thing, and otherwise "on purpose"."""
    if not (clause and clause[0].entry.pos in NOUNS and is_bare(clause[0]) and not is_person(clause[0])):
        verb.entry, verb.grammar = Entry(verb.entry.lemma, "adv", ("deliberately",)), Grammar()


def _settle_meeting(verb: Unit, clause: list[Unit]) -> None:
    """కలిసి is "having met" only where somebody is met."""
    if not any(unit.grammar.case == "object" for unit in clause):
        verb.entry, verb.grammar = Entry(verb.entry.lemma, "adv", ("together",)), Grammar()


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
    elif following.grammar.number == "plural" or following.entry.senses[0] == "people":
        unit.entry = Entry(unit.entry.lemma, "det", ("many",))
    elif pos == "noun" and not following.grammar.preposition and not is_person(following):
        unit.entry = Entry(unit.entry.lemma, "det", ("much",))
    elif pos == "noun" and " " in following.entry.senses[0]:
        unit.entry = unit.entry._replace(pos="adj")  # మంచోడు is "good man"
