"""Writes a report as a workbook, a row at a time."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import chain, count, islice
from typing import IO, Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from mstd.formats.findings import language_name, word_list
from mstd.formats.report import CAUTION, Cell, Report, Section
from mstd.formats.safe import one_line, printable

# Excel's own limits.
SHEET_ROWS = 1_048_576
CELL_UNITS = 32_767

_CUT = " … [cut: too long for a cell]"
_NOT_IN_A_SHEET_NAME = re.compile(r"[\[\]:*?/\\']")
_LIKE_AN_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")
_WIDEST = 60
_WRAPPED = Alignment(wrap_text=True, vertical="top")
_HEADER_FONT = Font(bold=True, color="FFFFFF")
_HEADER_FILL = PatternFill("solid", fgColor="27364B")


def write_xlsx(report: Report, stream: IO[bytes]) -> None:
    book = Workbook(write_only=True)
    book.properties.title, book.properties.creator = one_line(report.title), "mstd"
    try:
        _add_section(book, _messages(report))
        _add_section(book, report.by_user())
        _add_totals(book, report)
        for section in report.other_sections():
            _add_section(book, section)
    except BaseException:
        for sheet in book.worksheets:  # Left open, each would complain when it is collected.
            with suppress(Exception):
                sheet.close()
        raise
    book.save(stream)


def _messages(report: Report) -> Section:
    header = ("User", "Text", "Translation", "Words", "Domain", "Stance", "Score", "Other domains", "Language", "Date")
    rows = (
        (
            finding.user,
            finding.text,
            finding.translation,
            word_list(finding.words),
            "".join(map(report.domain_title, finding.domains[:1])),
            finding.stance,
            round(finding.score, 3),
            ", ".join(map(report.domain_title, finding.domains[1:])),
            language_name(finding.language),
            finding.date,
            finding.place,
            *(finding.details.get(name) for name in report.detail_names),
        )
        for finding in report.findings()
    )
    return Section("Flagged messages", (*header, "Source", *report.detail_names), rows)


def _add_section(book: Workbook, section: Section) -> None:
    """Rows beyond a sheet's last go on in another."""
    rows = iter(section.rows)
    while True:
        first = list(islice(rows, min(200, SHEET_ROWS - 1)))
        sheet = _new_sheet(book, section.title, [section.header, *first])
        sheet.freeze_panes = "A2"
        sheet.append(_header_cells(sheet, section.header))
        written = 1
        for row in chain(first, islice(rows, SHEET_ROWS - 1 - len(first))):
            sheet.append([_cell(sheet, value) for value in row])
            written += 1
        sheet.auto_filter.ref = f"A1:{get_column_letter(len(section.header))}{written}"
        if (following := next(rows, None)) is None:
            return
        rows = chain([following], rows)


def _add_totals(book: Workbook, report: Report) -> None:
    figures = Section("", ("Total", "Number"), list(report.figures().items()))
    sections = [figures, report.by_domain(), report.by_language()]
    sheet = _new_sheet(book, "Totals", [row for section in sections for row in (section.header, *section.rows)])
    for section in sections:
        sheet.append(_header_cells(sheet, section.header))
        for row in section.rows:
            sheet.append([_cell(sheet, value) for value in row])
        sheet.append([])
    sheet.append([CAUTION])


def _new_sheet(book: Workbook, title: str, sample: Iterable[Sequence[Cell]]) -> Any:
    name = _NOT_IN_A_SHEET_NAME.sub(" ", one_line(title)).strip()[:27] or "Table"
    taken = {existing.casefold() for existing in book.sheetnames}
    names: Iterator[str] = chain([name], (f"{name} {number}" for number in count(2)))
    sheet = book.create_sheet(next(free for free in names if free.casefold() not in taken))
    widths: dict[int, int] = {}
    for row in sample:
        for column, value in enumerate(row, 1):
            widths[column] = max(widths.get(column, 0), len(str(value or "")))
    for column, width in widths.items():
        sheet.column_dimensions[get_column_letter(column)].width = min(_WIDEST, width + 4)
    return sheet


def _header_cells(sheet: Any, header: Sequence[str]) -> list[Any]:
    cells = [_text_cell(sheet, _fitted(name)) for name in header]
    for cell in cells:
        cell.font, cell.fill = _HEADER_FONT, _HEADER_FILL
    return cells


def _cell(sheet: Any, value: Cell) -> Any:
    if not isinstance(value, str):
        return value
    text = _fitted(value)
    if len(text) > _WIDEST or "\n" in text or text.startswith(("=", "+", "-", "@", "#")):
        return _text_cell(sheet, text)
    return text or None


def _text_cell(sheet: Any, text: str) -> Any:
    cell = WriteOnlyCell(sheet, text)
    cell.data_type = "s"  # openpyxl would take "=…" for a formula, and "#N/A" for an error.
    cell.alignment = _WRAPPED
    if text.startswith(("=", "+", "-", "@")):
        cell.quotePrefix = True  # So it stays text after somebody edits the cell.
    return cell


def _fitted(text: str) -> str:
    """Excel counts in UTF-16 units, and reads `_x0041_` as `A`."""
    text = _LIKE_AN_ESCAPE.sub("_x005F_", printable(text))
    if 2 * len(text) <= CELL_UNITS or len(units := text.encode("utf-16-le")) <= 2 * CELL_UNITS:
        return text
    return units[: 2 * (CELL_UNITS - len(_CUT))].decode("utf-16-le", "ignore") + _CUT
