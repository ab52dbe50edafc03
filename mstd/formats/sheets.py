"""Streams the cells of an xlsx workbook.

openpyxl keeps every shared string in memory even when read-only, and in a workbook of messages
that is the whole file. Here they go to an unnamed temporary file once they outgrow a few megabytes.
"""

import posixpath
import re
import struct
from collections.abc import Iterator
from contextlib import ExitStack
from functools import lru_cache
from tempfile import SpooledTemporaryFile
from zipfile import ZipFile

from mstd.formats import limits
from mstd.formats.lines import line_too_long
from mstd.formats.sheet_xml import Attributes, XmlPart
from mstd.formats.tables import Row

_IN_MEMORY_BYTES = 2_000_000
_MAX_COLUMNS = 16_384
_MAX_SETTINGS = 200_000
_SPAN = struct.Struct("<QI")
_ESCAPED = re.compile("_x([0-9A-Fa-f]{4})_")


class _Settings(XmlPart):
    """The elements of a small part, each with its attributes and the list that it stands in."""

    def __init__(self, archive: ZipFile, name: str) -> None:
        super().__init__()
        self._elements: list[tuple[str, Attributes]] = []
        self._in_cell_formats = False
        self.parse_all(archive, name)

    def start(self, tag: str, attributes: Attributes) -> None:
        self._in_cell_formats |= tag == "cellXfs"
        wanted = tag in ("sheet", "Relationship", "workbookPr", "numFmt")
        if (wanted or self._in_cell_formats) and len(self._elements) < _MAX_SETTINGS:
            plain = {name.rpartition(":")[2]: value for name, value in attributes.items()}
            self._elements.append((tag, plain))

    def end(self, tag: str) -> None:
        self._in_cell_formats &= tag != "cellXfs"

    def all(self, tag: str) -> list[Attributes]:
        return [attributes for name, attributes in self._elements if name == tag]


class _SharedStrings(XmlPart):
    def __init__(self, files: ExitStack) -> None:
        super().__init__()
        self._texts = files.enter_context(SpooledTemporaryFile(_IN_MEMORY_BYTES))  # noqa: SIM115
        self._spans = files.enter_context(SpooledTemporaryFile(_IN_MEMORY_BYTES))  # noqa: SIM115
        self._short: dict[str, str] = {}

    def end(self, tag: str) -> None:
        if tag == "si":
            data, self.text = self.text.encode(), ""
            self._spans.write(_SPAN.pack(self._texts.tell(), len(data)))
            self._texts.write(data)

    def get(self, index: str) -> str:
        if index in self._short:
            return self._short[index]
        self._spans.seek(int(index) * _SPAN.size)
        start, size = _SPAN.unpack(self._spans.read(_SPAN.size))
        self._texts.seek(start)
        text = _unescape(self._texts.read(size).decode())
        if size < 60 and len(self._short) < 20_000:  # Categories and names recur; messages do not.
            self._short[index] = text
        return text


class Workbook:
    """The sheets of an open archive. Whatever is malformed in it raises as it is met."""

    def __init__(self, archive: ZipFile, files: ExitStack) -> None:
        self._archive = archive
        book = _Settings(archive, "xl/workbook.xml")
        links = _Settings(archive, "xl/_rels/workbook.xml.rels").all("Relationship")
        parts = {
            link["Id"]: (
                link["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join("/xl", link["Target"])).lstrip("/"),
            )
            for link in links
        }
        self.sheets = {
            sheet["name"]: parts[sheet["id"]][1] for sheet in book.all("sheet") if parts[sheet["id"]][0] == "worksheet"
        }
        by_kind = dict(parts.values())
        self._strings = _SharedStrings(files)
        if by_kind.get("sharedStrings") in archive.namelist():
            self._strings.parse_all(archive, by_kind["sharedStrings"])
        self._date_styles = _date_styles(archive, by_kind.get("styles"))
        self._from_1904 = any(p.get("date1904") in ("1", "true") for p in book.all("workbookPr"))

    def rows(self, sheet: str) -> Iterator[Row]:
        part = _Sheet(self)
        for _ in part.parse(self._archive, self.sheets[sheet]):
            found, part.rows = part.rows, []
            yield from found

    def cell_text(self, stored: str, attributes: Attributes) -> str:
        kind = attributes.get("t", "n")
        if kind == "s":
            return self._strings.get(stored)
        if kind == "b":
            return "true" if stored == "1" else "false"
        if kind != "n":
            return _unescape(stored)
        if attributes.get("s") in self._date_styles:
            return _date_text(stored, self._from_1904)
        return stored if stored.isdecimal() else f"{float(stored):.15g}"


class _Sheet(XmlPart):
    def __init__(self, workbook: Workbook) -> None:
        super().__init__()
        self.rows: list[Row] = []
        self._workbook = workbook
        self._number = self._column = self._size = 0
        self._cells: list[str] = []
        self._attributes: Attributes = {}
        self._broken: str | None = None

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "c":
            self.text, self.formula, self._attributes = "", "", attributes
            letters = attributes.get("r", "").rstrip("0123456789")
            self._column = _column_number(letters[:4]) if letters else self._column + 1
        elif tag == "row":
            self._number = int(attributes.get("r", self._number + 1))
            self._cells, self._column, self._size, self._broken = [], 0, 0, None

    def end(self, tag: str) -> None:
        if tag == "c" and self.formula and self._attributes.get("t") != "str" and self.text in ("", "#NAME?"):
            # A message that starts with = or - was stored as a formula, which has no value.
            self.text, self._attributes = f"={self.formula}", {"t": "str"}
        if tag == "c" and self.text and not self._broken:
            self._add_cell()
        elif tag == "row":
            self.rows.append(Row(self._number, self._cells, self._broken))

    def _add_cell(self) -> None:
        try:
            text = self._workbook.cell_text(self.text, self._attributes)
        except (ValueError, OverflowError, OSError, struct.error):
            text = None
        if text is None or not len(self._cells) < self._column <= _MAX_COLUMNS:
            self._broken = "one of its cells is damaged"
            return
        self._cells += [""] * (self._column - len(self._cells) - 1)
        self._cells.append(text)
        self._size += len(text)
        if self._size > limits.MAX_LINE_CHARS:
            self._cells, self._broken = [], line_too_long()


@lru_cache(maxsize=_MAX_COLUMNS)
def _column_number(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(letters.upper()[::-1]))


def _unescape(text: str) -> str:
    if "_x" in text:
        text = _ESCAPED.sub(lambda code: chr(int(code[1], 16)), text)
    return text.replace("\r\n", "\n")


def _date_styles(archive: ZipFile, name: str | None) -> set[str]:
    """A date is stored as a number, and only its style tells it from one."""
    if name is None or name not in archive.namelist():
        return set()

    from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format

    styles = _Settings(archive, name)
    formats = {str(number): code for number, code in BUILTIN_FORMATS.items()}
    formats |= {custom["numFmtId"]: custom["formatCode"][:255] for custom in styles.all("numFmt")}
    codes = (formats.get(style.get("numFmtId", ""), "") for style in styles.all("xf"))
    return {str(index) for index, code in enumerate(codes) if is_date_format(code)}


def _date_text(serial: str, from_1904: bool) -> str:
    from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

    try:
        moment = from_excel(float(serial), MAC_EPOCH if from_1904 else WINDOWS_EPOCH)
    except OverflowError:
        return serial
    return str(moment).removesuffix(" 00:00:00")
