"""What each auxiliary adds to the verb before it."""

from typing import Any

from mstd.languages.grammar import Grammar, Unit
from mstd.languages.hindi.classes import AGENT, BE, COPULA, DO, GIVE, GO, HINDI, OUGHT, STAY, form, is_intransitive

Changes = dict[str, Any]


def changes(verb: Unit, last: str, unit: Unit) -> Changes | None:
    """How a word changes the verb's features, where `last` is the form before it; None if it is no auxiliary."""
    lemma, own = unit.entry.lemma, unit.grammar
    if unit.entry.pos not in ("verb", "aux"):
        if last == "stem" and lemma == "के":
            return _inflection(Grammar(mood="converb"))
        if last == "habitual" and lemma in HINDI["moments"] and verb.grammar.number == "plural":
            return {**_GERUND, "preposition": "while"}
        return {"mood": "participle", "case": ""} if last == "infinitive" and lemma == AGENT else None
    if lemma == COPULA or (lemma == BE and last != "stem" and form(own) in ("future", "subjunctive", "stem")):
        return _with_copula(verb.grammar, last, unit)
    if last == "stem" and unit.entry is verb.entry:  # पीट-पीटकर
        return _inflection(own)
    if last == "stem":
        return _after_stem(lemma, own)
    if last == "infinitive":
        return _after_infinitive(verb.grammar, lemma, own)
    if last == "perfective" and lemma == GO:
        return {**_inflection(own), "passive": verb.grammar.passive or not is_intransitive(verb.entry)}
    if last in ("perfective", "habitual") and lemma == BE and form(own) == "perfective":
        return {"mood": "participle", "passive": not is_intransitive(verb.entry)} if last == "perfective" else _GERUND
    if (last == "perfective" and lemma == STAY) or (last == "habitual" and lemma in (STAY, GO, "आना")):
        return _inflection(own)
    return None


_GERUND: Changes = {"mood": "gerund", "tense": ""}
_PROGRESSIVE: Changes = {"tense": "present", "aspect": "progressive"}


def _inflection(own: Grammar) -> Changes:
    """Only the last verb of a group inflects."""
    taken = {name: getattr(own, name) for name in ("person", "number", "gender", "tense", "mood", "case")}
    return taken | {name: value for name in ("aspect", "modal", "preposition") if (value := getattr(own, name))}


def _after_stem(lemma: str, own: Grammar) -> Changes | None:
    if lemma == STAY:
        return _inflection(own) | (_PROGRESSIVE if form(own) == "perfective" else {})
    if lemma in ("सकना", "पाना"):
        return _inflection(own) | {"modal": "can"}
    if lemma == "चुकना":
        return _inflection(own) | {"tense": "present", "aspect": "perfect"}
    if lemma == DO and form(own) in ("stem", "converb"):
        return _inflection(Grammar(mood="converb"))
    return _inflection(own) if lemma in HINDI["vectors"] else None


def _after_infinitive(verb: Grammar, lemma: str, own: Grammar) -> Changes | None:
    if lemma == OUGHT:
        return _inflection(Grammar(tense="present", modal="should"))
    if verb.preposition:
        return None
    if verb.case == "oblique":
        modal = {GIVE: "let", "लगना": "begin to", "पाना": "can"}.get(lemma)
    else:
        modal = {"चाहना": "want to", "पडना": "must"}.get(lemma)
    return _inflection(own) | {"modal": modal} if modal else None


def _with_copula(verb: Grammar, last: str, unit: Unit) -> Changes | None:
    own = unit.grammar
    tense = own.tense or "present"
    number = "plural" if verb.number == "plural" and own.person != 1 else own.number  # chat writes है for हैं
    agreement = {"person": own.person, "number": number, "gender": verb.gender or own.gender}
    if last == "infinitive":
        return None if verb.preposition else {"mood": "", "case": "", "modal": "must", "tense": tense}
    if last == "agent":
        return {**agreement, "mood": "", "modal": "be going to", "tense": tense}
    if last in ("participle", "gerund"):
        return {**agreement, "mood": "", "tense": tense}
    if last == "perfective" and verb.tense == "past":
        # A perfective agrees with its object, so it tells nothing of its subject's person.
        person = own.person if own.person == 1 else 0
        return {"person": person} | ({} if tense == "past" else {"tense": tense, "aspect": "perfect"})
    if last in ("habitual", "perfective", "progressive"):
        return {**agreement, "tense": tense}
    return {"aspect": "perfect" if tense == "past" else ""} if verb.modal == "should" else None
