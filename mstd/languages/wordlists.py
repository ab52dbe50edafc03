"""Named sets of words, kept as TOML strings under dictionaries/."""

from functools import cache

from mstd.resources import data_folder, read_toml


@cache
def word_lists(name: str) -> dict[str, frozenset[str]]:
    """The sets of one file: `word_lists("en/grammar")["intransitive"]`."""
    lists = read_toml(data_folder("dictionaries") / f"{name}.toml")
    return {key: frozenset(words.split()) for key, words in lists.items()}
