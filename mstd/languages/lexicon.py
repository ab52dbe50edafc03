"""Bilingual dictionaries: reading the TSV files, and laying a user's over ours."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from pathlib import Path
from sys import intern
from types import MappingProxyType
from typing import NamedTuple

from mstd.errors import DataFileError
from mstd.resources import data_files, data_folder, read_table
from mstd.text.normalise import normalise
from mstd.tuples import build

OPEN_CLASSES = frozenset({"noun", "verb", "adj", "adv", "num", "intj", "name", "phrase"})
CLOSED_CLASSES = frozenset({"pron", "det", "adp", "conj", "part", "aux"})
PARTS_OF_SPEECH = OPEN_CLASSES | CLOSED_CLASSES
FEATURES = frozenset(
    {
        *("also", "rare", "roman", "dialect"),
        *("gender", "plural", "feminine", "oblique"),
        *("imperfect", "imperative", "past", "future", "stems", "class"),
        *("person", "number", "case", "role"),
    }
)
_NO_FEATURES: Mapping[str, str] = MappingProxyType({})


class Entry(NamedTuple):
    lemma: str  # normalised; a multi-word lemma has single spaces
    pos: str
    senses: tuple[str, ...]  # English base forms, the likeliest first
    features: Mapping[str, str] = _NO_FEATURES

    def forms(self, feature: str) -> list[str]:
        """The normalised words that a feature lists: `plural=قتلى,قتلاء`."""
        listed = self.features.get(feature)
        return [normalise(form.strip()) for form in listed.split(",")] if listed else []


def load_entries(language: str, user_entries: Sequence[Entry] = ()) -> list[Entry]:
    """The user's entries first; one with our lemma and part of speech replaces ours and keeps its other features."""
    ours = [
        entry for path in data_files(data_folder("dictionaries") / language, ".tsv") for entry in read_entries(path)
    ]
    if not user_entries:
        return ours
    remaining = {entry[:2]: entry for entry in ours}
    theirs = []
    for entry in user_entries:
        replaced = remaining.pop(entry[:2], None)
        inherited = {key: value for key, value in replaced.features.items() if key != "rare"} if replaced else {}
        theirs.append(entry._replace(features={**inherited, **entry.features}))
    return [*theirs, *remaining.values()]


def read_entries(path: Path) -> Iterator[Entry]:
    for line, cells in read_table(path):
        if '"' in "".join(cells):  # a spreadsheet quotes any cell that has a comma, and some quote them all
            cells = [cell[1:-1] if cell[:1] == cell[-1:] == '"' else cell for cell in cells]
            if cells[0].startswith("#"):
                continue
        try:
            yield _entry(cells)
        except ValueError as error:
            raise DataFileError.at(path, line, str(error)) from None


def _entry(cells: list[str]) -> Entry:
    if not 3 <= len(cells) <= 4:
        raise ValueError(f"expected a lemma, a part of speech and senses, with tabs between; found {len(cells)} cells")
    lemma, pos, english = " ".join(normalise(cells[0]).split()), _part_of_speech(cells[1]), cells[2]
    senses = tuple(map(intern, map(str.strip, english.split("|")))) if "|" in english else (intern(english.strip()),)
    if not lemma or "" in senses:
        raise ValueError("the lemma or one of the senses is empty")
    return build(Entry, (lemma, pos, senses, _features(cells[3]) if len(cells) == 4 else _NO_FEATURES))


@lru_cache(maxsize=64)
def _part_of_speech(cell: str) -> str:
    pos = intern(cell.strip().lower())
    if pos not in PARTS_OF_SPEECH:
        raise ValueError(f"unknown part of speech {pos!r}; use one of {', '.join(sorted(PARTS_OF_SPEECH))}")
    return pos


@lru_cache(maxsize=64)  # thousands of entries share "gender=f"
def _features(cell: str) -> Mapping[str, str]:
    features = {}
    for pair in cell.split(";"):
        key, _, value = pair.partition("=")
        key, value = key.strip().lower(), value.strip()
        if key in FEATURES and value:
            features[intern(key)] = value
        elif key or value:
            raise ValueError(f"{pair!r} is not a feature; write key=value with one of {', '.join(sorted(FEATURES))}")
    return features
