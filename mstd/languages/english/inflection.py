"""Makes the forms of English verbs, nouns and pronouns from their base forms."""

import re
from functools import cache
from typing import NamedTuple

from mstd.languages.wordlists import word_lists
from mstd.resources import data_folder, read_table

_SHORT_SYLLABLE = re.compile("(?:qu|[^aeiou])*[aeiou][^aeiouwxy]")
_CONSONANT_AND_Y = re.compile("[^aeiou]y$")


class Pronoun(NamedTuple):
    subject: str
    object: str
    possessive: str
    person: int
    plural: bool


_PRONOUNS = (
    Pronoun("I", "me", "my", 1, False),
    Pronoun("we", "us", "our", 1, True),
    Pronoun("you", "you", "your", 2, False),
    Pronoun("he", "him", "his", 3, False),
    Pronoun("she", "her", "her", 3, False),
    Pronoun("it", "it", "its", 3, False),
    Pronoun("they", "them", "their", 3, True),
)
PRONOUNS = {form.lower(): pronoun for pronoun in _PRONOUNS for form in pronoun[:3]}


@cache
def _irregular(name: str) -> dict[str, list[str]]:
    return {base: forms for _, (base, *forms) in read_table(data_folder("dictionaries") / "en" / f"{name}.tsv")}


def past(verb: str) -> str:
    forms = _irregular("verbs").get(verb)
    return forms[0] if forms else _with_ed(verb)


def past_participle(verb: str) -> str:
    forms = _irregular("verbs").get(verb)
    return forms[1] if forms else _with_ed(verb)


def present_participle(verb: str) -> str:
    if verb.endswith("ie"):
        return f"{verb[:-2]}ying"
    if verb.endswith("e") and not verb.endswith(("ee", "oe", "ye")) and verb != "be":
        return f"{verb[:-1]}ing"
    return f"{_doubled(verb)}ing"


def third_person(verb: str) -> str:
    if verb in ("be", "have"):
        return "is" if verb == "be" else "has"
    return f"{verb}es" if verb.endswith(("do", "go")) else _with_s(verb)


def plural(noun: str) -> str:
    """A noun that is a plural already, or has none, stays as it is."""
    if forms := _irregular("plurals").get(noun):
        return forms[0]
    if noun in word_lists("en/grammar")["uncountable"] or noun.endswith(("men", "children")):
        return noun
    if noun.endswith("sis"):
        return f"{noun[:-2]}es"
    if noun.endswith("s") and not noun.endswith(("ss", "us", "gas")):
        return noun
    return f"{noun[:-3]}men" if noun.endswith("man") and noun.islower() else _with_s(noun)


def _with_s(word: str) -> str:
    if _CONSONANT_AND_Y.search(word):
        return f"{word[:-1]}ies"
    return f"{word}es" if word.endswith(("s", "x", "z", "ch", "sh")) else f"{word}s"


def _with_ed(verb: str) -> str:
    if _CONSONANT_AND_Y.search(verb):
        return f"{verb[:-1]}ied"
    return f"{verb}d" if verb.endswith("e") else f"{_doubled(verb)}ed"


def _doubled(verb: str) -> str:
    if verb.endswith("ic"):
        return f"{verb}k"
    doubles = _SHORT_SYLLABLE.fullmatch(verb) or verb in word_lists("en/grammar")["doubling"]
    return verb + verb[-1] if doubles else verb
