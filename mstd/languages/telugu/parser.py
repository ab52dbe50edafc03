"""Turns analysed words into the units that English needs, in Telugu order."""

from dataclasses import replace

from mstd.languages.grammar import Grammar, Unit
from mstd.languages.telugu.address import mark_addresses
from mstd.languages.telugu.choice import NOMINAL, choose_readings
from mstd.languages.telugu.clauses import settle_clauses
from mstd.languages.telugu.compounds import Compound
from mstd.languages.telugu.copula import with_copulas
from mstd.languages.telugu.features import combine
from mstd.languages.telugu.headlines import settle_headlines
from mstd.languages.telugu.phrases import names_by_trade, settle_phrases
from mstd.languages.telugu.senses import choose_senses
from mstd.languages.telugu.speech import settle_speech
from mstd.languages.telugu.verbs import fold_verb
from mstd.languages.telugu.words import LISTS, NOUNS, is_bare, is_person, role

_CLAUSE_LINKS = {"after": "after", "before": "before", "until": "until", "because of": "because", "within": "before"}


def parse(units: list[Unit]) -> list[Unit]:
    units = [part for unit in units for part in _parts(unit)]
    choose_readings(units)
    parsed: list[Unit] = []
    for unit in units:
        host = parsed[-1] if parsed and parsed[-1].entry.pos != "mark" else None
        if host and _fold(host, unit):
            host.end, host.respelled = unit.end, host.respelled or unit.respelled
        elif host is None or not _is_unsaid(unit) or names_by_trade(host, unit):
            parsed.append(unit)
    mark_addresses(parsed)
    choose_senses(parsed)
    settle_speech(parsed)
    settle_phrases(parsed)
    settle_headlines(parsed)
    settle_clauses(parsed)
    return with_copulas(parsed)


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
    if host.grammar.mood == "conditional" and unit.entry.senses[0] in ("but", "except") and not host.grammar.negated:
        host.grammar = host.grammar._replace(conjunction="unless")
        return True
    if host.grammar.conjunction == "although" and unit.entry.senses[0] == "okay":
        return True
    if pos == "adp":
        return _fold_postposition(host, unit)
    if host.grammar.mood == "gerund" and unit.entry.senses[0] in LISTS["certain"] and not host.grammar.preposition:
        host.grammar = Grammar(tense="future", particle="for sure")
        return True
    if pos == "mark" and unit.token.word == "." and host.entry.senses[0] == "Rs":
        host.entry = host.entry._replace(pos="adj")  # it belongs to the sum after it
        return True
    if host.entry.pos in NOUNS and is_bare(host) and is_bare(unit) and unit.entry.senses[0] in LISTS["wholes"]:
        host.grammar = host.grammar._replace(particle="all")
        return True
    if not kind or names_by_trade(host, unit):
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
    if sense in LISTS["directions"] and is_bare(host) and is_person(host):
        return False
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
