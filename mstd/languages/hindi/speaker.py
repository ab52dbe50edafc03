"""Gives a verb the person and mood that its form leaves open."""

from dataclasses import dataclass

from mstd.languages.english.inflection import PRONOUNS
from mstd.languages.english.vocabulary import vocabulary
from mstd.languages.grammar import Grammar, Unit
from mstd.languages.hindi.classes import COPULA, HINDI, NOMINAL, OUGHT, form, head, is_intransitive, reword, role

_PROPOSAL = Grammar(person=1, number="plural", mood="hortative")


@dataclass(slots=True)
class Sentence:
    """What earlier clauses have told."""

    subject: Grammar | None = None
    urging: Unit | None = None  # a चलो, which makes a proposal of what follows


def settle_verb(words: list[Unit], verb: Unit, sentence: Sentence) -> None:
    subject = _subject(words, verb)
    if _proposes(words, verb, subject, sentence):
        verb.grammar = _PROPOSAL._replace(negated=verb.grammar.negated)
        if sentence.urging:
            reword(sentence.urging, "come on", "intj")
    elif subject:
        _agree(verb, subject)
    else:
        _imply_subject(words, verb, sentence)
    if subject:
        sentence.subject = subject.grammar._replace(person=subject.grammar.person or 3)
    urges = verb.entry.lemma in HINDI["urging"] and verb.grammar.mood == "imperative" and not verb.grammar.negated
    if verb.grammar.mood != "converb":
        sentence.urging = verb if urges else None
    _resolve_own(words, verb, subject)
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
    if verb.grammar.person in (1, 2) or verb.grammar.mood == "converb":
        return None
    takes_no_object = verb.grammar.passive or is_intransitive(verb.entry)
    named = [word for word in bare if word.entry.pos != "number" and not role(word.entry) and not _is_time(word)]
    if head(verb.entry) in HINDI["motion"] and verb.grammar.number == "plural":
        named = [word for word in named if word.grammar.number == "plural" or _is_animate(word)]  # घर चलते हैं
    if takes_no_object or len(named) > 1:
        return next(iter(named), None)
    has_object = any(word.grammar.case == "object" for word in words)
    return next((word for word in named if _is_animate(word) or (has_object and verb.grammar.number != "plural")), None)


def _kind(word: Unit) -> str:
    english = vocabulary()
    info = english.info(word.entry.senses[0].rpartition(" ")[2].lower())
    return info.kind if info else ""


def _is_time(word: Unit) -> bool:
    return _kind(word) == "time"


def _is_animate(word: Unit) -> bool:
    return word.entry.pos in ("name", "pron") or _kind(word) in ("person", "group", "animal")


def _proposes(words: list[Unit], verb: Unit, subject: Unit | None, sentence: Sentence) -> bool:
    """चलो मारें, and -ते हैं with nobody named, are "let us"."""
    grammar = verb.grammar
    if grammar.number != "plural" or grammar.person == 2 or grammar.passive or grammar.modal or grammar.aspect:
        return False
    we = subject is not None and (subject.grammar.person, subject.grammar.number) == (1, "plural")
    if grammar.mood == "subjunctive":
        return we or sentence.urging is not None
    if grammar.tense != "present" or grammar.negated or verb.entry.lemma == COPULA or not grammar.person:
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
    elif grammar.mood == "subjunctive" and grammar.number == "plural" and (own.person == 2 or not _is_animate(subject)):
        verb.grammar = grammar._replace(mood="imperative", person=2)
    else:
        verb.grammar = grammar._replace(person=own.person, number=own.number or grammar.number)


def _imply_subject(words: list[Unit], verb: Unit, sentence: Sentence) -> None:
    grammar, earlier = verb.grammar, sentence.subject
    if verb.entry.lemma == COPULA and grammar.person == 2 and any(word.entry.pos == "noun" for word in words):
        verb.grammar = grammar._replace(person=0, number="")  # हो is also "may be"
    elif grammar.mood == "subjunctive" and (grammar.person == 1 or _asks(words)):
        verb.grammar = grammar._replace(mood="", modal="should", person=1)
    elif grammar.mood in ("imperative", "converb") or grammar.person in (1, 2):
        return
    elif grammar.mood == "subjunctive" and grammar.number == "plural" and not earlier:
        verb.grammar = grammar._replace(mood="imperative", person=2)
    elif grammar.passive or verb.entry.lemma == COPULA or head(verb.entry) == "होना":
        verb.grammar = grammar._replace(gender="n", person=grammar.person if not words else 0)
    elif earlier and (not grammar.person or earlier.number in (grammar.number, "")):
        verb.grammar = grammar._replace(person=earlier.person, number=earlier.number or grammar.number)
    elif form(grammar) == "future" and grammar.number == "plural":
        verb.grammar = grammar._replace(person=1)
    elif verb.entry.lemma == OUGHT:
        verb.grammar = grammar._replace(number="plural")
    elif words:
        verb.grammar = grammar._replace(person=0)  # one of them may yet be its subject


def _asks(words: list[Unit]) -> bool:
    return any(role(word.entry) == "question" for word in words)


def _resolve_own(words: list[Unit], verb: Unit, subject: Unit | None) -> None:
    """अपना is the subject's."""
    grammar = verb.grammar
    for word in words:
        if role(word.entry) == "reflexive" and word.entry.pos == "det" and (subject or grammar.person):
            pronoun = PRONOUNS.get(subject.entry.senses[0].lower()) if subject else None
            reword(word, (pronoun or PRONOUNS[_carried_pronoun(grammar)]).possessive)


def _carried_pronoun(grammar: Grammar) -> str:
    if grammar.person == 2:
        return "you"
    if grammar.number == "plural":
        return "we" if grammar.person == 1 else "they"
    return "i" if grammar.person == 1 else "she" if grammar.gender == "f" and grammar.tense != "past" else "he"
