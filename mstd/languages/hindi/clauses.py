"""Settles, clause by clause, who does what to whom, and in which mood."""

from collections.abc import Iterator, Mapping

from mstd.languages.grammar import Grammar, Unit
from mstd.languages.hindi.classes import (
    COPULA,
    ENGLISH,
    HINDI,
    NOMINAL,
    action,
    head,
    is_address,
    is_dependent,
    is_intransitive,
    reword,
    role,
)
from mstd.languages.hindi.postpositions import as_pronoun
from mstd.languages.hindi.speaker import Sentence, settle_verb
from mstd.languages.hindi.tables import table
from mstd.languages.lexicon import Entry

_FOR_EXPERIENCER: dict[str, str] = table("syntax")["for_experiencer"]
_OBJECT_MARKS = {"on": ENGLISH["on_object"], "with": ENGLISH["takes_object"]}
_IN_THE_PAST: dict[str, str] = table("syntax")["in_the_past"]


def settle_clauses(units: list[Unit], pronouns: Mapping[str, Entry]) -> None:
    sentence = Sentence()
    for words, verb in _clauses(units):
        _free_possessive(words, verb, pronouns)
        _mark_address(words, verb)
        _mark_plurals(words)
        _choose_day(words, verb)
        _choose_meeting(words, verb)
        _choose_indefinites(words, verb)
        _choose_prepositions(words, verb)
        _turn_dative(words, verb)
        settle_verb(words, verb, sentence)


def _clauses(units: list[Unit]) -> Iterator[tuple[list[Unit], Unit]]:
    """Each verb, with the words since the last finite verb or the last stop."""
    words: list[Unit] = []
    for unit in units:
        if unit.entry.pos == "verb" and not is_dependent(unit.grammar):
            yield words, unit
            words = []
        elif unit.entry.pos == "mark" and unit.token.word not in ",-'\"‘’“”":
            words = []
        else:
            words.append(unit)


def _free_possessive(words: list[Unit], verb: Unit, pronouns: Mapping[str, Entry]) -> None:
    """What a genitive owned may now be part of a verb: उसकी हत्या की is "murdered him"."""
    for owner, owned in zip(words, [*words[1:], verb], strict=False):
        if owned.entry.pos == "verb" and " " in owned.entry.lemma and owner.grammar.case == "genitive":
            if owner.entry.pos == "det":
                as_pronoun(owner, pronouns)
            suffers = action(owned.entry) == "be" or head(owned.entry) == "होना"
            owner.grammar = owner.grammar._replace(case="subject" if suffers else "object")


def _mark_address(words: list[Unit], verb: Unit) -> None:
    """The भाई of भाई, कल आना is spoken to."""
    addressed = verb.grammar.person in (1, 2) or any(word.grammar.person in (1, 2) for word in words)
    for index, word in enumerate(words[:2]):
        owned = index and (words[0].grammar.case == "genitive" or words[0].entry.pos in ("det", "adj", "num"))
        bare = word.grammar.case in ("", "oblique") and not word.grammar.preposition
        if bare and not owned and is_address(word.entry) and (addressed or len(words) > index + 1):
            word.grammar = word.grammar._replace(case="vocative")


def _mark_plurals(words: list[Unit]) -> None:
    """With no postposition after it, लड़के is a plural."""
    for word in words:
        if word.entry.pos == "noun" and word.grammar.case == "oblique" and not word.grammar.preposition:
            word.grammar = word.grammar._replace(case="", number="plural")


def _choose_day(words: list[Unit], verb: Unit) -> None:
    """कल is a day away, in the direction of the verb's tense."""
    if verb.grammar.tense == "past" or verb.grammar.aspect == "perfect":
        for word in words:
            if word.entry.lemma in _IN_THE_PAST:
                reword(word, _IN_THE_PAST[word.entry.lemma])


def _choose_indefinites(words: list[Unit], verb: Unit) -> None:
    """Under a negation कुछ is "anything"."""
    if verb.grammar.negated:
        for word in words:
            if word.entry.pos == "pron" and word.entry.senses[0].startswith("some"):
                reword(word, word.entry.senses[0].replace("some", "any"))


def _choose_meeting(words: list[Unit], verb: Unit) -> None:
    """मिलना is "get" with a receiver, and "meet" with company."""
    company = any(word.grammar.preposition == "from" and word.entry.pos in ("pron", "name") for word in words)
    received = any(word.grammar.case == "object" for word in words)
    for unit in (*words, verb):
        grammar = unit.grammar
        planned = grammar.person in (1, 2) or grammar.mood or (grammar.tense, grammar.number) == ("present", "plural")
        if unit.entry.lemma == "मिलना" and (company or (planned and not received)):
            reword(unit, "meet")


def _choose_prepositions(words: list[Unit], verb: Unit) -> None:
    for word in reversed(words):
        if word.entry.pos == "verb":
            verb = word
        elif word.grammar.preposition == "from":
            word.grammar = _instrumental(word, verb.entry)
        elif action(verb.entry) in _OBJECT_MARKS.get(word.grammar.preposition, ()):
            word.grammar = word.grammar._replace(case="object", preposition="")


def _instrumental(word: Unit, verb: Entry) -> Grammar:
    """से is "from", "with", or no word at all."""
    if word.entry.senses[0].rpartition(" ")[2].lower() in ENGLISH["means"] and verb.lemma not in HINDI["parting"]:
        return word.grammar._replace(preposition="with")
    if verb.lemma in HINDI["asking"] or action(verb) in ENGLISH["takes_object"]:
        return word.grammar._replace(case="object", preposition="")
    if verb.lemma in HINDI["telling"]:
        return word.grammar._replace(preposition="to")
    return word.grammar._replace(preposition="with") if action(verb) in ENGLISH["takes_with"] else word.grammar


def _turn_dative(words: list[Unit], verb: Unit) -> None:
    """को marks an object, a receiver, or the one who must, needs or feels: the subject in English."""
    if verb.entry.lemma == COPULA:
        _turn_possession(words, verb)
    marked = [word for word in words if word.grammar.case == "object" and word.entry.pos != "verb"]
    if not marked or (verb.entry.lemma == COPULA and any(word.entry.pos == "verb" for word in words)):
        return
    first = marked[0]
    if any(word.grammar.case == "subject" for word in words):
        is_subject = False
    elif verb.grammar.passive or (action(verb.entry) == "be" and " " in verb.entry.senses[0]):
        is_subject = not any(map(_is_nominative, words))
    elif is_subject := _experiences(first, marked, verb):
        _reword_for_experiencer(verb)
    if is_subject:
        first.grammar = first.grammar._replace(case="subject")
    elif verb.entry.lemma in HINDI["giving"] and first.entry.pos != "pron":
        first.grammar = first.grammar._replace(case="dative")


def _is_nominative(word: Unit) -> bool:
    return word.entry.pos == "pron" and word.grammar.case == "" and bool(word.grammar.person) and not role(word.entry)


def _experiences(first: Unit, marked: list[Unit], verb: Unit) -> bool:
    entry = verb.entry
    if verb.grammar.modal in ("should", "must"):
        suffers = action(entry) in ENGLISH["done_to_people"] and not is_intransitive(entry)
        return len(marked) > 1 or first.grammar.person == 1 or not suffers
    if entry.lemma == COPULA:
        return True
    if (
        verb.grammar.mood in ("imperative", "hortative")
        or verb.grammar.person == 1
        or verb.grammar.modal.startswith("let")
    ):
        return False
    if action(entry) == "meet":
        return False
    return head(entry) in HINDI["experiencing"] or head(entry) == COPULA or entry.lemma.startswith("पता ")


def _reword_for_experiencer(verb: Unit) -> None:
    if verb.entry.lemma in _FOR_EXPERIENCER and not verb.grammar.modal:
        reword(verb, _FOR_EXPERIENCER[verb.entry.lemma])


def _turn_possession(words: list[Unit], verb: Unit) -> None:
    """मेरे पास बंदूक है is "I have a gun"."""
    for word in words:
        if word.grammar.preposition == "near" and word.entry.pos in NOMINAL - {"noun", "english"}:
            word.grammar = word.grammar._replace(case="subject", preposition="")
            reword(verb, "have")
            return
