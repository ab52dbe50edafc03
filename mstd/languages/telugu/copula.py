"""Supplies the "is" that Telugu leaves out after a pronoun: నేను రెడీ is "I am ready"."""

from dataclasses import replace

from mstd.languages.grammar import Grammar, Reading, Unit
from mstd.languages.lexicon import Entry
from mstd.languages.telugu.words import NOUNS, is_bare, is_finite, noun_class

_BE = Reading(Entry("అవు", "verb", ("be",)), Grammar(tense="present"))
_LONGEST_CLAUSE = 6
_REACH = 12


def with_copulas(units: list[Unit]) -> list[Unit]:
    done: list[Unit] = []
    start = 0
    for end in range(len(units) + 1):
        if end == len(units) or units[end].entry.pos == "mark":
            clause = units[start:end]
            if 1 < len(clause) <= _LONGEST_CLAUSE and _lacks_copula(clause, units[end : end + _REACH]):
                clause.append(replace(clause[-1], readings=(_BE,), entry=_BE.entry, grammar=_BE.grammar))
            done += clause + units[end : end + 1]
            start = end + 1
    return done


def _lacks_copula(clause: list[Unit], rest: list[Unit]) -> bool:
    last = clause[-1]
    is_predicate = last.entry.pos in (*NOUNS, "adj") or last.entry.senses[0] in ("mine", "yours", "ours")
    if not is_predicate or not is_bare(last) or noun_class(last) == "time":
        return False
    subject = next((unit for unit in clause[:-1] if _is_subject(unit)), None)
    if subject is None or any(
        unit.entry.pos in ("verb", "unknown") or unit.grammar.case == "object" for unit in clause
    ):
        return False
    # Before a comma, the pronoun may still be waiting for its verb.
    verb = next(filter(is_finite, rest), None)
    return verb is None or verb.grammar.person not in (0, subject.grammar.person)


def _is_subject(unit: Unit) -> bool:
    grammar = unit.grammar
    return unit.entry.pos == "pron" and bool(grammar.person) and grammar.case in ("", "subject")
