"""The languages that can be translated. Each is loaded when it is first met."""

import importlib
import threading
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from mstd.errors import DataFileError
from mstd.languages.grammar import Language
from mstd.languages.lexicon import Entry, load_entries, read_entries
from mstd.loading import collector_paused
from mstd.resources import data_files


class Profile(NamedTuple):
    name: str  # of its class; the package has the same name in lower case
    head_last: bool  # the verb ends its clause, and the word that inflects ends a multi-word entry


PROFILES = {"hi": Profile("Hindi", True), "te": Profile("Telugu", True), "ar": Profile("Arabic", False)}


UserEntries = dict[str, list[Entry]]


class Languages:
    """Our dictionaries with a user's laid over them, and the analysers built from those."""

    def __init__(self, dictionaries: Path | None = None) -> None:
        self.__setstate__({"user": _read_user_folder(dictionaries) if dictionaries is not None else {}})

    def __getstate__(self) -> dict[str, UserEntries]:
        """A user's entries travel by content, since a worker may be on a machine that lacks their folder."""
        return {"user": self._user}

    def __setstate__(self, state: dict[str, UserEntries]) -> None:
        self._user = state["user"]
        self._entries: dict[str, list[Entry]] = {}
        self._analysers: dict[str, Language] = {}
        self._lock = threading.RLock()

    def entries(self, code: str) -> list[Entry]:
        if code not in self._entries:
            with self._lock, collector_paused():
                if code not in self._entries:
                    self._entries[code] = load_entries(code, self._user.get(code, ()))
        return self._entries[code]

    def analyser(self, code: str) -> Language:
        if code not in self._analysers:
            with self._lock:
                if code not in self._analysers:
                    self._analysers[code] = self.build(code, self.entries(code))
        return self._analysers[code]

    @staticmethod
    def build(code: str, entries: Iterable[Entry]) -> Language:
        """A new analyser that knows only these entries."""
        name = PROFILES[code].name
        language: Language = getattr(importlib.import_module(f"mstd.languages.{name.lower()}"), name)(list(entries))
        return language


def _read_user_folder(folder: Path) -> UserEntries:
    """Reads every file now: a mistake must not wait for the first message in its language, nor pass unseen."""
    if not folder.is_dir():
        raise DataFileError(f"{folder}: {'this is not a folder' if folder.exists() else 'there is no such folder'}")
    expected = ", ".join(f"{code}/" for code in PROFILES)
    try:
        files = [path for inner in (folder, *_subfolders(folder)) for path in data_files(inner, ".tsv")]
        nested = [
            path for code in PROFILES for inner in _subfolders(folder / code) for path in data_files(inner, ".tsv")
        ]
    except OSError as error:
        raise DataFileError(f"{error.filename}: {error.strerror}") from error
    entries: UserEntries = {}
    for path in (*files, *nested):
        if path.parent == folder or path in nested:
            raise DataFileError(f"{path}: put this file directly in its language's subfolder, one of {expected}")
        if path.parent.name not in PROFILES:
            raise DataFileError(f"{path.parent}: unknown language {path.parent.name!r}; use one of {expected}")
        read = (entry._replace(features=dict(entry.features)) for entry in read_entries(path))
        entries.setdefault(path.parent.name, []).extend(read)
    if not files:
        raise DataFileError(f"{folder}: found no .tsv file in any of {expected}")
    return entries


def _subfolders(folder: Path) -> list[Path]:
    children = sorted(folder.iterdir()) if folder.is_dir() else []
    return [child for child in children if child.is_dir() and not child.name.startswith((".", "__"))]
