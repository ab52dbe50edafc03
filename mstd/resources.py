"""Finds and reads the data files: the built-in ones and a user's own."""

import codecs
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Literal

import tomli  # the same parser as tomllib, but compiled, and there on Python 3.10

from mstd.errors import DataFileError


def data_folder(name: Literal["dictionaries", "domain_rules"]) -> Path:
    """An install has the folder inside the package, a checkout beside it."""
    package = Path(__file__).resolve().parent
    return package / name if (package / name).is_dir() else package.parent / name


def data_files(folder: Path, suffix: str) -> list[Path]:
    """The folder's files of one kind, less the hidden and lock files that editors leave."""
    if not folder.is_dir():
        return []
    return sorted(p for p in folder.iterdir() if p.suffix.lower() == suffix and not p.name.startswith((".", "~$")))


def read_text(path: Path) -> str:
    """A data file as editors and spreadsheets save it: UTF-8 or marked UTF-16, with any line ends."""
    try:
        raw = path.read_bytes()
    except OSError as error:
        raise DataFileError(f"{path}: {error.strerror}") from error
    try:
        text = raw.decode("utf-16" if raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = raw.count(b"\n", 0, error.start) + 1
        raise DataFileError.at(path, line, "this is not UTF-8; save the file as UTF-8") from error
    return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


def read_table(path: Path) -> Iterator[tuple[int, list[str]]]:
    """The line number and cells of each row of a TSV file, without comments and empty rows."""
    for number, line in enumerate(map(str.rstrip, read_text(path).split("\n")), 1):
        if line and not ("#" in line and line.lstrip().startswith("#")):
            yield number, line.split("\t")


def read_toml(path: Path) -> dict[str, Any]:
    return parse_toml(path, read_text(path))


def parse_toml(path: Path, text: str) -> dict[str, Any]:
    try:
        return tomli.loads(text)
    except RecursionError as error:
        raise DataFileError(f"{path}: its values are nested too deeply") from error
    except ValueError as error:
        cause, _, where = str(error).rpartition(" (at ")
        line = re.match(r"line (\d+)", where)
        number = int(line[1]) if line else text.rstrip().count("\n") + 1
        raise DataFileError.at(path, number, f"this is not valid TOML: {cause or where}") from error
