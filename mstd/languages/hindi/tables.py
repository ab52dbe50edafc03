"""Reads the files of dictionaries/hi/grammar."""

from functools import cache
from typing import Any

from mstd.languages.grammar import Grammar
from mstd.resources import data_folder, read_toml

FOLDER = data_folder("dictionaries") / "hi" / "grammar"
_FIELDS = {
    "number": "singular plural",
    "gender": "m f",
    "tense": "past present future",
    "mood": "imperative subjunctive infinitive converb participle",
    "case": "subject object dative genitive oblique vocative",
}
_FEATURES: dict[str, tuple[str, Any]] = {
    **{value: (field, value) for field, values in _FIELDS.items() for value in values.split()},
    **{str(person): ("person", person) for person in (1, 2, 3)},
}


@cache
def table(name: str) -> dict[str, Any]:
    return read_toml(FOLDER / f"{name}.toml")


def labelled(label: str) -> Grammar:
    """The features that a label such as "future 1 singular" names. Any other word in it means nothing."""
    return Grammar(**dict(_FEATURES[word] for word in label.split() if word in _FEATURES))
