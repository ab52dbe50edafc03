"""Turns a text into terms: the English senses of its lemmas, their groups, its tenses, and its signs of danger.

A term in angle brackets is not a word but a kind of word, or a sign made of those.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from mstd.alerts.knowledge import knowledge
from mstd.languages.grammar import Unit
from mstd.languages.identify import word_language
from mstd.languages.registry import Languages
from mstd.text.sentences import split_sentences
from mstd.text.tokens import Token, tokenise
from mstd.translation.lookup import Analysis, Lookup, as_symbol

DANGER, NO_DANGER, NOTHING_AHEAD = "<danger ahead>", "<no danger ahead>", "<nothing ahead>"

_CONTENT = frozenset({"noun", "verb", "adj", "adv", "phrase"})
_AHEAD = ("future", "may", "b-prefix", "soon")
_AIM_WITHIN = 3
_LEAST_KNOWN = 0.3  # names and dialect leave many words of a real Arabic headline unknown


class Features(NamedTuple):
    counts: Counter[str]
    words: dict[str, str]  # for a term, the first words that gave it, as typed
    readable: bool  # enough of the words are in the Arabic dictionary


def features_of(text: str) -> Features:
    counts: Counter[str] = Counter()
    words: dict[str, str] = {}
    known = total = 0
    for sentence in split_sentences(tokenise(text)):
        units = _parse(sentence)
        _share_the_future(units)
        known, total = known + sum(unit.entry.pos != "unknown" for unit in units), total + len(units)
        for term, first, last in _terms(units):
            counts[term] += 1
            if term not in words:
                spans = sorted({(first.start, first.end), (last.start, last.end)})
                words[term] = " … ".join(text[start:end] for start, end in spans)
    # Graham's filter cannot see that a term is missing, so a telling lack is a term too.
    if DANGER not in counts:
        counts[NO_DANGER] = 1
        if not any(f"<{kind}>" in counts for kind in (*knowledge().cues, *_AHEAD)):
            counts[NOTHING_AHEAD] = 1
    return Features(counts, words, known > _LEAST_KNOWN * total)


def _parse(sentence: Sequence[Token]) -> list[Unit]:
    """The sentence's words in the order of writing, each with the reading and the tense that its context gives."""
    lookup = _arabic()
    units, parts = [], []
    for token in sentence:
        whole = _analysis(token)
        for analysis in (whole.first, whole) if whole.first else (whole,):
            units.append(Unit(token, analysis.readings, *analysis.readings[0], token.start, token.end))
            parts.append(analysis.parts)
    parsed = lookup.analyser.parse(lookup.multiword.merge(units, parts))
    return sorted((unit for unit in parsed if unit.token.kind == "word" and unit.entry.lemma), key=lambda u: u.start)


def _analysis(token: Token) -> Analysis:
    if token.kind != "word":
        return as_symbol(token.kind, token.text)
    return _arabic().unguessed(token.word) if word_language(token.word) == "ar" else as_symbol("unknown", token.word)


def _share_the_future(units: Sequence[Unit]) -> None:
    """One س serves two verbs: سيعود ويقتل is "he will return and kill"."""
    for first, second in pairwise(unit for unit in units if unit.entry.pos == "verb"):
        if first.grammar.tense == "future" and (second.grammar.conjunction, second.grammar.tense) == ("and", "present"):
            second.grammar = second.grammar._replace(tense="future")


def _terms(units: Sequence[Unit]) -> Iterator[tuple[str, Unit, Unit]]:
    """Each term of a sentence, with the first and the last word that give it."""
    known, kinds = knowledge(), [set(_kinds(unit)) for unit in units]
    _mark_other_aims(units, kinds)
    for unit, own in zip(units, kinds, strict=True):
        if _is_term(unit) and own.isdisjoint(known.subjects) and unit.entry.lemma not in known.groups:
            yield unit.entry.senses[0], unit, unit
        for kind in sorted(own - known.signs_only):
            yield f"<{kind}>", unit, unit
    for sign in known.signs:
        if places := sign.find(kinds):
            yield f"<{sign.name}>", units[places[0]], units[places[1]]
            yield DANGER, units[places[0]], units[places[1]]


def _is_term(unit: Unit) -> bool:
    sense = unit.entry.senses[0]
    return unit.entry.pos in _CONTENT and sense.islower() and sense not in knowledge().ignored


def _kinds(unit: Unit) -> Iterator[str]:
    groups = knowledge().groups_of(unit.entry) if unit.entry.pos != "unknown" else []
    yield from groups
    grammar, tense = unit.grammar, _tense(unit) if unit.entry.pos == "verb" else ""
    if grammar.preposition == "with" and ("arms" in groups or "violence" in groups):
        yield "by force"
    if unit.entry.pos != "verb" or (tense == "b-prefix" and _may_be_complement(unit)):
        return
    if tense:
        yield tense
    if grammar.negated:
        return
    if tense == "past":
        if "violence" in groups:
            yield "past violence"
        return
    if "threat" in groups:
        yield "threatens"
    if "violence" in groups and (tense or grammar.modal or (grammar.person == 1 and grammar.object == "you")):
        yield "violence to come"
    if "onset" in groups and (tense or grammar.modal):
        yield "onset to come"


def _tense(verb: Unit) -> str:
    grammar = verb.grammar
    if grammar.tense in ("past", "future"):
        return grammar.tense
    if grammar.modal == "may":
        return "may"
    # The parser takes ب for the present, as in Egypt and the Levant. In the Gulf it is the future.
    also_future = any(entry is verb.entry and other.tense == "future" for entry, other in verb.readings)
    return "b-prefix" if also_future and grammar.tense == "present" and not grammar.aspect else ""


def _may_be_complement(unit: Unit) -> bool:
    """بقتل is "with killing" far more often than "I kill"."""
    return not unit.grammar.object and any(grammar.preposition == "with" for _, grammar in unit.readings)


def _mark_other_aims(units: Sequence[Unit], kinds: Sequence[set[str]]) -> None:
    """Marks what is threatened, where it is not force: "threatens to resign"."""
    for place in (place for place, own in enumerate(kinds) if "threat" in own and "violence" not in own):
        near = range(place + 1, min(place + 1 + _AIM_WITHIN, len(units)))
        aim = next((at for at in near if _is_term(units[at]) and _may_be_complement(units[at])), None)
        if aim is not None and not any(later & {"violence", "arms"} for later in kinds[aim : aim + _AIM_WITHIN]):
            kinds[aim].add("other aim")


@cache
def _arabic() -> Lookup:
    return Lookup(Languages(), "ar")
