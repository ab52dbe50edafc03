"""Turns rows of cells, from a CSV file or a sheet, into messages."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import NamedTuple

from mstd.formats.columns import Columns, choose_columns, column_key, names_text
from mstd.formats.messages import Message, Source

SAMPLE_ROWS = 100
_TITLE_ROWS = 20
_NAME = re.compile(r"[^\W\d][^\s.,!?]*(?: [^\s,!?]+){0,3}")


class Row(NamedTuple):
    number: int
    cells: list[str]
    broken: str | None = None
    ended: bool = True  # False where the file stops before the row's line end.


class Table:
    """Finds the header from the first rows. `delimiter` is None for a sheet."""

    def __init__(self, rows: Iterable[Row], source: Source, delimiter: str | None = None) -> None:
        self._source = source
        self._delimiter = delimiter
        self._rest = (row for row in rows if row.broken or any(map(str.strip, row.cells)))
        self._head = list(islice(self._rest, SAMPLE_ROWS))
        self._whole = [row for row in self._head if not row.broken]
        named = [row for row in self._whole[:_TITLE_ROWS] if names_text(row.cells, source) and not self._is_data(row)]
        self.names_its_text = bool(named)
        self.is_empty = not self._head
        self._header = max(named, key=_filled) if named else self._unfamiliar_header()

    def messages(self) -> Iterator[Message]:
        """Raises at once where the columns cannot be told, and then reads lazily."""
        if not self._whole:
            for row in chain(self._head, self._rest):
                self._source.skip(row.number, row.broken or "follows too many broken rows")
            return iter(())
        start = self._header.number if self._header else 0
        sample = [row.cells for row in self._whole if row.number > start]
        names = self._names()
        columns = choose_columns(names, sample, self._source)
        self._tell_of_rows_above(start)
        if self._header and not self.names_its_text and " " in names[columns.text].strip():
            self._source.warn("was taken for the header; if it is a message, add a header above it", start)
        return self._read(start, names, sample, columns)

    def _read(self, start: int, names: list[str], sample: list[list[str]], columns: Columns) -> Iterator[Message]:
        last_named = max((i for i, name in enumerate(names) if name.strip()), default=0)
        # Some programs leave out empty cells at the end of a row. Then a short row is no sign.
        ragged = sum(len(cells) <= last_named for cells in sample) > max(1, len(sample) / 4)
        width = 0 if ragged or self._delimiter is None else last_named + 1
        for row in chain(self._head, self._rest):
            if row.broken:
                self._source.skip(row.number, row.broken)
            elif row.number > start and not self._repeats_header(row):
                if len(row.cells) < width and not self._accept_short(row, columns, width):
                    continue
                text = self._text(row, columns.text, last_named, len(names))
                if text is not None:
                    yield columns.message(self._source, row.number, text, row.cells)

    def _names(self) -> list[str]:
        if self._header:
            return self._header.cells
        widths = Counter(len(row.cells) for row in self._whole)
        width = max(widths) if self._delimiter is None else widths.most_common(1)[0][0]
        if self._delimiter and widths[width] < 0.8 * len(self._whole):
            width = min(widths)  # The delimiter is also in the text, which was not quoted.
        return [str(position + 1) for position in range(width)]

    def _is_data(self, row: Row) -> bool:
        """A message may be the one word "text", and a column of channels may say "sms" all the way down."""
        others = [other for other in self._whole if other.cells != row.cells]
        above = [other for other in others if other.number < row.number]
        if _filled(row) == 1:
            return len(above) > 3 or any(_filled(other) > 1 for other in above)
        if any(_filled(other) >= max(2, _filled(row) - 1) for other in above):
            return not _like_names(row) or _recurrences(row, others) > 0
        return not _like_names(row) and _recurrences(row, others) > max(1, len(others) / 4)

    def _unfamiliar_header(self) -> Row | None:
        """The first full row, if its cells are like names and unlike the cells below them."""
        if not self._whole:
            return None
        usual = Counter(map(_filled, self._whole)).most_common(1)[0][0]
        first = next(row for row in self._whole if _filled(row) >= usual)
        if _filled(first) < 2 or not _like_names(first):
            return None
        recurs = _recurrences(first, (row for row in self._whole if row.number > first.number))
        wordy = max(len(name.split()) for name in first.cells) > 2
        asked = {self._source.options.user_column, self._source.label_column} - {None}
        if not {column_key(name or "") for name in asked}.isdisjoint(map(column_key, first.cells)):
            return first
        return None if recurs or wordy else first

    def _tell_of_rows_above(self, start: int) -> None:
        """A title needs no mention, but a row as full as the header may be data."""
        for row in self._whole:
            if self._header and row.number < start and _filled(row) >= _filled(self._header):
                self._source.warn("stands above the header, and was taken for a title", row.number)

    def _repeats_header(self, row: Row) -> bool:
        header = self._header
        return header is not None and len(row.cells) > 1 and row.cells == header.cells

    def _accept_short(self, row: Row, columns: Columns, width: int) -> bool:
        cause = f"has {len(row.cells)} of {width} cells"
        if not row.ended or len(row.cells) <= max(columns.text, columns.label or 0):
            self._source.skip(row.number, f"{cause}, so it is broken or cut")
            return False
        self._source.warn(f"{cause}, and may be cut", row.number)
        return True

    def _text(self, row: Row, position: int, last_named: int, width: int) -> str | None:
        cells = row.cells
        if self._delimiter and len(cells) > last_named + 1:
            if position == last_named:
                # The text held the delimiter without quotes, and spilled into the next cells.
                return self._delimiter.join(_without_empty_end(cells[position:])).strip()
            if any(map(str.strip, cells[width:])):
                self._source.skip(row.number, f"has {len(cells)} cells for {width} columns")
                return None
        return cells[position].strip() if position < len(cells) else ""


def _like_names(row: Row) -> bool:
    return all(len(cell) <= 40 and _NAME.fullmatch(cell) for cell in map(str.strip, row.cells) if cell)


def _recurrences(row: Row, others: Iterable[Row]) -> int:
    """How many of the other rows repeat one of its cells in the same column, as names do not but values do."""
    keys = [column_key(cell[:50]) for cell in row.cells]
    return sum(
        any(key and key == column_key(cell[:50]) for key, cell in zip(keys, other.cells, strict=False))
        for other in others
    )


def _filled(row: Row) -> int:
    return sum(bool(cell.strip()) for cell in row.cells)


def _without_empty_end(cells: Sequence[str]) -> Sequence[str]:
    end = len(cells)
    while end and not cells[end - 1].strip():
        end -= 1
    return cells[:end]
