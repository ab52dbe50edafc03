"""Finds the columns that hold the text, the user and the label."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from mstd.formats.labels import parse_labels
from mstd.formats.messages import Message, Source
from mstd.resources import read_toml

_USUAL_NAMES: dict[str, list[str]] = read_toml(Path(__file__).with_name("columns.toml"))
_TEXT_NAMES, _LESSER_TEXT_NAMES = _USUAL_NAMES["text"], _USUAL_NAMES["lesser_text"]
_ANY_TEXT_NAME = frozenset(_TEXT_NAMES + _LESSER_TEXT_NAMES)
_METADATA_NAMES = frozenset(["id", *_USUAL_NAMES["user"], *_USUAL_NAMES["date"], *_USUAL_NAMES["label"]])
_LETTER = re.compile(r"[^\W\d_]")


@lru_cache(maxsize=1024)
def column_key(name: str) -> str:
    """A name without its case, spaces and punctuation."""
    folded = unicodedata.normalize("NFKC", name).casefold()
    return "".join(c for c in folded if unicodedata.category(c)[0] in "LMN") or folded.strip()


def names_text(cells: Sequence[str], source: Source) -> bool:
    """Whether a row could be the header, because one of its cells names the text column."""
    keys = {column_key(cell) for cell in cells if len(cell) < 200}
    asked = source.options.column
    if asked and not asked.isdecimal() and column_key(asked) in keys:
        return True
    return not keys.isdisjoint(_ANY_TEXT_NAME)


def names_metadata(cells: Sequence[str]) -> bool:
    """Whether one of a row's cells names the column of users, dates or labels."""
    return not _METADATA_NAMES.isdisjoint(column_key(cell) for cell in cells if len(cell) < 200)


@dataclass(frozen=True)
class Columns:
    """Positions in a row."""

    text: int
    user: int | None
    date: int | None
    label: int | None
    kept: Mapping[str, int | None]

    def message(self, source: Source, row: int, text: str, cells: Sequence[str]) -> Message:
        def cell(position: int | None) -> str:
            return "" if position is None or position >= len(cells) else cells[position].strip()

        return Message(
            text,
            source.file,
            row,
            source.sheet,
            user=cell(self.user) or None,
            date=cell(self.date) or None,
            details={name: cell(position) for name, position in self.kept.items()},
            labels=() if self.label is None else parse_labels(cell(self.label)),
        )


def choose_columns(names: Sequence[str], sample: Sequence[Sequence[str]], source: Source) -> Columns:
    """Takes the columns that were asked for, and otherwise the obvious ones."""
    header = _Header(names, source)
    options = source.options
    user = header.choose(options.user_column, _USUAL_NAMES["user"])
    label = header.choose(source.label_column, _USUAL_NAMES["label"]) if source.labelled else None
    text = header.require(options.column) if options.column else None
    if text is None:
        free = [i for i, name in enumerate(names) if name.strip() and i not in (user, label)]
        text = _obvious_text(header.keys, free, sample)
    if text is None:
        raise header.error("cannot tell which column holds the text; name it with --column")
    if text == label:
        raise header.error("the text and the label cannot be the same column")
    if source.labelled and label is None:
        others = [i for i, name in enumerate(names) if name.strip() and i != text]
        if len(others) != 1:
            raise header.error("cannot tell which column is the label; name it with --label-column")
        label = others[0]
    kept = {name: header.find(name) for name in options.keep}
    for name, position in kept.items():
        if position is None:
            source.warn(f"has no column {name!r}, so that stays empty")
    return Columns(text, user, header.choose(None, _USUAL_NAMES["date"]), label, kept)


class _Header:
    def __init__(self, names: Sequence[str], source: Source) -> None:
        self._names = [name.strip() for name in names]
        self._source = source
        self.keys = [column_key(name) for name in names]

    def find(self, name: str) -> int | None:
        if name in self._names:
            return self._names.index(name)
        if column_key(name) in self.keys:
            return self.keys.index(column_key(name))
        if name.isdecimal() and 1 <= int(name) <= len(self.keys):
            return int(name) - 1
        return None

    def require(self, name: str) -> int:
        position = self.find(name)
        if position is None:
            raise self.error(f"has no column {name!r}")
        return position

    def choose(self, asked: str | None, usual: Sequence[str]) -> int | None:
        if asked:
            return self.require(asked)
        return next((self.keys.index(key) for key in usual if key in self.keys), None)

    def error(self, cause: str) -> Exception:
        listed = ", ".join(name[:40] for name in self._names[:150] if name)
        return self._source.error(f"{cause}. Its columns: {listed}")


def _obvious_text(keys: Sequence[str], free: Sequence[int], sample: Sequence[Sequence[str]]) -> int | None:
    """The one column that is named like text, or else the one that reads like it."""
    named = [i for i in free if keys[i] in _TEXT_NAMES] or [i for i in free if keys[i] in _LESSER_TEXT_NAMES]
    if len(named) == 1 or len(keys) == len(free) == 1:
        return (named or free)[0]
    candidates = named or [i for i in free if keys[i] not in _METADATA_NAMES]
    if len(candidates) < 2:
        return next((i for i in candidates if not sample or _words_per_cell(sample, i)), None)
    ranked = sorted(((_words_per_cell(sample, i), i) for i in candidates), reverse=True)
    (most, position), (next_most, _) = ranked[:2]
    return position if most > 0 and most >= 2 * next_most and next_most < 3 else None


def _words_per_cell(sample: Sequence[Sequence[str]], position: int) -> float:
    cells = [row[position][:1000] for row in sample if position < len(row) and row[position]]
    words = sum(bool(_LETTER.search(word)) for cell in cells for word in cell.split())
    return words / max(1, len(cells))
