"""Splits CSV and TSV into rows.

The standard `csv` module cannot do this job: after one stray quote it swallows the following rows
without a word, and its limit on a cell is global to the process.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice

from mstd.formats import limits
from mstd.formats.columns import names_metadata, names_text
from mstd.formats.lines import line_too_long
from mstd.formats.messages import Message, Source
from mstd.formats.tables import SAMPLE_ROWS, Row, Table

_DELIMITERS = "\t,;|"
_SEP_LINE = re.compile(r'"?sep=([^"\w])"?[,;\t ]*', re.IGNORECASE)
_LOOSE_CELL_CHARS = 2000  # Searching further would be slow on a long line of stray quotes.
_QUOTES = re.compile('"+')


def read_delimited(lines: Iterable[str | None], source: Source) -> Iterator[Message]:
    lines = iter(lines)
    head = _sample(lines)
    if head and (declared := _SEP_LINE.fullmatch(head[0] or "")):
        delimiter, head = declared[1], head[1:]
    else:
        delimiter = max(_DELIMITERS, key=lambda candidate: _fit(head, candidate, source))
    rows = _Splitter(chain(head, lines), delimiter, _quotes_are_syntax(head, delimiter))
    return Table(rows, source, delimiter).messages()


def looks_delimited(head: Sequence[str], source: Source) -> bool:
    """Whether text with no telling file name is a table, rather than a message a line."""
    if _SEP_LINE.fullmatch(head[0]):
        return True
    for delimiter in _DELIMITERS:
        named, regular = _fit(head, delimiter, source)
        if named and source.options.column:
            return True
        if named > 1 and regular >= 0.5 and not _is_prose(head, delimiter, source):
            return True
    tabs = [line.count("\t") for line in head if line.strip()]
    regular_tabs = len(tabs) > 2 and tabs[0] > 0 and tabs.count(tabs[0]) >= 0.9 * len(tabs)
    return regular_tabs and not source.file.lower().endswith(".txt")


def _is_prose(head: Sequence[str], delimiter: str, source: Source) -> bool:
    """The line "Thanks, text" is no header. In doubt, lines are the safer reading, since they lose no text."""
    headers = [cells for line in head[:SAMPLE_ROWS] if names_text(cells := line.split(delimiter), source)]
    spaced = all(cell.startswith(" ") for cells in headers for cell in cells[1:])
    return delimiter in ",;" and spaced and not any(map(names_metadata, headers))


def _sample(lines: Iterator[str | None]) -> list[str | None]:
    head: list[str | None] = []
    size = 0
    for line in islice(lines, 10 * SAMPLE_ROWS):
        head.append(line)
        size += len(line or "")
        if size > limits.MAX_CELL_CHARS:
            break
    return head


def _fit(head: Sequence[str | None], delimiter: str, source: Source) -> tuple[int, float]:
    """The width of the header that a delimiter reveals, and the share of rows that it cuts alike."""
    split = islice(_Splitter(head, delimiter, quoting=True), SAMPLE_ROWS)
    rows = [row.cells for row in split if any(row.cells)]
    if not rows:
        return 0, 0
    named = max((len(cells) for cells in rows[:20] if names_text(cells, source)), default=0)
    width, count = Counter(map(len, rows)).most_common(1)[0]
    if named > 1:
        return named, sum(len(cells) == named for cells in rows) / len(rows)
    return named, count / len(rows) if width > 1 else 0


def _quotes_are_syntax(head: Sequence[str | None], delimiter: str) -> bool:
    """TSV comes in two kinds: spreadsheets quote cells, and scripts write quotes as they are."""
    if delimiter != "\t":
        return True
    cells = [cell for line in head for cell in (line or "").split("\t") if '"' in cell]
    bare = sum('"' in cell.strip().strip('"').replace('""', "") for cell in cells)
    return bare <= len(cells) / 2


class _BrokenRow(Exception):
    pass


class _Splitter:
    """Yields rows. After a broken one, it carries on from the line that follows its first."""

    def __init__(self, lines: Iterable[str | None], delimiter: str, quoting: bool) -> None:
        self._lines = iter(lines)
        self._ahead: list[str | None] = []  # Lines seen but not used, the next one last.
        self._delimiter = delimiter
        self._quoting = quoting
        mark = re.escape(delimiter)
        self._opening = re.compile(f'(?:^|(?<={mark})) *"')
        self._cell_end = re.compile(f" *(?:{mark}|$)")
        self._loose_closing = re.compile(f'" *(?:{mark}|$)')

    def __iter__(self) -> Iterator[Row]:
        number = 0
        while self._has_line():
            line = self._ahead.pop()
            number += 1
            try:
                cells = self._cells(line)
            except _BrokenRow as cause:
                yield Row(number, [], broken=str(cause))
            else:
                yield Row(number, cells, ended=self._has_line())

    def _has_line(self) -> bool:
        if not self._ahead:
            self._ahead.extend(islice(self._lines, 1))
        return bool(self._ahead)

    def _cells(self, line: str | None) -> list[str]:
        if line is None:
            raise _BrokenRow(line_too_long())
        if '"' not in line or not self._quoting:
            return line.split(self._delimiter)
        cells: list[str] = []
        at = size = 0
        while opening := self._opening.search(line, at):
            cells += line[at : opening.start()].split(self._delimiter)[:-1]
            cell, line, end = self._quoted_cell(line, opening.end())
            cells.append(cell)
            size += len(cell) + 1
            if size > limits.MAX_LINE_CHARS:
                raise _BrokenRow(line_too_long())
            if not end[0].endswith(self._delimiter):
                return cells
            at = end.end()
        return cells + line[at:].split(self._delimiter)

    def _quoted_cell(self, line: str, start: int) -> tuple[str, str, re.Match[str]]:
        """The cell that opens before `start`, the line that it ends on, and its end there."""
        closing = _closing_quote(line, start)
        if closing is None:
            if spanning := self._cell_over_lines(line[start:]):
                return spanning
            if self._delimiter != "\t":
                raise _BrokenRow("a quote is never closed, so the row is broken or cut")
        elif end := self._cell_end.match(line, closing + 1):
            return line[start:closing].replace('""', '"'), line, end
        elif end := self._loose_closing.search(line, closing, closing + _LOOSE_CELL_CHARS):
            # "He said "no" to me": the inner quotes were not doubled.
            return line[start : end.start()].replace('""', '"'), line, end
        end = self._cell_end.search(line, closing or start)
        assert end is not None  # The end of the line ends a cell.
        return line[start - 1 : end.start()], line, end

    def _cell_over_lines(self, first: str) -> tuple[str, str, re.Match[str]] | None:
        taken: list[str | None] = []
        parts = [first]
        size = len(first)
        while size <= limits.MAX_CELL_CHARS and self._has_line():
            line = self._ahead.pop()
            taken.append(line)
            if line is None:
                break
            closing = _closing_quote(line, 0)
            parts.append(line[:closing])
            size += len(line) + 1
            if closing is not None:
                end = self._cell_end.match(line, closing + 1)
                swallows_rows = self._delimiter == "\t" and all("\t" in part for part in parts[1:])
                if end and not swallows_rows:
                    return "\n".join(parts).replace('""', '"'), line, end
                break
        self._ahead += reversed(taken)
        if size > limits.MAX_CELL_CHARS and self._delimiter != "\t":
            raise _BrokenRow(f"a quote is not closed within the limit of {limits.MAX_CELL_CHARS:,} characters")
        return None


def _closing_quote(line: str, start: int) -> int | None:
    """Where the first quote stands that is not one of a doubled pair."""
    for quotes in _QUOTES.finditer(line, start):
        if len(quotes[0]) % 2:
            return quotes.end() - 1
    return None
