"""Settles which nouns belong together, and whose a participle is."""

from mstd.languages.grammar import Unit
from mstd.languages.lexicon import Entry
from mstd.languages.telugu.words import (
    ANIMATE,
    LISTS,
    NOUNS,
    clause_before,
    could_be_subject,
    head_word,
    is_bare,
    is_finite,
    is_person,
    is_thing,
    noun_class,
    revise,
    role,
    takes_object,
)

_HEADS, _TRADES = LISTS["heads"], LISTS["trades"]
_PERSONS = {"వాడు": "man", "వాణ్ణి": "man", "గాడు": "man", "వాళ్ళు": "people"}
_REACH = 12


def settle_phrases(units: list[Unit]) -> None:
    for index in range(len(units) - 1):
        unit, following = units[index], units[index + 1]
        pos = unit.entry.pos
        if pos == "verb":
            if index and unit.grammar.mood == "participle" and is_thing(following):
                _settle_agent(units, index)
        elif pos == "num":
            if unit.entry.lemma in LISTS["people_counted"] and not (is_bare(unit) and _may_be_counted(following)):
                unit.entry = Entry(unit.entry.lemma, "noun", (f"{unit.entry.senses[0]} people",))
                revise(unit, number="plural")
        elif role(unit.entry) == "counter":
            if not (is_bare(unit) and following.entry.pos in (*NOUNS, "adj")):
                unit.entry = Entry(unit.entry.lemma, "noun", unit.entry.senses)
        elif unit.token.word == "roju" and is_bare(unit) and not (index and _tells_which(units[index - 1])):
            unit.entry = Entry(unit.entry.lemma, "adv", ("daily",))  # typists drop the length that marks రోజూ
        elif pos in ("noun", "english", "name", "unknown") and is_bare(unit):
            if names_by_trade(unit, following):
                following.entry = Entry(following.entry.lemma, "noun", (_PERSONS[following.entry.lemma],))
                revise(unit, case="oblique")
            elif is_person(unit) and _is_on_body(following):
                revise(unit, case="genitive")  # "in mother neck": she owns the neck, and is not who snatched
            elif following.entry.pos in NOUNS and _qualifies(units, index):
                revise(unit, case="oblique")


def _is_on_body(unit: Unit) -> bool:
    return noun_class(unit) == "body" and unit.grammar.preposition in ("in", "on", "from", "into")


def _may_be_counted(unit: Unit) -> bool:
    return unit.entry.pos in ("adj", "name", "unknown") or unit.grammar.number == "plural" or is_person(unit)


def _tells_which(unit: Unit) -> bool:
    if unit.entry.pos == "verb":
        return unit.grammar.mood == "participle"
    return unit.grammar.case == "genitive" or (is_bare(unit) and unit.entry.pos not in ("pron", "mark", "intj", "adv"))


def names_by_trade(trade: Unit, following: Unit) -> bool:
    """ఆటో వాడు is "auto man"."""
    return following.entry.lemma in _PERSONS and trade.entry.senses[0] in _TRADES and is_bare(trade)


def _qualifies(units: list[Unit], index: int) -> bool:
    """Whether a bare noun says which or what kind the next one is."""
    unit, following = units[index], units[index + 1]
    is_head = bool(following.grammar.preposition) and head_word(following) in _HEADS
    if unit.entry.pos in NOUNS:
        return is_head and noun_class(unit) not in ("time", *ANIMATE)
    if (is_head and noun_class(following) == "place") or following.entry.senses[0] in LISTS["kin"]:
        return True
    # An unknown word is no subject where the clause has a better one.
    for other in units[index + 2 : index + _REACH] if following.grammar.preposition else ():
        if other.entry.pos in ("verb", "mark"):
            return other.grammar.modal == "must" or (other.entry.pos == "mark" and is_head)
        if could_be_subject(other):
            return True
    return is_head


def _settle_agent(units: list[Unit], index: int) -> None:
    """In "neighbour sent sweets are good", the neighbour did the sending, and has no part in the main clause."""
    agent, verb = units[index - 1], units[index]
    if not (could_be_subject(agent) and is_person(agent) and takes_object(verb)):
        return
    rest = units[index + 1 : index + _REACH]
    main = next((unit for unit in rest if is_finite(unit) or unit.grammar.case == "subject"), None)
    if main and main.entry.pos == "verb" and not _disagrees(agent, main):
        return
    if agent.entry.pos == "pron" and verb.grammar.aspect == "progressive":
        revise(agent, case="genitive")
        units[index - 1 : index + 1] = verb, agent
    elif not any(unit.grammar.case == "object" for unit in clause_before(units, index)):
        revise(agent, case="oblique", preposition="by")
        revise(verb, passive=True)


def _disagrees(agent: Unit, verb: Unit) -> bool:
    if not verb.grammar.person:
        return False
    if (agent.grammar.person or 3) != verb.grammar.person:
        return True
    return verb.grammar.gender == "n" and (verb.grammar.number == "plural" or agent.grammar.gender == "m")
