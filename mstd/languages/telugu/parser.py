"""Turns analysed words into the units that English needs, in Telugu order and in one pass."""

from dataclasses import replace

from mstd.languages.english.vocabulary import vocabulary
from mstd.languages.grammar import Unit
from mstd.languages.telugu.choice import NOMINAL, choose_readings, role
from mstd.languages.telugu.compounds import Compound
from mstd.languages.telugu.features import combine
from mstd.languages.telugu.verbs import fold_verb

_OWNED = ("person", "body")
_CLAUSE_LINKS = {"after": "after", "before": "before", "until": "until", "because of": "because", "within": "before"}
_LONGEST_CLAUSE = 6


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
    for index, unit in enumerate(parsed):
        following = parsed[index + 1] if index + 1 < len(parsed) else None
        if unit.entry.pos == "verb":
            _settle_verb(unit, parsed[max(index - _LONGEST_CLAUSE, 0) : index])
        else:
            _settle_nominal(unit, following)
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


def _settle_verb(verb: Unit, before: list[Unit]) -> None:
    kind, grammar = role(verb.entry), verb.grammar
    if grammar.conjunction and grammar.modal == "must" and not grammar.negated:
        # "Must go, saying" states a purpose, and "must go, if you say" a wish.
        if grammar.conjunction == "that":
            verb.grammar = grammar._replace(conjunction="", modal="", mood="infinitive")
        elif grammar.conjunction == "if":
            verb.grammar = grammar._replace(modal="want to")
    if kind == "become" and (grammar.mood in ("conditional", "participle") or grammar.negated):
        _reword(verb, "be")
    elif kind in ("be", "experience") and (holder := _dative_subject(before)):
        holder.grammar = holder.grammar._replace(case="subject", preposition="")
        verb.grammar = grammar._replace(person=0, number="", gender="")
        if kind == "be":
            _reword(verb, "have")


def _dative_subject(before: list[Unit]) -> Unit | None:
    """The one who has, knows, wants or likes is in the dative: నాకు తెలుసు is "to me it is known"."""
    for unit in reversed(before):
        if unit.entry.pos in ("verb", "mark", "conj") or unit.grammar.case == "subject":
            break
        if unit.grammar.case == "dative" and (unit.entry.pos in ("pron", "name") or _noun_class(unit) == "person"):
            return unit
    return None


def _settle_nominal(unit: Unit, following: Unit | None) -> None:
    entry, grammar = unit.entry, unit.grammar
    if grammar.preposition == "as":
        # -గా makes adverbs and predicates; only a noun before another verb is "as" something.
        if entry.pos != "noun" or following is None or role(following.entry) == "be":
            unit.grammar = grammar._replace(preposition="")
    elif grammar.conjunction:
        unit.grammar = grammar._replace(conjunction="")
    elif following is None:
        return
    elif role(entry) == "counter" and following.entry.pos == "noun" and not grammar.case:
        _reword(unit, "-")
        unit.entry = unit.entry._replace(pos="det")
    elif role(entry) == "owner" and not grammar.case and not grammar.preposition and _noun_class(following) in _OWNED:
        unit.grammar = grammar._replace(case="genitive")


def _noun_class(unit: Unit) -> str:
    info = vocabulary().info(unit.entry.senses[0].rpartition(" ")[2]) if unit.entry.pos in ("noun", "english") else None
    return info.kind if info else ""


def _reword(unit: Unit, sense: str) -> None:
    unit.entry = unit.entry._replace(senses=(sense,))
    unit.readings = unit.readings[:1]
