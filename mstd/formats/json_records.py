"""Reads JSON Lines and JSON arrays, one record at a time."""

import json
import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from mstd.formats import limits
from mstd.formats.columns import Columns, choose_columns, column_key
from mstd.formats.json_values import flattened, records_in
from mstd.formats.lines import line_too_long, split_lines
from mstd.formats.messages import Message, Source
from mstd.formats.tables import SAMPLE_ROWS

_STRUCTURE = re.compile(r'\\.|["\[\]{},\n]', re.DOTALL)
_ARRAY_OF_RECORDS = re.compile(r'\s*\[\s*(?:\{\s*["}]|"(?:[^\n"\\]|\\.)*"\s*(?:,|\]\s*\Z)|\]\s*\Z)')
_OBJECT = re.compile(r'\s*\{\s*"[^\n"]*"\s*:')
_WRAPPED_ARRAY = re.compile(
    r'"(?:messages|data|rows|records|items|results|tweets|posts|comments)"\s*:\s*(?=\[\s*[{"])',
    re.IGNORECASE,
)
_PREAMBLE = re.compile(r"\A\s*(?:(?://|#|```)[^\r\n]*\s*)*")
_OWN_TEXT = re.compile(r'"(?:text|message|body)"\s*:\s*"', re.IGNORECASE)
_SECOND_RECORD = re.compile(r"\}\s*[\r\n]\s*\{")
_ANY_WORD, _ANY_RECORD = re.compile(r"[\w\[{]"), re.compile(r"[\[{]")
_MAX_COLUMNS = 1000

Record = dict[str, str] | str


def looks_like_json(head: str) -> bool:
    return bool(_ARRAY_OF_RECORDS.match(head) or _OBJECT.match(head))


def read_json(head: str, chunks: Iterable[str], source: Source) -> Iterator[Message]:
    records = _records(_pieces(head, chunks, source), source)
    sample = list(islice(records, SAMPLE_ROWS))
    objects = [record for _, record in sample if isinstance(record, dict)]
    keys: list[str] = []
    columns: Columns | None = None
    unseen = {name for name in source.options.keep if not name.isdecimal()}
    for row, record in chain(sample, records):
        if isinstance(record, str):
            if source.labelled:
                source.skip(row, "has no label")
            else:
                yield Message(record, source.file, row)
            continue
        if columns is None:
            keys, columns = _choose(objects or [record], source)
        by_key = {column_key(name): value for name, value in record.items()}
        unseen = {name for name in unseen if column_key(name) not in by_key}
        needed = [columns.text] if columns.label is None else [columns.text, columns.label]
        if missing := [keys[i] for i in needed if keys[i] not in by_key]:
            source.skip(row, f"has no {missing[0]!r}")
            continue
        cells = [by_key.get(key, "") for key in keys]
        yield columns.message(source, row, cells[columns.text], cells)
    for name in sorted(unseen):
        source.warn(f"has no column {name!r}, so that stays empty")


def _choose(objects: list[dict[str, str]], source: Source) -> tuple[list[str], Columns]:
    names = {column_key(name): name for record in objects for name in record}
    # A detail that only some records have may first appear after the sample.
    names |= {column_key(name): name for name in source.options.keep if not name.isdecimal()}
    keys = list(names)[:_MAX_COLUMNS]
    keyed = [{column_key(name): value for name, value in record.items()} for record in objects]
    sample = [[record.get(key, "") for key in keys] for record in keyed]
    return keys, choose_columns([names[key] for key in keys], sample, source)


def _pieces(head: str, chunks: Iterable[str], source: Source) -> Iterator[str | None]:
    """The JSON text of each record, or None where it is too long."""
    start = _PREAMBLE.sub("", head, 1)
    if start.startswith("["):
        return _array_items(chain([start[1:]], chunks), source, _ANY_WORD)
    wrapped = not _SECOND_RECORD.search(start) and _WRAPPED_ARRAY.search(start)
    if wrapped and not _OWN_TEXT.search(start, 0, wrapped.start()):
        return _array_items(chain([start[wrapped.end() + 1 :]], chunks), source)
    if re.match(r"\{ *[\r\n]", start) and not _SECOND_RECORD.search(start):
        return _array_items(chain([start], chunks, ["]"]), source)  # One object over many lines.
    return split_lines(chain([head], chunks))


def _array_items(chunks: Iterable[str], source: Source, unread: re.Pattern[str] = _ANY_RECORD) -> Iterator[str | None]:
    """Cuts an array at its own commas, so that one bad item does not take the others with it.

    What follows the array is reported if it matches `unread`.
    """
    item: str | None = ""
    depth = 0
    in_string = escaped = False
    chunks = filter(None, chunks)
    for chunk in chunks:
        start, scanned = 0, int(escaped)
        for mark in _STRUCTURE.finditer(chunk, scanned):
            sign, scanned = mark[0], mark.end()
            if sign in '"\n':
                in_string = sign == '"' and not in_string  # No string spans lines.
            elif in_string:
                continue
            elif sign in "[{":
                depth += 1
            elif sign in "]}" and depth:
                depth -= 1
            elif sign in ",]" and not depth:
                yield _bounded(item, chunk[start : mark.start()])
                item, start = "", scanned
                if sign == "]":
                    if any(map(unread.search, chain([chunk[start:]], chunks))):
                        source.skip(None, "what follows the first array was not read")
                    return
        escaped = chunk.endswith("\\") and scanned < len(chunk)
        item = _bounded(item, chunk[start:])
    yield item
    source.warn("the array is never closed, so the file is broken or cut")


def _bounded(start: str | None, more: str) -> str | None:
    return None if start is None or len(start) + len(more) > limits.MAX_LINE_CHARS else start + more


def _records(pieces: Iterable[str | None], source: Source) -> Iterator[tuple[int, Record]]:
    # Numbers stay as they were written, and tabs that nobody escaped are let through.
    parse = json.JSONDecoder(parse_int=str, parse_float=str, strict=False).decode
    filled = ((row, piece) for row, piece in enumerate(pieces, 1) if piece is None or piece.strip(", \t\r\n"))
    first = list(islice(filled, 2))
    for start, piece in chain(first, filled):
        if piece is None:
            source.skip(start, line_too_long())
            continue
        try:
            value = parse(piece.strip().removesuffix(","))
            values = records_in(value, source) if len(first) == 1 else [value]
            records = [dict(flattened(each)) if isinstance(each, dict) else each for each in values]
        except (ValueError, RecursionError):
            source.skip(start, "not valid JSON, so it is broken or cut")
            continue
        for row, record in enumerate(records, start):
            if isinstance(record, dict | str):
                yield row, record
            else:
                source.skip(row, "neither an object nor a string")
