"""The word lists in words.toml."""

from functools import cache
from pathlib import Path

from mstd.resources import read_toml
from mstd.text.normalise import normalise


@cache
def word_lists(table: str) -> dict[str, frozenset[str]]:
    lists = read_toml(Path(__file__).with_name("words.toml"))[table]
    return {name: frozenset(map(normalise, words.split())) for name, words in lists.items()}
