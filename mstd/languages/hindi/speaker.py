"""Gives a verb the person and mood that its form leaves open."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from mstd.languages.english.inflection import PRONOUNS
from mstd.languages.grammar import Grammar, Unit
from mstd.languages.hindi.classes import (
    COPULA,
    ENGLISH,
    HINDI,
    NOMINAL,
    OUGHT,
    form,
    head,
    is_animate,
    is_female,
    is_intransitive,
    kind,
    last_word,
    reword,
    role,
)
from mstd.languages.hindi.conditions import settle_condition, settle_until

_SELVES = {"i": "myself", "we": "ourselves", "you": "yourself", "he": "himself", "she": "herself", "they": "themselves"}
_PROPOSAL = Grammar(person=1, number="plural", mood="hortative")


@dataclass(slots=True)
class Sentence:
    """What earlier clauses have told."""

    subject: Grammar | None = None
    lifeless: bool = False  # that subject is a thing
    suffers: bool = False  # the speaker is an object, and so proposes nothing
    relays: bool = False  # someone is to be told something: उससे कहो
    urging: Unit | None = None  # a चलो, which makes a proposal of what follows


def settle_verb(words: list[Unit], verb: Unit, sentence: Sentence, is_condition: bool) -> None:
    subject = _subject(words, verb)
    sentence.suffers |= any((word.grammar.person, word.grammar.case) == (1, "object") for word in words)
    if is_condition:
        settle_condition(words, verb, has_subject=subject is not None)
    if _proposes(words, verb, subject, sentence):
        verb.grammar = _PROPOSAL._replace(negated=verb.grammar.negated)
        if sentence.urging:
            reword(sentence.urging, "come on", "intj")
    elif subject:
        _agree(verb, subject)
    else:
        _imply_subject(words, verb, sentence)
    settle_until(words, verb)
    if subject:
        gender: Literal["m", "f"] = "f" if is_female(subject) else "m"
        sentence.subject = subject.grammar._replace(person=subject.grammar.person or 3, gender=gender)
        sentence.lifeless = subject.entry.pos in ("noun", "english") and not is_animate(subject)
    elif verb.grammar.mood == "converb" and any(map(_are_doers, words)):
        sentence.subject, sentence.lifeless = Grammar(person=3, number="plural"), False
    sentence.relays = verb.entry.lemma in HINDI["telling"] and verb.grammar.mood == "imperative"
    urges = verb.entry.lemma in HINDI["urging"] and verb.grammar.mood == "imperative" and not verb.grammar.negated
    if verb.grammar.mood != "converb":
        sentence.urging = verb if urges else None
    _resolve_own(words, verb, subject)
    if subject and (_holds_object(verb) or _undergoes(subject, words, verb)):
        subject.grammar = subject.grammar._replace(case="subject")
    if any(word.entry.senses[0] in ("if", "so that", "when") for word in words) and verb.grammar.mood == "subjunctive":
        verb.grammar = verb.grammar._replace(mood="", tense="present")


def _subject(words: list[Unit], verb: Unit) -> Unit | None:
    bare = [
        word
        for word in words
        if word.entry.pos in NOMINAL
        and word.grammar.case in ("", "subject", "oblique")
        and not word.grammar.preposition
    ]
    for word in bare:
        if word.grammar.case == "subject":
            return word
    for word in bare:
        if word.entry.pos == "pron" and word.entry.senses[0].lower() in PRONOUNS:
            if (verb.grammar.person, word.grammar.person) == (1, 2):  # तुम कुत्तों को मारूँगा
                word.grammar = word.grammar._replace(case="object")
                continue
            word.grammar = word.grammar._replace(case="subject")
            return word
    if verb.grammar.person in (1, 2) or verb.grammar.mood == "converb" or verb.entry.lemma == OUGHT:
        return None
    if verb.grammar.modal == "must" and not (verb.grammar.passive or is_intransitive(verb.entry)):
        return None  # whoever must has को
    takes_no_object = verb.grammar.passive or is_intransitive(verb.entry)
    takes_no_object = takes_no_object or (verb.grammar.number == "singular" and _holds_object(verb))
    named = [word for word in bare if not (word.entry.pos in ("number", "num") or role(word.entry))]
    named = [word for word in named if kind(word) != "time"]
    if head(verb.entry) in HINDI["motion"] and verb.grammar.number == "plural":
        named = list(filter(_may_be_many, named))  # घर चलते हैं
    elif verb.grammar.number == "plural" and verb.grammar.tense == "future" and not takes_no_object:
        named = named if any(map(_may_be_many, named)) else []  # पेट्रोल पंप लूटेंगे
    if takes_no_object or len(named) > 1:
        return next(iter(named), None)
    has_object = any(word.grammar.case == "object" for word in words)
    return next((word for word in named if is_animate(word) or (has_object and verb.grammar.number != "plural")), None)


def _holds_object(verb: Unit) -> bool:
    """Before "will plant a bomb", even a thing is the subject."""
    return verb.grammar.tense == "future" and " a " in verb.entry.senses[0]


def _undergoes(subject: Unit, words: list[Unit], verb: Unit) -> bool:
    """English "open" and "burn" may take an object, but the thing before खुलना or जलना is their subject."""
    if head(verb.entry) not in HINDI["undergoing"] or subject.entry.pos not in ("noun", "english"):
        return False
    goal = head(verb.entry) in HINDI["motion"] and (kind(subject) == "place" or last_word(subject) in ENGLISH["venues"])
    after = next((word for before, word in pairwise(words) if before is subject), None)
    return not goal and (after is None or after.entry.pos not in ("noun", "english") or kind(after) == "time")


def _are_doers(word: Unit) -> bool:
    """People named before a converb are also the subject of the verb that it leads to."""
    grammar = word.grammar
    return word.entry.pos == "noun" and (grammar.number, grammar.case) == ("plural", "") and is_animate(word)


def _may_be_many(word: Unit) -> bool:
    plural = word.grammar.number == "plural" or (word.entry.pos == "english" and word.entry.senses[0].endswith("s"))
    return plural or word.entry.pos == "unknown" or is_animate(word)


def _proposes(words: list[Unit], verb: Unit, subject: Unit | None, sentence: Sentence) -> bool:
    """चलो मारें, and -ते हैं with nobody named, are "let us"."""
    grammar = verb.grammar
    if sentence.urging and grammar.mood == "subjunctive" and not subject and grammar.person == 3:
        return True
    if grammar.number != "plural" or grammar.person == 2 or grammar.passive or grammar.modal or grammar.aspect:
        return False
    we = subject is not None and (subject.grammar.person, subject.grammar.number) == (1, "plural")
    if grammar.mood == "subjunctive":
        return we or sentence.urging is not None
    if grammar.tense != "present" or grammar.negated or verb.entry.lemma == COPULA or not grammar.person:
        return False
    if grammar.gender == "f" or sentence.suffers:
        return False
    if sentence.urging:
        return we or subject is None or subject.entry.pos != "pron"
    return not (subject or sentence.subject or _asks(words) or head(verb.entry) in HINDI["impersonal"])


def _agree(verb: Unit, subject: Unit) -> None:
    grammar, own = verb.grammar, subject.grammar
    agrees = grammar.tense != "past" or is_intransitive(verb.entry) or grammar.aspect == "progressive"
    owned = len(subject.readings) == 1 and subject.readings[0].entry.pos == "det"  # हत्या decides उसकी हत्या हुई
    if subject.entry.senses[0] == "he" and not subject.entry.features.get("case") and not owned:
        if grammar.number == "plural" and agrees:
            reword(subject, "they")
        elif grammar.gender == "f" and agrees:
            reword(subject, "she")
    if grammar.mood == "imperative" and own.person != 2:
        verb.grammar = grammar._replace(mood="", tense="present", person=own.person)
    elif grammar.mood == "subjunctive" and grammar.number == "plural" and (own.person == 2 or not is_animate(subject)):
        verb.grammar = grammar._replace(mood="imperative", person=2)
    else:
        # English order may yet join a noun to its neighbour, and a habit without a subject would read as an order.
        person = own.person or (grammar.person if (form(grammar), grammar.number) == ("habitual", "plural") else 0)
        verb.grammar = grammar._replace(person=person, number=own.number or grammar.number)
        if grammar.negated and subject.entry.senses[0] == "anyone":
            reword(subject, "nobody")
            verb.grammar = verb.grammar._replace(negated=False)


def _imply_subject(words: list[Unit], verb: Unit, sentence: Sentence) -> None:
    grammar, earlier = verb.grammar, sentence.subject
    if verb.entry.lemma == COPULA and grammar.person == 2 and any(w.entry.pos in ("noun", "english") for w in words):
        verb.grammar = grammar._replace(person=0, number="")  # हो is also "may be"
    elif grammar.mood == "subjunctive" and (grammar.person == 1 or (grammar.number == "singular" and sentence.relays)):
        verb.grammar = grammar._replace(mood="", modal="should")
    elif grammar.mood in ("imperative", "converb") or grammar.person in (1, 2):
        return
    elif grammar.mood == "subjunctive" and grammar.number == "plural" and _asks(words):
        verb.grammar = grammar._replace(mood="infinitive", case="oblique", person=0)  # कैसे करें is "how to do"
    elif grammar.mood == "subjunctive" and grammar.number == "plural" and _requests(words, verb, sentence):
        verb.grammar = grammar._replace(mood="imperative", person=2)
    elif (
        form(grammar) == "future"
        and grammar.number == "plural"
        and sentence.lifeless
        and not sentence.suffers
        and not is_intransitive(verb.entry)
    ):
        verb.grammar = grammar._replace(person=1)
    elif verb.entry.lemma in HINDI["feelings"] and not grammar.mood and not _asks(words):
        verb.grammar = grammar._replace(person=1, number="singular")  # डर लग रहा है
    elif verb.entry.lemma == "लगना" and not words:
        verb.grammar = grammar._replace(person=3, gender="n")
    elif grammar.passive or verb.entry.lemma == COPULA or head(verb.entry) == "होना":
        verb.grammar = grammar._replace(gender="n", person=grammar.person if not words else 0)
    elif earlier and (not grammar.person or earlier.number in (grammar.number, "")):
        verb.grammar = grammar._replace(person=earlier.person, number=earlier.number or grammar.number)
        if grammar.tense == "past" and not is_intransitive(verb.entry):  # its own gender is its object's
            verb.grammar = verb.grammar._replace(
                gender=earlier.gender, person=0 if sentence.lifeless else earlier.person
            )
    elif (form(grammar), grammar.number, grammar.gender) == ("future", "plural", "m") and not sentence.suffers:
        verb.grammar = grammar._replace(person=1)
    elif words and (grammar.tense, grammar.number, grammar.aspect == "perfect") != ("present", "plural", False):
        verb.grammar = grammar._replace(person=0)  # one of them may yet be its subject


def _requests(words: list[Unit], verb: Unit, sentence: Sentence) -> bool:
    """करें is a polite order, unless it is someone else's deed or stands under a condition."""
    if any(word.entry.senses[0] in ("if", "so that", "when") for word in words):
        return False
    return sentence.subject is None or sentence.lifeless or verb.entry.senses[0] in ("know", "see", "read", "hear")


def _asks(words: list[Unit]) -> bool:
    return any(role(word.entry) == "question" for word in words)


def _resolve_own(words: list[Unit], verb: Unit, subject: Unit | None) -> None:
    """अपना is the subject's, but the speaker's where it stands on the subject itself or is said of it."""
    grammar = verb.grammar
    for place, word in enumerate(words):
        if role(word.entry) != "reflexive":
            continue
        if word.entry.pos != "det":
            if subject or grammar.person:
                reword(word, _SELVES[_doer(grammar, subject)])
        elif word is words[-1] and head(verb.entry) in (COPULA, "होना"):
            reword(word, "ours", "adj")
        elif subject and _owns_subject(words[place + 1 :], subject, verb):
            reword(word, "our")
        elif subject or grammar.person:
            reword(word, PRONOUNS[_doer(grammar, subject)].possessive)


def _doer(grammar: Grammar, subject: Unit | None) -> str:
    if subject and (sense := subject.entry.senses[0].lower()) in _SELVES:
        return sense
    if subject and is_female(subject) and is_animate(subject) and subject.grammar.number != "plural":
        return "she"
    return _carried_pronoun(grammar)


def _owns_subject(after: list[Unit], subject: Unit, verb: Unit) -> bool:
    if subject.grammar.case == "subject" or not (verb.grammar.tense == "future" or is_intransitive(verb.entry)):
        return False
    for word in after:
        if word is subject:
            return True
        if word.grammar.preposition or word.grammar.case not in ("", "genitive"):
            break
    return False


def _carried_pronoun(grammar: Grammar) -> str:
    if grammar.person == 2:
        return "you"
    if grammar.number == "plural":
        return "we" if grammar.person == 1 else "they"
    return "i" if grammar.person == 1 else "she" if grammar.gender == "f" and grammar.tense != "past" else "he"
