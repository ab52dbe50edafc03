"""Settles who does what, where Telugu marks it otherwise than English does."""

from mstd.languages.english.vocabulary import vocabulary
from mstd.languages.grammar import Unit
from mstd.languages.telugu.choice import role
from mstd.languages.wordlists import word_lists

_LONGEST_CLAUSE = 6
_OWNED = ("person", "body")
_COMMITMENTS = ("threaten", "promise", "vow", "swear", "agree")


def settle_clauses(units: list[Unit]) -> None:
    """Goes backwards, since a word depends on the verb that comes after it."""
    verb: Unit | None = None
    following: Unit | None = None
    for index in range(len(units) - 1, -1, -1):
        unit = units[index]
        if unit.entry.pos == "verb":
            _settle_quotation(unit, following, verb)
            _settle_verb(unit, _clause_before(units, index))
            verb = unit
        elif unit.entry.pos != "mark":
            _settle_nominal(unit, following, verb)
        following = unit


def _clause_before(units: list[Unit], index: int) -> list[Unit]:
    """The nearest word first."""
    clause = []
    for unit in reversed(units[max(index - _LONGEST_CLAUSE, 0) : index]):
        if unit.entry.pos in ("verb", "mark", "conj"):
            break
        clause.append(unit)
    return clause


def _settle_quotation(verb: Unit, following: Unit | None, main: Unit | None) -> None:
    """Quoted speech keeps its speaker's "I": a victim's నన్ను చంపుతానని బెదిరించాడు is "he threatened to kill me"."""
    grammar = verb.grammar
    action = main.entry.senses[0] if main else ""
    reported = main is not None and main is following and (role(main.entry) == "say" or action in _COMMITMENTS)
    if grammar.conjunction != "that" and not (reported and not grammar.mood and not grammar.conjunction):
        return
    if grammar.modal == "must" and not grammar.negated:
        verb.grammar = grammar._replace(conjunction="", modal="", mood="infinitive")
    elif grammar.person != 1 or grammar.mood:
        return
    elif main is None:
        if following and following.entry.pos == "noun":
            verb.grammar = grammar._replace(person=3)
    elif main.grammar.person != 1 and main.grammar.mood != "imperative":
        if action in _COMMITMENTS and grammar.tense == "future":
            verb.grammar = grammar._replace(conjunction="", mood="infinitive", tense="", person=0)
        elif main.grammar.person or main.grammar.mood in ("participle", "converb"):
            speaker = main.grammar
            verb.grammar = grammar._replace(conjunction="that", person=speaker.person or 3, gender=speaker.gender)


def _settle_verb(verb: Unit, clause: list[Unit]) -> None:
    kind, grammar = role(verb.entry), verb.grammar
    if grammar.conjunction == "if" and grammar.modal == "must":
        grammar = grammar._replace(modal="want to")
    elif grammar.modal == "want to":
        grammar = grammar._replace(aspect="")
    if kind == "become" and (grammar.mood in ("conditional", "participle") or grammar.negated):
        _reword(verb, "be")
    elif (kind in ("be", "experience") or grammar.modal == "want to") and (
        holder := _holder(clause, kind, grammar.person)
    ):
        holder.grammar = holder.grammar._replace(case="subject", preposition="")
        grammar = grammar._replace(person=0, number="", gender="")
        if kind == "be":
            _reword(verb, "have")
            for held in clause:
                if held.entry.pos == "noun" and not held.grammar.case and _is_person(held):
                    held.grammar = held.grammar._replace(case="object")
    elif grammar.mood == "conditional" and not any(map(_could_be_subject, clause)):
        if verb.entry.senses[0].partition(" ")[0] not in word_lists("en/grammar")["intransitive"]:
            grammar = grammar._replace(person=2)
    elif (grammar.gender, grammar.number, grammar.tense) == ("n", "singular", "past") and any(
        map(_is_human_object, clause)
    ):
        grammar = grammar._replace(gender="f")  # one ending serves "she" and "it"
    verb.grammar = grammar


def _holder(clause: list[Unit], kind: str, person: int) -> Unit | None:
    """The one who has, knows, wants or likes: నాకు తెలుసు is "to me it is known", నా దగ్గర ఉంది "it is near me"."""
    if any(unit.grammar.case == "subject" for unit in clause):
        return None
    for unit in clause:
        grammar = unit.grammar
        holds = grammar.case == "dative" or (kind == "be" and grammar.preposition == "near")
        if holds and _is_person(unit) and (kind in ("be", "experience") or grammar.person == person == 1):
            return unit
    return None


def _could_be_subject(unit: Unit) -> bool:
    bare = unit.grammar.case in ("", "subject") and not unit.grammar.preposition
    return bare and (
        unit.entry.pos in ("pron", "name", "unknown") or _noun_class(unit) in ("person", "group", "animal")
    )


def _settle_nominal(unit: Unit, following: Unit | None, verb: Unit | None) -> None:
    entry, grammar = unit.entry, unit.grammar
    if grammar.preposition == "as":
        # -గా makes adverbs and predicates; only a noun before another verb is "as" something.
        if entry.pos != "noun" or following is None or role(following.entry) == "be":
            unit.grammar = grammar._replace(preposition="")
    elif grammar.conjunction:
        unit.grammar = grammar._replace(conjunction="")
    elif following is None or following.entry.pos not in ("noun", "english") or grammar.preposition:
        return
    elif role(entry) == "counter" and not grammar.case:
        unit.entry = entry._replace(pos="det", senses=("-",))
    elif entry.pos == "noun" and grammar.case == "oblique" and grammar.number == "plural":
        unit.grammar = grammar._replace(case="genitive")
    elif role(entry) == "owner" and not grammar.case and _noun_class(following) in _OWNED:
        # ఆమె is both "she" and "her": she is the subject if the next noun cannot be, and the verb may be hers.
        acts = following.grammar.case and verb and verb.grammar.person == 3 and not verb.grammar.passive
        hers = verb and (verb.grammar.gender in ("f", "n")) == (grammar.gender == "f")
        unit.grammar = grammar._replace(case="subject" if acts and hers else "genitive")


def _is_human_object(unit: Unit) -> bool:
    return unit.grammar.case == "object" and _is_person(unit)


def _is_person(unit: Unit) -> bool:
    if unit.entry.pos == "pron":
        return unit.grammar.gender != "n"
    return _noun_class(unit) == "person"


def _noun_class(unit: Unit) -> str:
    if unit.entry.pos not in ("noun", "english"):
        return ""
    info = vocabulary().info(unit.entry.senses[0].rpartition(" ")[2])
    return info.kind if info else ""


def _reword(unit: Unit, sense: str) -> None:
    unit.entry = unit.entry._replace(senses=(sense,))
    unit.readings = unit.readings[:1]
