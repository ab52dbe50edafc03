"""Settles who does what, where Telugu marks it otherwise than English does."""

from mstd.languages.english.vocabulary import vocabulary
from mstd.languages.grammar import Grammar, Unit
from mstd.languages.lexicon import Entry
from mstd.languages.telugu.words import (
    LISTS,
    NOUNS,
    OBJECTS,
    clause_before,
    could_be_subject,
    is_bare,
    is_person,
    is_thing,
    is_victim,
    noun_class,
    revise,
    reword,
    role,
    takes_object,
)

_TIMES = ("while", "when", "after", "before", "until")
_PURPOSES = ("thing", "food", "money", "mishap")
_OWNED = ("person", "body")
_COMMITMENTS = ("threaten", "promise", "vow", "swear", "agree")


def settle_clauses(units: list[Unit]) -> None:
    """Goes backwards, since a word depends on the verb that comes after it."""
    verb: Unit | None = None
    following: Unit | None = None
    for index in range(len(units) - 1, -1, -1):
        unit = units[index]
        if unit.entry.pos == "verb":
            clause = clause_before(units, index)
            _settle_quotation(unit, clause, following, verb)
            if unit.grammar.mood == "conditional" and _is_own_dilemma(unit, clause, units):
                revise(unit, mood="gerund", conjunction="on", modal="")
            _mark_governed_object(unit, clause)
            _settle_verb(unit, clause)
            verb = unit
        elif unit.entry.pos != "mark":
            _settle_nominal(unit, following, verb)
        following = unit


def _is_own_dilemma(verb: Unit, clause: list[Unit], units: list[Unit]) -> bool:
    """A witness's "if told to the police, my name will come out" has no "you", which would make it a threat."""
    if verb.grammar.person or verb.grammar.negated or any(map(could_be_subject, clause)):
        return False
    if not takes_object(verb) and any(is_thing(unit) and is_bare(unit) for unit in clause):
        return False
    persons = {(unit.entry.pos, unit.grammar.person) for unit in units}
    speaks_of_self = ("pron", 1) in persons or any(unit.entry.senses[0] == "be afraid" for unit in units)
    return speaks_of_self and persons.isdisjoint({("pron", 2), ("verb", 2), ("verb", 1)})


def _settle_quotation(verb: Unit, clause: list[Unit], following: Unit | None, main: Unit | None) -> None:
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
        is_victims = any(unit.grammar.person == 1 and _is_human_object(unit) for unit in clause)
        if is_victims or (following and following.entry.pos == "noun"):
            verb.grammar = grammar._replace(person=3)
    elif main.grammar.person != 1 and main.grammar.mood != "imperative":
        if action in _COMMITMENTS and grammar.tense == "future":
            verb.grammar = grammar._replace(conjunction="", mood="infinitive", tense="", person=0)
        elif main.grammar.person or main.grammar.mood in ("participle", "converb"):
            speaker = main.grammar
            verb.grammar = grammar._replace(conjunction="that", person=speaker.person or 3, gender=speaker.gender)


def _mark_governed_object(verb: Unit, clause: list[Unit]) -> None:
    if verb.grammar.passive or any(unit.grammar.case == "object" for unit in clause):
        return
    if clause and is_victim(clause[0], verb):
        revise(clause[0], case="object")
        return
    for unit in clause:
        if verb.entry.senses[0] in OBJECTS.get(unit.grammar.preposition, ()) and noun_class(unit) != "time":
            revise(unit, case="object", preposition="")
            return


def _settle_verb(verb: Unit, clause: list[Unit]) -> None:
    kind, grammar = role(verb.entry), verb.grammar
    if grammar.conjunction == "if" and (grammar.modal == "must" or verb.entry.senses[0] == "want"):
        grammar = grammar._replace(modal="want to" if grammar.modal else "", mood="conditional", conjunction="")
    elif grammar.modal == "want to":
        grammar = grammar._replace(aspect="")
    if kind == "become" and grammar.conjunction in ("after", "until") and clause and not is_person(clause[0]):
        verb.entry = Entry(verb.entry.lemma, "verb", ("be over",))
        _settle_intransitive(verb, clause)
    elif kind == "become" and (grammar.mood in ("conditional", "participle") or grammar.negated):
        reword(verb, "be")
        if grammar.negated and clause and clause[0].entry.pos in NOUNS and is_bare(clause[0]):
            revise(clause[0], case="object")  # కాదు denies what a thing is, and not that it exists
    elif (kind in ("be", "experience") or grammar.modal == "want to") and (
        holder := _holder(clause, kind, grammar.person)
    ):
        revise(holder, case="subject", preposition="")
        grammar = _as_felt(verb, grammar)._replace(person=0, number="", gender="")
        for other in clause:
            if other is not holder and other.grammar.case == "subject":
                revise(other, case="object")  # the one who is known or liked
        if kind == "be":
            reword(verb, "have")
            for held in clause:
                if held.entry.pos in NOUNS and is_bare(held) and noun_class(held) != "time":
                    revise(held, case="object")
                    break
    elif verb.entry.senses[0] == "want" and not grammar.person and not grammar.mood:
        if clause and not any(unit.grammar.case == "subject" for unit in clause):
            grammar = grammar._replace(passive=True)
    elif _is_felt_by_writer(verb) and not any(map(could_be_subject, clause)):
        grammar = _as_felt(verb, grammar)._replace(person=1, number="singular", gender="")
    elif grammar.person or any(map(could_be_subject, clause)):
        grammar = _with_participants(verb, grammar, clause)
    else:
        grammar = _without_subject(verb, grammar, clause)
    verb.grammar = grammar


def _is_felt_by_writer(verb: Unit) -> bool:
    grammar, sense = verb.grammar, verb.entry.senses[0]
    if sense not in LISTS["felt"] or grammar.mood or (grammar.person and grammar.gender != "n"):
        return False
    return sense != "know" or grammar.tense != "past"  # the press has "it was known that"


def _as_felt(verb: Unit, grammar: Grammar) -> Grammar:
    """Speech uses the future for what is felt now: నిద్ర వస్తుంది."""
    is_now = verb.entry.senses[0].startswith(("be ", "feel ")) and grammar.tense == "future" and grammar.gender == "n"
    return grammar._replace(tense="present") if is_now else grammar


def _with_participants(verb: Unit, grammar: Grammar, clause: list[Unit]) -> Grammar:
    if not takes_object(verb):
        _settle_intransitive(verb, clause)
        return grammar
    if grammar.gender == "n" and verb.entry.senses[0] in LISTS["done_to_people"]:
        things = [unit for unit in clause if is_thing(unit) and is_bare(unit)]
        if things and not any(map(could_be_subject, clause)):
            revise(things[0], case="subject")
            return grammar
    if (grammar.gender, grammar.number, grammar.tense) == ("n", "singular", "past") and any(
        map(_is_human_object, clause)
    ):
        return grammar._replace(gender="f")  # one ending serves "she" and "it"
    if len(clause) > 1 and clause[0].entry.pos == "pron" and could_be_subject(clause[0]):
        _mark_fronted_object(clause[1:])
    return grammar


def _settle_intransitive(verb: Unit, clause: list[Unit]) -> None:
    """It has room for one bare thing, so two together are a compound; and one comes or happens "to" a person."""
    if role(verb.entry) == "become" and len(clause) == 1 and _is_quality(clause[0]):
        revise(clause[0], case="object")
    if role(verb.entry) in ("be", "become"):
        return
    if len(clause) > 1 and _is_compound(clause[1], clause[0], verb):
        revise(clause[1], case="oblique")
    for unit in clause:
        if unit.grammar.case == "dative" and not unit.grammar.preposition:
            revise(unit, preposition="to")


def _is_quality(unit: Unit) -> bool:
    if unit.entry.pos == "english" and (info := vocabulary().info(unit.entry.senses[0])):
        return info.pos[0] == "a"
    return unit.entry.pos == "adj"


def _is_compound(first: Unit, head: Unit, verb: Unit) -> bool:
    if not (is_bare(first) and is_bare(head) and head.entry.pos in NOUNS) or noun_class(head) == "time":
        return False
    # A passive or a state has no room for a second party, as "go" has for a place.
    is_state = verb.grammar.passive or verb.entry.senses[0].startswith("be ")
    if is_state or is_person(head):
        return first.entry.pos in (*NOUNS, "unknown", "name") and noun_class(first) != "time"
    return is_thing(first) and is_thing(head)


def _mark_fronted_object(before_subject: list[Unit]) -> None:
    """ "Mother chain someone snatched": the thing is the object, and the person before it its owner."""
    thing = before_subject[0]
    if is_thing(thing) and is_bare(thing) and not any(unit.grammar.case == "object" for unit in before_subject):
        revise(thing, case="object")
        for owner in before_subject[1:2]:
            if owner.entry.pos in NOUNS and is_bare(owner) and noun_class(owner) != "time":
                revise(owner, case="genitive" if is_person(owner) else "oblique")


def _without_subject(verb: Unit, grammar: Grammar, clause: list[Unit]) -> Grammar:
    """A verb that shows no person. A wrong "I" would make the writer its doer, so most are left without."""
    transitive = takes_object(verb)
    lacks_subject = transitive or not any(is_thing(unit) and is_bare(unit) for unit in clause)
    if not transitive:
        _settle_intransitive(verb, clause)
    if grammar.mood == "conditional":
        if grammar.modal == "want to" and not lacks_subject:
            return grammar._replace(modal="be to")  # a thing has no wishes
        if any(unit.grammar.person == 2 and _is_human_object(unit) for unit in clause):
            # "If I do not kill you" is a vow. Without the "not", anybody may be the doer.
            return (
                grammar._replace(person=1, number="singular")
                if grammar.negated
                else grammar._replace(person=3, number="plural")
            )
        return grammar._replace(person=2) if lacks_subject and role(verb.entry) != "be" else grammar
    if grammar.conjunction in _TIMES and not grammar.mood and not grammar.negated:
        if lacks_subject:
            return grammar._replace(mood="gerund", tense="", aspect="")
    elif grammar.particle == "for sure" and any(unit.grammar.person == 2 and _is_human_object(unit) for unit in clause):
        return grammar._replace(person=1, number="singular")  # "killing you is certain" can only be the writer's vow
    elif grammar.modal == "must" and not grammar.mood:
        if not grammar.negated and any(unit.entry.senses[0] in LISTS["questions"] for unit in clause):
            return grammar._replace(modal="should")
        # What must be given to me, or done with me, is asked of the listener.
        if transitive and any(unit.grammar.person == 1 and unit.grammar.case != "genitive" for unit in clause):
            return grammar._replace(person=2)
    return grammar


def _holder(clause: list[Unit], kind: str, person: int) -> Unit | None:
    """The one who has, knows, wants or likes: నాకు తెలుసు is "to me it is known", నా దగ్గర ఉంది "it is near me"."""
    if any(unit.grammar.case == "subject" for unit in clause):
        datives = (unit for unit in clause if unit.grammar.case == "dative" and is_person(unit))
        return next(datives, None) if kind == "experience" else None
    for unit in clause:
        grammar = unit.grammar
        holds = grammar.case == "dative" or (kind == "be" and grammar.preposition == "near")
        holds = holds or (kind == "experience" and grammar.case == "genitive" and unit is clause[0])
        if holds and is_person(unit) and (kind in ("be", "experience") or grammar.person == person == 1):
            return unit
    return None


def _settle_nominal(unit: Unit, following: Unit | None, verb: Unit | None) -> None:
    entry, grammar = unit.entry, unit.grammar
    if grammar.preposition == "as":
        # -గా makes adverbs and predicates; only a noun before another verb is "as" something.
        if entry.pos != "noun" or following is None or role(following.entry) == "be":
            unit.grammar = grammar._replace(preposition="")
    elif grammar.preposition == "to" and entry.senses[0] in LISTS["directions"]:
        revise(unit, preposition="")
    elif grammar.preposition == "to" and verb and takes_object(verb) and noun_class(unit) in _PURPOSES:
        revise(unit, preposition="for")
    elif grammar.conjunction:
        unit.grammar = grammar._replace(conjunction="")
    elif following is None or following.entry.pos not in ("noun", "english") or grammar.preposition:
        return
    elif role(entry) == "counter" and not grammar.case:
        unit.entry = entry._replace(pos="det", senses=("-",))
    elif entry.pos == "noun" and grammar.case == "oblique" and grammar.number == "plural":
        unit.grammar = grammar._replace(case="genitive")
    elif role(entry) == "owner" and not grammar.case and noun_class(following) in _OWNED:
        # ఆమె is both "she" and "her": she is the subject if the next noun cannot be, and the verb may be hers.
        acts = following.grammar.case and verb and verb.grammar.person == 3 and not verb.grammar.passive
        hers = verb and (verb.grammar.gender in ("f", "n")) == (grammar.gender == "f")
        unit.grammar = grammar._replace(case="subject" if acts and hers else "genitive")


def _is_human_object(unit: Unit) -> bool:
    return unit.grammar.case == "object" and is_person(unit)
