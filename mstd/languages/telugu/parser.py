"""Turns analysed words into the units that English needs, in Telugu order."""

from dataclasses import replace

from mstd.languages.grammar import Unit
from mstd.languages.telugu.choice import NOMINAL, choose_readings, role
from mstd.languages.telugu.clauses import settle_clauses
from mstd.languages.telugu.compounds import Compound
from mstd.languages.telugu.features import combine
from mstd.languages.telugu.verbs import fold_verb

_CLAUSE_LINKS = {"after": "after", "before": "before", "until": "until", "because of": "because", "within": "before"}


def parse(units: list[Unit]) -> list[Unit]:
    units = [part for unit in units for part in _parts(unit)]
    choose_readings(units)
    parsed: list[Unit] = []
    for unit in units:
        host = parsed[-1] if parsed and parsed[-1].entry.pos != "mark" else None
        if host and _fold(host, unit):
            host.end, host.respelled = unit.end, host.respelled or unit.respelled
        elif host is None or not _is_unsaid(unit):
            parsed.append(unit)
    settle_clauses(parsed)
    return parsed


def _parts(unit: Unit) -> tuple[Unit, ...]:
    reading = unit.readings[0]
    if isinstance(reading, Compound) and reading.entry is unit.entry:
        first = reading.first
        return replace(unit, readings=(first,), entry=first.entry, grammar=first.grammar), unit
    return (unit,)


def _is_unsaid(unit: Unit) -> bool:
    """Words of address, and markers that found nothing to mark."""
    kind = role(unit.entry)
    if kind == "suffix":
        return unit.entry.pos == "part" or unit.grammar.case == "object"
    return kind in ("silent", "quotative")


def _fold(host: Unit, unit: Unit) -> bool:
    pos, kind = unit.entry.pos, role(unit.entry)
    if pos in ("verb", "aux"):
        return fold_verb(host, unit)
    if pos == "adp":
        return _fold_postposition(host, unit)
    if not kind:
        return False
    if kind == "focus":
        host.grammar = host.grammar._replace(particle=unit.entry.senses[0])
    elif kind == "condition":
        host.grammar = host.grammar._replace(conjunction="if") if host.entry.pos == "verb" else host.grammar
    elif kind == "quotative" and host.entry.pos == "verb":
        host.grammar = host.grammar._replace(conjunction="that")
    elif kind in ("suffix", "silent") and host.entry.pos in NOMINAL and (unit.grammar.case or kind == "suffix"):
        host.grammar = combine(host.grammar, unit.grammar)
    else:
        return False
    return True


def _fold_postposition(host: Unit, unit: Unit) -> bool:
    grammar, case, sense = host.grammar, unit.grammar.case, unit.entry.senses[0]
    if host.entry.pos == "verb":
        if grammar.mood == "participle" and sense in _CLAUSE_LINKS:
            host.grammar = grammar._replace(mood="", conjunction=_CLAUSE_LINKS[sense])
        elif grammar.mood == "gerund" and not grammar.preposition:
            host.grammar = grammar._replace(preposition="" if case == "object" else sense)
        else:
            return False
    elif host.entry.pos not in NOMINAL and role(host.entry) != "counter" and role(unit.entry) != "suffix":
        return False
    elif role(unit.entry) == "suffix" and case in ("object", "dative"):
        host.grammar = grammar._replace(case=case, preposition=sense if case == "dative" else "")
    elif grammar.case == "subject" and role(unit.entry) != "suffix":
        return False
    else:
        host.grammar = grammar._replace(case="oblique", preposition=sense)
    return True
