"""The short notation in which the grammar's data gives features: `past 3 singular m`, `preposition=in`."""

from functools import cache
from typing import Any, NamedTuple

from mstd.languages.grammar import PLAIN, Grammar

WEAK, RARE = 2, 6  # what a reading costs; the cheapest is the likeliest

_VALUES: dict[str, tuple[Any, ...]] = {
    "person": (1, 2, 3),
    "number": ("singular", "plural"),
    "gender": ("m", "f", "n"),
    "tense": ("past", "present", "future"),
    "aspect": ("progressive", "perfect"),
    "mood": ("imperative", "hortative", "conditional", "infinitive", "gerund", "converb", "participle"),
    "case": ("subject", "object", "dative", "genitive", "oblique", "vocative"),
}
_FIELDS: dict[str, tuple[str, Any]] = {
    **{str(value): (field, value) for field, values in _VALUES.items() for value in values},
    **{flag: (flag, True) for flag in ("passive", "negated")},
}
_COSTS = {"weak": WEAK, "rare": RARE}


class Meaning(NamedTuple):
    grammar: Grammar = PLAIN
    cost: int = 0


@cache
def read_features(notation: str) -> Meaning:
    """A later feature replaces an earlier one of its kind."""
    fields: dict[str, Any] = {}
    cost = 0
    for feature in notation.split():
        field, _, value = feature.partition("=")
        if value:
            fields[field] = value.replace("_", " ")
        elif feature in _COSTS:
            cost += _COSTS[feature]
        else:
            fields.update([_FIELDS[feature]])
    return Meaning(Grammar(**fields) if fields else PLAIN, cost)


def is_feature(word: str) -> bool:
    return word in _FIELDS


def combine(first: Grammar, second: Grammar) -> Grammar:
    """The features of both; the second wins where they differ."""
    if first is PLAIN:
        return second
    return first if second is PLAIN else _merged(first, second)


@cache
def _merged(first: Grammar, second: Grammar) -> Grammar:
    return Grammar._make([new or old for old, new in zip(first, second, strict=True)])
