"""Chooses each word's reading from its neighbours."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from mstd.languages.grammar import Reading, Unit
from mstd.languages.hindi import classes
from mstd.languages.hindi.classes import AGENT, COPULA, DO, GO, HINDI, MODIFIERS, NOMINAL, VERBAL, form, head, role
from mstd.languages.lexicon import Entry

_EDGE = Reading(Entry("", "mark", ("",)))
_AFTER_STEM = HINDI["vectors"] | {"सकना", "चुकना", "पाना", classes.STAY}
_AFTER_INFINITIVE = frozenset({classes.OUGHT, "चाहना", "पडना", "लगना", classes.GIVE, AGENT})
_FILLERS = ("negation", "emphasis", "focus")
_LOOK_AHEAD = 8


class _Place(NamedTuple):
    """A word's readings, and what surrounds it."""

    readings: Sequence[Reading]
    before: Reading
    after: Sequence[Reading]  # past any particles
    next: Reading
    rest: Sequence[Unit]
    passed: Sequence[Unit]

    @property
    def ends_clause(self) -> bool:
        return self.after[0].entry.pos in ("mark", "conj")

    @property
    def follows_nominal(self) -> bool:
        entry, grammar = self.before
        if entry.pos == "verb":
            return grammar.case == "oblique"
        if entry.pos == "pron":
            return grammar.case in ("", "oblique") and not grammar.preposition and entry.lemma != "मैं"
        return entry.pos in NOMINAL or entry.pos in ("adj", "det") or entry.lemma in (AGENT, *HINDI["titles"])

    @property
    def follows_genitive(self) -> bool:
        return self.before.grammar.case == "genitive"

    @property
    def precedes_postposition(self) -> bool:
        entry = self.next.entry
        return entry.pos == "adp" and "class" not in entry.features

    def precedes_verb(self, lemmas: frozenset[str] | tuple[str, ...]) -> bool:
        return any(entry.pos in VERBAL and entry.lemma in lemmas for entry, _ in self.after[:3])


def choose_readings(units: list[Unit]) -> None:
    for index, unit in enumerate(units):
        if len(unit.readings) > 1:
            place = _place(units, index)
            scores = [
                _FITS.get(reading.entry.pos, _neutral)(reading, place) - _doubt(reading, rank, unit)
                for rank, reading in enumerate(unit.readings)
            ]
            unit.choose(unit.readings[scores.index(max(scores))])


def _doubt(reading: Reading, rank: int, unit: Unit) -> float:
    if reading.entry.lemma in HINDI["acronyms"]:  # FIR or फिर
        return -9 if unit.token.text.isupper() else 9
    return min(rank, 1) + rank / 10 + 3 * ("rare" in reading.entry.features)


def _place(units: list[Unit], index: int) -> _Place:
    rest, passed = units[index + 1 : index + 1 + _LOOK_AHEAD], units[max(index - _LOOK_AHEAD, 0) : index]
    after = next((unit.readings for unit in rest if role(unit.entry) not in _FILLERS), (_EDGE,))
    before = Reading(passed[-1].entry, passed[-1].grammar) if passed else _EDGE
    return _Place(units[index].readings, before, after, rest[0].readings[0] if rest else _EDGE, rest, passed)


def does_it(units: list[Unit], index: int) -> bool:
    """Whether the की that ends this unit is "did", and not "of"."""
    return _is_did(_place(units, index))


def _is_did(place: _Place) -> bool:
    if place.ends_clause:
        return True
    entry, grammar = place.after[0]
    return entry.lemma in (COPULA, GO) or (entry.lemma == classes.BE and grammar.tense == "future")


def _neutral(reading: Reading, place: _Place) -> float:
    return 0


def _verb(reading: Reading, place: _Place) -> float:
    entry, grammar = reading
    kind, lemma = form(grammar), head(entry)
    if lemma == DO and kind == "perfective" and grammar.gender == "f":
        did = _is_did(place) or place.before.grammar.case == "subject"
        return 6 if did and place.before.entry.pos not in (*VERBAL, "mark") else -6
    score = _as_auxiliary(reading, place) + _with_subject(reading, place)
    if kind == "subjunctive" and grammar.number == "plural" and place.passed:
        opening = place.passed[0]
        score += 2 * (opening.entry.lemma in HINDI["urging"] and opening.grammar.mood == "imperative")
    if place.before.entry.lemma == "मत" and (grammar.mood == "imperative" or kind == "infinitive"):
        score += 4
    elif place.before.entry.lemma == "न" and kind == "subjunctive":
        score += 2  # पता न चले
    if kind == "perfective" and lemma in (DO, GO) and _has_subjunctive_twin(reading, place):
        score -= 4  # their true pasts are किए and गए
    if kind == "stem":
        return score + _stem(entry, place)
    if kind == "perfective" and form(place.before.grammar) == "perfective" and not _as_auxiliary(reading, place):
        score -= 3  # मिली सज़ा: a noun that its verb has overtaken
    if place.precedes_postposition:
        return score + (3 if grammar.case == "oblique" else -3 * (place.next.entry.lemma != "की"))
    if kind == "infinitive":
        served = _AFTER_INFINITIVE if grammar.case else _AFTER_INFINITIVE - {classes.GIVE}
        score += 3 * any(other.lemma in served for other, _ in place.after[:2])
        will_be = any((other.lemma, own.tense) == (classes.BE, "future") for other, own in place.after[:1])
        score += (2 * place.precedes_verb((COPULA,)) + 4 * will_be) * (not grammar.case)
    elif kind == "perfective" and place.precedes_verb((GO,)):
        score += 4 if entry.lemma == "चलना" or not classes.is_intransitive(entry) else 0
    elif kind in ("habitual", "perfective") and place.precedes_verb((COPULA, classes.BE)):
        score += 2.5
    elif place.ends_clause:
        score += 2 if kind != "infinitive" and place.before.entry.pos not in ("mark", "intj", "adp") else 0.5
    elif kind == "subjunctive" and grammar.number == "plural":
        score += 2 * (place.before.entry.pos in ("mark", "conj", "adv"))
    elif grammar.case == "oblique" or kind in ("perfective", "subjunctive"):
        score -= 1.5
    return score - 2 * (place.before.entry.pos in ("det", "number") or place.follows_genitive)


def _has_subjunctive_twin(reading: Reading, place: _Place) -> bool:
    return any(entry is reading.entry and grammar.mood == "subjunctive" for entry, grammar in place.readings)


def _stem(entry: Entry, place: _Place) -> float:
    intransitive = classes.is_intransitive(entry)
    counted = len(place.rest) > 1 and classes.last_word(place.rest[1]) in classes.ENGLISH["units"]
    if counted and any(other.pos == "num" for other, _ in place.after):
        return -1.5  # the दो of दो दिन is no verb
    if place.precedes_verb(HINDI["transitive_vectors"]) and place.next.entry.pos != "adp":
        return 1.5 if intransitive else 4
    if place.precedes_verb((GO,)):
        return 4.5 if intransitive else 2.5
    if place.precedes_verb(_AFTER_STEM):
        return 4
    if place.next.entry.lemma in (DO, "के") and not place.follows_genitive:
        if place.next.entry.lemma == "के" and len(place.rest) > 1 and _is_finite(place.rest[1]):
            return 5  # घुस के मारूँगा: "of" would need a noun
        return 1.5 if place.next.grammar.case or form(place.next.grammar) in ("stem", "converb") else -2
    return 0 if place.ends_clause else -1.5


def _is_finite(unit: Unit) -> bool:
    return unit.entry.pos == "verb" and not classes.is_dependent(unit.grammar) and " " not in unit.entry.lemma


def _as_auxiliary(reading: Reading, place: _Place) -> float:
    """How well the verb completes the one before it."""
    before = next((unit for unit in reversed(place.passed) if unit.entry.pos != "part"), None)
    if before is None or before.entry.pos != "verb":
        return 0
    kind, lemma = form(before.grammar), reading.entry.lemma
    if kind == "stem":
        progressive = lemma == classes.STAY and form(reading.grammar) == "perfective"
        return 5 * (lemma in _AFTER_STEM or lemma == DO) + 2 * progressive
    if kind == "infinitive":
        return 3 * (lemma in _AFTER_INFINITIVE or lemma == COPULA)
    return 5 * (lemma == COPULA or (lemma == GO and kind == "perfective"))


def _with_subject(reading: Reading, place: _Place) -> float:
    """ने and a marked object call for a verb that takes an object: tujhe marunga is "hit", never "die"."""
    entry, grammar = reading
    for unit in reversed(place.passed):
        if unit.entry.pos in ("mark", "conj", *VERBAL) and unit.entry.lemma != "तो":
            break
        if unit.grammar.case in ("subject", "object"):
            if not classes.is_intransitive(entry) or head(entry) in HINDI["experiencing"]:
                return 0
            return -2 if grammar.mood != "infinitive" or _is_done_to(unit, reading, place) else 0
    return 0


def _is_done_to(marked: Unit, infinitive: Reading, place: _Place) -> bool:
    """mujhe marna hai is "I must die", but usko marna hai and mujhe marne wala take an object."""
    twins = (other for other in place.readings if other.grammar == infinitive.grammar)
    if all(classes.is_intransitive(entry) for entry, _ in twins) or place.precedes_verb((classes.GIVE,)):
        return False
    obliged = place.precedes_verb((COPULA, classes.BE, classes.OUGHT, "पडना"))
    return not obliged or (marked.grammar.person not in (1, 2) and place.precedes_verb((COPULA,)))


def _auxiliary(reading: Reading, place: _Place) -> float:
    if reading.grammar.person == 2 and place.precedes_verb(_AFTER_STEM):
        return -2
    return _as_auxiliary(reading, place) + 2 * (place.ends_clause or bool(reading.grammar.person))


def _noun(reading: Reading, place: _Place) -> float:
    modified = place.follows_genitive or place.before.entry.pos in MODIFIERS
    return 2 * modified + 2 * place.precedes_postposition + 1.5 * place.precedes_verb(HINDI["light_verbs"])


def _name(reading: Reading, place: _Place) -> float:
    """A name that is also a word shows by a ने after it, or by a name beside it: उमर अब्दुल्लाह, आशा ने."""
    beside = place.next.entry.pos == "name" or (place.before.entry.pos == "name" and place.precedes_postposition)
    return _noun(reading, place) + 4.5 * (
        "rare" in reading.entry.features and (beside or place.next.entry.lemma == "ने")
    )


def _modifier(reading: Reading, place: _Place) -> float:
    stranded = place.next.entry.pos == "adv" and any(entry.pos == "noun" for entry, _ in place.readings)
    return 2 * _precedes_noun(place) + place.precedes_verb((COPULA, DO, classes.BE, "हो जाना")) - 2 * stranded


def _precedes_noun(place: _Place) -> bool:
    pos = place.after[0].entry.pos
    return pos in MODIFIERS or (pos in NOMINAL and pos != "pron")


def _determiner(reading: Reading, place: _Place) -> float:
    entry = reading.entry
    if entry.features.get("case") == "genitive":
        return 1
    beyond = place.rest[1].entry if len(place.rest) > 1 else _EDGE.entry
    predicate = place.next.entry.pos == "adj" and beyond.pos in (*VERBAL, "part")
    if entry.lemma in HINDI["collective"] and place.before.entry.pos == "pron":
        return -2
    if not _precedes_noun(place) or predicate or place.next.grammar.case == "genitive":
        return -2
    if entry.lemma not in ("वह", "यह", "वे"):
        return 3
    # वह घर गया is "he went home", and वह आदमी गया "that man went".
    past_phrase = next(
        (unit.entry for unit in place.rest if unit.entry.pos not in NOMINAL | MODIFIERS | {"adv"}), beyond
    )
    if place.next.entry.pos in ("name", "unknown") or past_phrase.pos == "adp" or beyond.lemma in HINDI["motion"]:
        return -2
    return -2 if beyond.lemma == COPULA or (entry.lemma != "यह" and beyond.pos == "verb") else 3


def _pronoun(reading: Reading, place: _Place) -> float:
    if reading.entry.lemma != "मैं":
        return 0
    if not place.follows_nominal:
        return 4
    named = any(unit.entry.lemma == "मैं" for unit in place.passed)
    verbs = (unit.grammar for unit in place.rest if unit.entry.pos in VERBAL)
    speaks = any(grammar.person == 1 for grammar in verbs)
    if speaks and not named:
        return 4 if classes.is_address(place.before.entry) else 2.5
    return 2.5 if classes.is_address(place.before.entry) else -2


def _postposition(reading: Reading, place: _Place) -> float:
    entry, before = reading.entry, place.before.entry
    if "class" in entry.features:
        if place.follows_genitive:
            return 8 if before.lemma in ("के", "की") or before.pos == "det" else -3
        return 2 if before.pos == "pron" and place.before.grammar.case == "oblique" else -3
    if place.follows_nominal:
        return 2
    if before.pos == "verb":
        return 4 if entry.lemma == "के" and form(place.before.grammar) == "stem" else -4
    return 2 * place.follows_genitive if before.pos in ("adp", "part", "phrase") else int(before.pos == "adv")


def _conjunction(reading: Reading, place: _Place) -> float:
    return 2 if place.before.entry.pos in ("mark", *VERBAL) and not place.follows_nominal else -1.5


def _adverb(reading: Reading, place: _Place) -> float:
    if reading.entry.lemma in HINDI["degree"] and place.after[0].entry.pos in ("adj", "adv"):
        return 5
    return -1 if place.precedes_postposition or place.follows_genitive else 0.75


def _particle(reading: Reading, place: _Place) -> float:
    return 1.5


_FITS: dict[str, Callable[[Reading, _Place], float]] = {
    "verb": _verb,
    "aux": _auxiliary,
    "noun": _noun,
    "name": _name,
    "adj": _modifier,
    "num": _modifier,
    "adv": _adverb,
    "det": _determiner,
    "pron": _pronoun,
    "adp": _postposition,
    "conj": _conjunction,
    "part": _particle,
}
