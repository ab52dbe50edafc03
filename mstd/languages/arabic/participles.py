"""Makes verbs of the participles that talk uses for verbs: أنا رايح is "I am going"."""

from mstd.languages.arabic.phrases import is_subject_like, role, sense
from mstd.languages.arabic.word_lists import word_lists
from mstd.languages.grammar import Grammar, Reading, Unit


def conjugate_participles(units: list[Unit]) -> None:
    for index, unit in enumerate(units):
        grammar = unit.grammar
        listed = role(unit) == "participle"
        if grammar.mood != "participle" or grammar.passive or grammar.definite or grammar.preposition:
            continue
        before = units[index - 1] if index else None
        led = before is not None and (is_subject_like(before) or role(before) in ("not", "copula"))
        opens = before is None or before.entry.pos in ("mark", "conj", "adv") or grammar.conjunction
        if led or (listed and opens):
            _conjugate(unit, listed)


def _conjugate(unit: Unit, listed: bool) -> None:
    """A listed participle is an adjective whose verb is its second sense. No participle shows its person."""
    own, lists = unit.grammar, word_lists()
    if listed:
        unit.entry = unit.entry._replace(pos="verb", senses=unit.entry.senses[1:], features={})
    grammar = Grammar(
        number=own.number or "singular",
        gender=own.gender,
        tense="present",
        conjunction=own.conjunction,
        object=own.object,
    )
    if sense(unit) not in lists.states and not sense(unit).startswith("be "):
        grammar = grammar._replace(aspect="progressive" if sense(unit) in lists.ongoing else "perfect")
    unit.readings = [Reading(unit.entry, grammar._replace(person=person)) for person in (1, 2, 3)]
    unit.grammar = unit.readings[0].grammar
