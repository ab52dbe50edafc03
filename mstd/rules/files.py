"""Rule files as text and tables: their keys, their types, and the line on which each stands."""

import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from mstd.errors import DataFileError
from mstd.resources import data_files, parse_toml, read_table, read_text

SENSE = re.compile(r"\S+\.[nvasr]\.\d\d")
SENSES_TABLE = Path("wordnet", "senses.tsv")

_STRENGTHS = ("decisive", "strong", "context")
# A key's type, or the values that it may have. `list` is a list of strings.
_KEYS: Mapping[str, Mapping[str, type | tuple[str, ...]]] = {
    "evidence": {
        **dict.fromkeys(("words", "senses", "except", "unless", "actor", "target"), list),
        "strength": _STRENGTHS,
        "without_target": (*_STRENGTHS, "nothing"),
        "all": object,
        "some": object,
        "at_least": int,
        "name": str,
        "weight": float,
        "literal": bool,
        "even_denied": bool,
        "pos": ("verb", "noun"),
        "needs": ("intent",),
        "stance": ("intent", "report"),
    },
    "safe": {
        **dict.fromkeys(("words", "senses", "unless", "domains"), list),
        "name": str,
        "effect": ("figurative", "fiction", "explains"),
    },
    "idiom": {"words": list},
}
_TOP = ("title", "classes", "contractions", *_KEYS)
_TYPE_NAMES = {
    list: 'a list of strings, like ["a", "b"]',
    str: "a string",
    int: "a whole number",
    float: "a number",
    bool: "true or false",
}


class Folder(NamedTuple):
    """A folder's content, so that it can travel to a machine that lacks the folder."""

    files: tuple[tuple[Path, str], ...]
    senses: Mapping[str, list[str]]


def read_files(folder: Path) -> tuple[tuple[Path, str], ...]:
    if not folder.is_dir():
        raise DataFileError(f"{folder}: {'this is not a folder' if folder.exists() else 'there is no such folder'}")
    files = tuple((path, read_text(path)) for path in data_files(folder, ".toml"))
    if not files:
        raise DataFileError(f"{folder}: found no .toml file in it")
    return files


def read_folder(folder: Path) -> Folder:
    files, senses = read_files(folder), {}
    for line, cells in read_table(folder / SENSES_TABLE) if (folder / SENSES_TABLE).exists() else ():
        if len(cells) != 2:
            raise DataFileError.at(folder / SENSES_TABLE, line, "this row is damaged; run `mstd rules compile` again")
        senses[cells[0]] = cells[1].split("|")
    return Folder(files, senses)


class Table(NamedTuple):
    """One table of a rule file, which can say where a mistake in it stands."""

    path: Path
    text: str
    kind: str  # empty for the top of the file
    number: int  # among the file's tables of its kind
    values: Mapping[str, Any]

    def error(self, cause: str, key: str = "", value: str = "") -> DataFileError:
        lines = self.text.split("\n")
        header = re.compile(rf"\s*\[\[?\s*{re.escape(self.kind)}\s*\]")
        starts = [number for number, line in enumerate(lines) if self.kind and header.match(line)]
        at = starts[self.number] if self.number < len(starts) else 0
        for wanted, pattern in ((key, r"^[\s\[\"']*{}[\"']?\s*[=\].]"), (value, r"^[^#]*[\"']{}[\"']")):
            if wanted:
                search = re.compile(pattern.format(re.escape(wanted))).search
                at = next((number for number in range(at, len(lines)) if search(lines[number])), at)
        return DataFileError.at(self.path, at + 1, cause)

    def strings(self, key: str) -> list[str]:
        value = self.values.get(key, [])
        if not _is_strings(value):
            raise self.error(f"{key} must be {_TYPE_NAMES[list]}", key)
        return list(value)

    def parts(self, key: str) -> list[list[str]]:
        """The parts of a pattern, each a list of phrases."""
        parts = self.values.get(key, [])
        parts = [[part] if isinstance(part, str) else part for part in parts] if isinstance(parts, list) else [None]
        fewest = 1 if key == "all" and "some" in self.values else 2
        if key in self.values and (len(parts) < fewest or not all(part and _is_strings(part) for part in parts)):
            raise self.error(f'{key} must list two or more parts, like [["pay", "give"], "<official>"]', key)
        return list(parts)

    def senses(self) -> Iterator[tuple[str, str]]:
        """Each WordNet sense that the table names, with its key."""
        for key in self.values if self.kind == "classes" else ("senses",):
            for entry in self.strings(key):
                if SENSE.fullmatch(entry):
                    yield key, entry
                elif self.kind != "classes":
                    raise self.error(f"{entry!r} is not a WordNet sense; they look like 'defraud.v.01'", key, entry)


def read_tables(path: Path, text: str) -> list[Table]:
    """The top of the file, then each of its tables, with their keys and types checked."""
    top = Table(path, text, "", 0, parse_toml(path, text))
    tables = [top]
    for kind, value in top.values.items():
        if kind not in _TOP:
            raise top.error(unknown("key", kind, _TOP), kind)
        if kind == "title":
            _check(top, kind, str)
        elif kind in _KEYS:
            if not isinstance(value, list) or not all(isinstance(item, dict) for item in value):
                raise top.error(f"write each {kind} table under [[{kind}]], with two brackets", kind)
            tables += (_checked(Table(path, text, kind, number, item)) for number, item in enumerate(value))
        elif isinstance(value, dict):
            tables.append(_checked(Table(path, text, kind, 0, value)))
        else:
            raise top.error(f"write {kind} under [{kind}], with one bracket", kind)
    if len(tables) == 1 and "title" not in top.values:
        raise top.error("this file holds no rule; start one with [[evidence]]")
    return tables


def unknown(what: str, name: str, known: Any) -> str:
    from difflib import get_close_matches

    close = get_close_matches(name, sorted(known), 1)
    advice = f"did you mean {close[0]!r}?" if close else f"use one of {', '.join(sorted(known)[:30])}"
    return f"unknown {what} {name!r}; {advice}"


def _checked(table: Table) -> Table:
    for key in table.values:
        if table.kind not in _KEYS:
            _check(table, key, list if table.kind == "classes" else str)
        elif key in _KEYS[table.kind]:
            _check(table, key, _KEYS[table.kind][key])
        else:
            raise table.error(unknown("key", key, _KEYS[table.kind]), key)
    return table


def _check(table: Table, key: str, expected: type | tuple[str, ...]) -> None:
    value = table.values[key]
    if isinstance(expected, tuple):
        if value not in expected:
            raise table.error(f"{key} must be one of {', '.join(expected)}, not {value!r}", key)
    elif not (_is_strings(value) if expected is list else isinstance(value, expected)):
        raise table.error(f"{key} must be {_TYPE_NAMES[expected]}", key)


def _is_strings(value: object) -> bool:
    return isinstance(value, list) and set(map(type, value)) <= {str}
