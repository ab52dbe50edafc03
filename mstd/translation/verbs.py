"""Builds an English verb group from a verb's features: "will not be killed"."""

from collections.abc import Callable
from functools import lru_cache

from mstd.languages.english import inflection
from mstd.languages.grammar import Grammar

_MODALS = frozenset({"will", "would", "can", "could", "may", "might", "must", "should", "shall"})
_PAST_MODALS = {"can": "could", "must": "have to", "will": "would", "may": "might"}
_FUTURE_MODALS = {"must": "have to"}

# A word of the group, and the form that it asks of the next one.
_Link = tuple[str, Callable[[str], str]]


def carried_subject(grammar: Grammar) -> str:
    """The pronoun that a finite verb implies."""
    if grammar.mood not in ("", "subjunctive", "conditional") or not grammar.person:
        return ""
    if grammar.person == 2:
        return "you"
    if grammar.number == "plural":
        return "we" if grammar.person == 1 else "they"
    return "I" if grammar.person == 1 else {"f": "she", "n": "it"}.get(grammar.gender, "he")


@lru_cache(maxsize=5_000)
def verb_group(verb: str, grammar: Grammar, person: int, plural: bool) -> tuple[tuple[str, ...], str]:
    """The words that come before a verb, and its own form. `person` and `plural` are its subject's."""
    if verb in _MODALS:
        return ((), f"{verb} not" if grammar.negated else verb)
    mood, negation = grammar.mood, ["not"] * grammar.negated
    links = _auxiliaries(verb, grammar)
    words = [word for word, _ in links] + [verb]
    for index, (_, form) in enumerate(links, 1):
        words[index] = form(words[index])
    if mood == "imperative":
        words[:0] = ["do", "not"] * grammar.negated
    elif mood == "hortative":
        words[:0] = ["let", "me" if (grammar.person, grammar.number) == (1, "singular") else "us", *negation]
    elif mood == "infinitive" and grammar.preposition in ("", "to", "for", "of"):
        words[:0] = [*negation, "to"]
    elif mood in ("infinitive", "gerund", "converb"):
        words[0] = inflection.present_participle(words[0])
        words[:0] = ["without"] if mood == "converb" and negation else negation
    else:
        if negation and not _takes_not(words):
            words.insert(0, "do")
        words[0] = _finite(words[0], grammar.tense == "past", person, plural)
        words[1:1] = negation
        if negation and len(words) == 2:
            return (), " ".join(words)
    return tuple(words[:-1]), words[-1]


def _auxiliaries(verb: str, grammar: Grammar) -> list[_Link]:
    finite = grammar.mood in ("", "subjunctive", "conditional", "participle")
    modal = {"past": _PAST_MODALS, "future": _FUTURE_MODALS}.get(grammar.tense, {}).get(grammar.modal, grammar.modal)
    if not finite and modal in _MODALS:
        modal = ""
    elif not modal and grammar.mood == "subjunctive" and not grammar.conjunction:
        modal = "may"
    words = modal.split()
    if finite and grammar.tense == "future" and grammar.mood != "conditional" and modal not in _MODALS:
        words[:0] = [] if modal == "be going to" else ["will"]
    links: list[_Link] = [(word, str) for word in words]
    if finite and grammar.aspect == "perfect":
        links.append(("have", inflection.past_participle))
    elif finite and grammar.aspect == "progressive" and verb != "be":
        links.append(("be", inflection.present_participle))
    if grammar.passive and verb != "be":
        links.append(("be", inflection.past_participle))
    return links


def _takes_not(words: list[str]) -> bool:
    """Whether "not" can follow the first word, or needs "do"."""
    return words[0] in _MODALS or words[0] == "be" or (words[0] == "have" and words[1:2] not in ([], ["to"]))


def _finite(verb: str, past: bool, person: int, plural: bool) -> str:
    if verb in _MODALS:
        return verb
    if verb == "be":
        if plural or person == 2:
            return "were" if past else "are"
        return "was" if past else "am" if person == 1 else "is"
    if past:
        return inflection.past(verb)
    return inflection.third_person(verb) if person == 3 and not plural else verb
