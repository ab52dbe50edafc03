"""Settles, clause by clause, who does what to whom, and in which mood."""

from collections.abc import Iterator, Mapping
from itertools import pairwise

from mstd.languages.grammar import PLAIN, Grammar, Unit
from mstd.languages.hindi.classes import (
    COPULA,
    ENGLISH,
    HINDI,
    NOMINAL,
    action,
    head,
    is_address,
    is_animate,
    is_dependent,
    is_intransitive,
    kind,
    last_word,
    reword,
    role,
)
from mstd.languages.hindi.conditions import outcome_of, settle_unreal
from mstd.languages.hindi.postpositions import as_pronoun
from mstd.languages.hindi.reference import settle_reference
from mstd.languages.hindi.senses import choose_killing, choose_reporting, choose_senses
from mstd.languages.hindi.speaker import Sentence, settle_verb
from mstd.languages.hindi.tables import table
from mstd.languages.lexicon import Entry

_FOR_EXPERIENCER: dict[str, str] = table("syntax")["for_experiencer"]
_FOR_OWNER: dict[str, str] = table("syntax")["for_owner"]
_COMPARATIVES: dict[str, str] = table("syntax")["comparatives"]
_LONGEST_CHAIN = 12
_OBJECT_MARKS = {"on": ENGLISH["on_object"], "with": ENGLISH["takes_object"], "in": {"enter"}}
_PLURAL_DETERMINERS = {"this": "these", "that": "those", "how much": "how many", "so much": "so many"}
_UNCOUNTED = ENGLISH["uncounted"] | ENGLISH["months"]


def settle_clauses(units: list[Unit], pronouns: Mapping[str, Entry]) -> None:
    sentence = Sentence()
    choose_killing(units)
    for first, noun in pairwise(units):
        if noun.entry.pos == "noun":
            _pair_with_noun(first, noun)
    for words, verb, place in _clauses(units):
        _turn_saying(words, verb, pronouns)
        _free_possessive(words, verb, pronouns)
        _mark_address(words, verb)
        _mark_plurals(words)
        settle_unreal(words, units, place)
        is_condition = outcome_of(units, place) is not None
        choose_senses(words, verb, past=not is_condition and _is_past(units, place))
        _choose_prepositions(words, verb)
        if verb.entry.lemma == COPULA:
            _turn_possession(words, verb, pronouns)
        _turn_dative(words, verb)
        if any(unit.entry.lemma == "कि" for unit in units[place + 1 : place + 2]):
            choose_reporting(words, verb)
        settle_verb(words, verb, sentence, is_condition)
    for word, verb in pairwise(units):  # a headline may have no other verb
        if verb.grammar.mood == "participle":
            _choose_prepositions([word], verb)
    settle_reference(units)


def _clauses(units: list[Unit]) -> Iterator[tuple[list[Unit], Unit, int]]:
    """Each verb and its place, after the words since the last finite verb or the last stop."""
    words: list[Unit] = []
    for place, unit in enumerate(units):
        if unit.entry.pos == "verb" and not is_dependent(unit.grammar):
            yield words, unit, place
            words = []
        elif unit.entry.pos == "mark" and unit.token.word not in ",-'\"‘’“”":
            words = []
        else:
            words.append(unit)


def _is_past(units: list[Unit], place: int) -> bool:
    """A converb has the tense of the verb that it leads to."""
    verbs = (unit.grammar for unit in units[place : place + _LONGEST_CHAIN] if unit.entry.pos == "verb")
    finite = next((grammar for grammar in verbs if grammar.mood != "converb" and not is_dependent(grammar)), PLAIN)
    return finite.tense == "past" or finite.aspect == "perfect"


def _turn_saying(words: list[Unit], verb: Unit, pronouns: Mapping[str, Entry]) -> None:
    """पुलिस का कहना है is "police say"."""
    owner = words[-1] if words else None
    if owner and owner.grammar.case == "genitive" and verb.entry.lemma in HINDI["saying"] and verb.grammar.modal:
        if owner.entry.pos == "det":
            as_pronoun(owner, pronouns)
        owner.grammar = owner.grammar._replace(case="subject")
        verb.grammar = verb.grammar._replace(modal="")


def _free_possessive(words: list[Unit], verb: Unit, pronouns: Mapping[str, Entry]) -> None:
    """What a genitive owned may now be part of a verb: उसकी हत्या की is "murdered him"."""
    for owner, following in zip(words, [*words[1:], verb], strict=False):
        owned = verb if following.entry.pos == "pron" and following.entry.features.get("person") else following
        if owned.entry.pos == "verb" and " " in owned.entry.lemma and owner.grammar.case == "genitive":
            if owner.entry.pos == "det":
                as_pronoun(owner, pronouns)
            if preposition := _FOR_OWNER.get(owned.entry.senses[0]):
                owner.grammar = owner.grammar._replace(case="oblique", preposition=preposition)
                continue
            suffers = action(owned.entry) == "be" or owned.entry.lemma.endswith((" होना", " हो जाना"))
            owner.grammar = owner.grammar._replace(case="subject" if suffers else "object")


def _mark_address(words: list[Unit], verb: Unit) -> None:
    """The भाई of भाई, कल आना is spoken to."""
    addressed = verb.grammar.person in (1, 2) or any(word.grammar.person in (1, 2) for word in words)
    for index, word in enumerate(words[:2]):
        owned = index and (words[0].grammar.case == "genitive" or words[0].entry.pos in ("det", "adj", "num"))
        bare = word.grammar.case in ("", "oblique") and not word.grammar.preposition
        called = is_address(word.entry) and (addressed or len(words) > index + 1)
        if bare and not owned and (called or (word.entry.lemma == "कोई" and verb.grammar.mood == "imperative")):
            word.grammar = word.grammar._replace(case="vocative")


def _mark_plurals(words: list[Unit]) -> None:
    """With no postposition after it, लड़के is a plural."""
    for index, word in enumerate(words):
        if word.entry.pos == "noun" and word.grammar.case == "oblique" and not word.grammar.preposition:
            dated = index and words[index - 1].entry.pos in ("det", "adj") and kind(word) == "time"  # इस हफ़्ते
            word.grammar = word.grammar._replace(case="", number=word.grammar.number if dated else "plural")


def _pair_with_noun(first: Unit, noun: Unit) -> None:
    sense = first.entry.senses[0]
    if first.grammar.preposition == "from" and last_word(noun) in ENGLISH["suffered"] and is_animate(first):
        first.grammar = first.grammar._replace(preposition="of")  # छात्रा से छेड़छाड़
    elif noun.grammar.number == "plural" and first.entry.pos == "det" and sense in _PLURAL_DETERMINERS:
        reword(first, _PLURAL_DETERMINERS[sense])
    elif first.entry.lemma == "बहुत" and sense == "many" and last_word(noun) != "people":
        reword(first, "a lot of")
    elif not noun.grammar.number and _counts_many(first, noun) and last_word(noun) not in _UNCOUNTED:
        noun.grammar = noun.grammar._replace(number="plural")  # दो दिन does not show its plural


def _counts_many(word: Unit, noun: Unit) -> bool:
    sense, grammar = word.entry.senses[0], word.grammar
    if word.entry.pos not in ("det", "num", "number") or grammar.case or grammar.preposition:
        return False
    if word.entry.pos == "det":
        return grammar.number == "plural" and (sense != "all" or kind(noun) == "person")
    return sense in ENGLISH["counts"] or (sense.isdecimal() and len(sense) < 4 and int(sense) > 1)


def _choose_prepositions(words: list[Unit], verb: Unit) -> None:
    linked = False
    if verb.entry.lemma == COPULA:
        _compare(words)
    for word in reversed(words):
        if word.entry.pos == "verb":
            verb, linked = word, False
        elif word.grammar.preposition == "from" and _is_since(word, verb):
            counted = word.grammar.number == "plural"
            word.grammar = word.grammar._replace(preposition="for" if counted else "since")
        elif word.grammar.preposition == "from" and _is_doer(word, verb):
            word.grammar = word.grammar._replace(case="subject", preposition="")
        elif word.grammar.preposition == "until" and _is_deadline(word, verb):
            word.grammar = word.grammar._replace(preposition="by")
        elif verb.entry.lemma in HINDI["taking"] and kind(word) == "place" and not word.grammar.case:
            word.grammar = word.grammar._replace(case="oblique", preposition="to")
        elif word.grammar.preposition == "from" and not (linked and verb.entry.lemma in HINDI["linked"]):
            word.grammar, linked = _instrumental(word, verb.entry), True
        elif word.grammar.preposition == "on" and _is_venue(word, verb):
            word.grammar = word.grammar._replace(preposition="at")
        elif action(verb.entry) in _OBJECT_MARKS.get(word.grammar.preposition, ()):
            word.grammar = word.grammar._replace(case="object", preposition="")


def _compare(words: list[Unit]) -> None:
    """मुझसे बड़ा is "bigger than me"."""
    if len(words) > 1 and words[-2].grammar.preposition == "from" and words[-1].entry.senses[0] in _COMPARATIVES:
        words[-2].grammar = words[-2].grammar._replace(preposition="than")
        reword(words[-1], _COMPARATIVES[words[-1].entry.senses[0]])


def _is_time(word: Unit) -> bool:
    return word.entry.pos in ("noun", "adv") and (kind(word) == "time" or word.entry.lemma in HINDI["days"])


def _is_since(word: Unit, verb: Unit) -> bool:
    return _is_time(word) and verb.grammar.tense in ("present", "past") and not verb.grammar.modal


def _is_deadline(word: Unit, verb: Unit) -> bool:
    return _is_time(word) and action(verb.entry) in ENGLISH["done_at_once"]


def _is_venue(word: Unit, verb: Unit) -> bool:
    return last_word(word) in ENGLISH["venues"] and action(verb.entry) in ENGLISH["at_venues"]


def _is_doer(word: Unit, verb: Unit) -> bool:
    """मुझसे ग़लती हुई is "I made a mistake"."""
    return verb.entry.lemma in HINDI["slips"] and is_animate(word)


def _instrumental(word: Unit, verb: Entry) -> Grammar:
    """से is "from", "with", or no word at all."""
    if last_word(word) in ENGLISH["means"] and verb.lemma not in HINDI["parting"]:
        return word.grammar._replace(preposition="with")
    if verb.lemma in HINDI["asking"] or action(verb) in ENGLISH["takes_object"]:
        return word.grammar._replace(case="object", preposition="")
    if verb.lemma in HINDI["telling"] or verb.lemma in HINDI["linked"]:
        return word.grammar._replace(preposition="to")
    return word.grammar._replace(preposition="with") if action(verb) in ENGLISH["takes_with"] else word.grammar


def _turn_dative(words: list[Unit], verb: Unit) -> None:
    """को marks an object, a receiver, or the one who must, needs or feels: the subject in English."""
    marked = [word for word in words if word.grammar.case == "object" and word.entry.pos != "verb"]
    had = any(word.entry.lemma in HINDI["had"] for word in words)
    if not marked or (verb.entry.lemma == COPULA and not had and any(word.entry.pos == "verb" for word in words)):
        return
    first = marked[0]
    if any(word.grammar.case == "subject" for word in words):
        is_subject = False
    elif verb.grammar.passive or (action(verb.entry) == "be" and " " in verb.entry.senses[0]):
        first = marked[-1]
        is_subject = not any(map(_is_nominative, words)) and not _is_taken(first, words)
    elif is_subject := _experiences(first, marked, verb):
        _reword_for_experiencer(verb)
    if is_subject:
        first.grammar = first.grammar._replace(case="subject")
    elif verb.entry.lemma in HINDI["giving"] and first.entry.pos != "pron":
        first.grammar = first.grammar._replace(case="dative")


def _is_taken(marked: Unit, words: list[Unit]) -> bool:
    """Whether it is the object of a verb that follows at once: संसद को उड़ाने की धमकी."""
    return any(word is marked and after.grammar.mood == "infinitive" for word, after in pairwise(words))


def _is_nominative(word: Unit) -> bool:
    return word.entry.pos == "pron" and word.grammar.case == "" and bool(word.grammar.person) and not role(word.entry)


def _experiences(first: Unit, marked: list[Unit], verb: Unit) -> bool:
    entry = verb.entry
    if verb.grammar.modal in ("should", "must"):
        suffers = action(entry) == "meet" or (action(entry) in ENGLISH["done_to_people"] and not is_intransitive(entry))
        able = is_animate(first) or first.entry.pos == "unknown" or is_intransitive(entry)
        return len(marked) > 1 or first.grammar.person == 1 or (able and not suffers)
    if entry.lemma == COPULA:
        return True
    if (
        verb.grammar.mood in ("imperative", "hortative")
        or verb.grammar.person == 1
        or verb.grammar.modal.startswith("let")
    ):
        return False
    if action(entry) == "meet" or entry.senses[0] == "be found":
        return False
    return head(entry) in HINDI["experiencing"] or head(entry) == COPULA or entry.lemma.startswith("पता ")


def _reword_for_experiencer(verb: Unit) -> None:
    if verb.entry.lemma in _FOR_EXPERIENCER and not verb.grammar.modal:
        reword(verb, _FOR_EXPERIENCER[verb.entry.lemma])


def _turn_possession(words: list[Unit], verb: Unit, pronouns: Mapping[str, Entry]) -> None:
    """मेरे पास बंदूक है is "I have a gun", and मेरे दो बेटे हैं "I have two sons"."""
    for word in words:
        if word.grammar.preposition == "near" and word.entry.pos in NOMINAL - {"noun", "english"}:
            word.grammar = word.grammar._replace(case="subject", preposition="")
            reword(verb, "have")
            return
    if len(words) == 3 and words[1].entry.pos == "num" and is_animate(words[2]) and _is_possessive(words[0]):
        as_pronoun(words[0], pronouns)
        words[0].grammar = words[0].grammar._replace(case="subject")
        reword(verb, "have")


def _is_possessive(word: Unit) -> bool:
    return word.entry.pos == "det" and word.grammar.case == "genitive" and not role(word.entry)
