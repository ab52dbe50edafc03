"""Every ending that a Hindi word can take."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from mstd.languages.grammar import Grammar
from mstd.languages.hindi.tables import labelled, table

INFINITIVE = "ना"
BARE_STEM = labelled("imperative 2 singular")
JOINED_COST = 4


class Ending(NamedTuple):
    text: str
    final: str  # the end of the lemma, which this takes the place of
    kinds: tuple[str, ...]  # of the stems that take it
    grammar: Grammar | None  # None leaves the stem's own
    cost: int
    vector: str = ""  # the lemma of a second verb that is written as part of the ending


@cache
def endings() -> list[Ending]:
    nominal, verbal = list(_nominal()), list(_verbal())
    bare = Ending("", "", ("m", "f", "adj", "name", "pron", "fixed"), None, 0)
    return [bare, *nominal, *verbal, *_with_postpositions([*nominal, *verbal]), *_with_vectors(verbal)]


def irregular_forms(lemma: str) -> Iterator[tuple[str, Grammar]]:
    for label, forms in table("endings")["irregular"].get(lemma, {}).items():
        for form in forms.split():
            yield form, labelled(label)


@cache
def form_cost(grammar: Grammar) -> int:
    """An irregular form is as likely as the regular one would be."""
    return min((ending.cost for ending in endings() if ending.grammar == grammar and not ending.vector), default=0)


def _nominal() -> Iterator[Ending]:
    for row in table("endings")["nominal"]:
        for text in row["endings"].split():
            yield Ending(text, row["final"], tuple(row["kinds"].split()), labelled(row["label"]), row["cost"])


def _verbal() -> Iterator[Ending]:
    after_vowel = table("endings")["after_vowel"]
    for row in table("endings")["verbal"]:
        grammar = labelled(row["label"])
        for text in row["endings"].replace("-", "").split(" "):
            yield Ending(text, "", ("verb",), grammar, row["cost"])
            for start in after_vowel.get(text[:1], [text[:1]]):
                yield Ending(start + text[1:], "", ("vowel verb",), grammar, row["cost"])


def _with_postpositions(plain: list[Ending]) -> Iterator[Ending]:
    hosts = [
        Ending("", "", ("pron",), Grammar(), 1 - JOINED_COST),
        Ending("", "", ("m", "f", "name"), Grammar(), 1),
        *(ending for ending in plain if ending.grammar and ending.grammar.case == "oblique" and ending.cost < 2),
    ]
    for postposition, features in table("endings")["joined_postpositions"].items():
        for text, final, kinds, grammar, cost, _ in hosts:
            if grammar is not None:
                yield Ending(text + postposition, final, kinds, grammar._replace(**features), cost + JOINED_COST)


def _with_vectors(verbal: list[Ending]) -> Iterator[Ending]:
    for lemma in table("endings")["joined_verbs"]:
        stem = lemma.removesuffix(INFINITIVE)
        irregular = list(irregular_forms(lemma))
        replaced = {grammar for _, grammar in irregular}
        kinds = ("vowel verb",) if ends_in_vowel(stem) else ("verb",)
        regular = [
            (stem + ending.text, ending.grammar)
            for ending in verbal
            if ending.kinds == kinds and ending.grammar and ending.grammar not in replaced and ending.cost < 3
        ]
        for text, grammar in (*irregular, *regular):
            if grammar.mood not in ("participle", "converb") and (joined := _meaning_with(lemma, grammar)):
                yield Ending(text, "", ("verb", "vowel verb"), joined, JOINED_COST, lemma)


def _meaning_with(vector: str, grammar: Grammar) -> Grammar | None:
    if vector == "रहना":
        return grammar._replace(tense="present", aspect="progressive") if grammar.tense == "past" else None
    if vector == "सकना":
        return grammar._replace(modal="can") if grammar.tense == "present" else None
    return grammar


def ends_in_vowel(stem: str) -> bool:
    return not "क" <= stem[-1:] <= "ह"
