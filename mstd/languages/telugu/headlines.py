"""Gives a headline the verb that English expects: "husband-killed wife" is "wife killed husband"."""

from dataclasses import replace

from mstd.languages.grammar import Grammar, Reading, Unit
from mstd.languages.lexicon import Entry
from mstd.languages.telugu.words import (
    EVENTS,
    NOUNS,
    clause_before,
    could_be_subject,
    is_finite,
    is_victim,
    revise,
    role,
    takes_object,
)

_IN_NOUN_PHRASE = frozenset({"noun", "english", "name", "unknown", "adj", "num", "number"})
_LONGEST_SUBJECT = 4
_REACH = 20


def settle_headlines(units: list[Unit]) -> None:
    """Looks at each stretch between marks that ends in a noun."""
    start = 0
    for end in range(len(units) + 1):
        if end == len(units) or units[end].entry.pos == "mark":
            if end - start > 1 and _ends_headline(units, end):
                units[start:end] = _with_verb(units[start:end])
            start = end + 1


def _ends_headline(units: list[Unit], end: int) -> bool:
    last = units[end - 1]
    if last.entry.pos not in _IN_NOUN_PHRASE or last.grammar.case or last.grammar.preposition:
        return False
    return end == len(units) or units[end].token.word != "," or not any(map(is_finite, units[end : end + _REACH]))


def _with_verb(units: list[Unit]) -> list[Unit]:
    last, before = units[-1], units[-2]
    if last.entry.pos == "noun" and (verb := EVENTS.get(last.entry.senses[0])) and _undergoes(before):
        last.entry, last.grammar = Entry(last.entry.lemma, "verb", (verb,)), Grammar(person=3, tense="past")
        if role(before.entry) == "counter":
            before.entry = Entry(before.entry.lemma, "noun", before.entry.senses)
        revise(before, case="subject")
        return units
    if reasoned := _with_reason(units):
        return reasoned
    cut = len(units)
    while cut and units[cut - 1].entry.pos in _IN_NOUN_PHRASE and not units[cut - 1].grammar.preposition:
        cut -= 1
    if not cut or len(units) - cut > _LONGEST_SUBJECT or not _is_done_by(last, units, cut - 1):
        return units
    revise(units[cut - 1], mood="")
    revise(last, case="subject")
    opening = max((index + 1 for index, unit in enumerate(units[: cut - 1]) if is_finite(unit)), default=0)
    return units[:opening] + units[cut:] + units[opening:cut]


def _with_reason(units: list[Unit]) -> list[Unit]:
    """A quoted refusal before a headline is its motive, and denies nothing in it: "did not love, so attack"."""
    verbs = [index for index, unit in enumerate(units) if unit.entry.pos == "verb"]
    if not verbs or verbs[-1] + 2 >= len(units):
        return []
    verb = units[verbs[-1]]
    if not (verb.grammar.negated and verb.grammar.conjunction == "that"):
        return []
    revise(verb, conjunction="")
    link = Reading(Entry(verb.entry.lemma, "conj", ("so",)))
    so = replace(verb, readings=(link,), entry=link.entry, grammar=link.grammar)
    return [*units[: verbs[-1] + 1], so, *units[verbs[-1] + 1 :]]


def _undergoes(unit: Unit) -> bool:
    nominal = unit.entry.pos in (*NOUNS, "name", "unknown", "num", "number") or role(unit.entry) == "counter"
    return nominal and not unit.grammar.preposition and unit.grammar.case in ("", "genitive", "oblique")


def _is_done_by(noun: Unit, units: list[Unit], index: int) -> bool:
    grammar = units[index].grammar
    if grammar.mood != "participle" or not (grammar.tense == "past" or grammar.aspect):
        return False
    clause = clause_before(units, index)
    if grammar.passive or any(unit.grammar.case == "subject" for unit in clause):
        return False
    if any(unit.grammar.case in ("object", "genitive") for unit in clause[:2]) or not takes_object(units[index]):
        return True
    has_agent = bool(clause) and could_be_subject(clause[0]) and not is_victim(clause[0], units[index])
    return could_be_subject(noun) and not has_agent
