"""Turns parsed JSON into records of text."""

from collections.abc import Iterator
from typing import Any

from mstd.formats.columns import names_text
from mstd.formats.messages import Source


def records_in(value: Any, source: Source) -> list[Any]:
    """The records of a file that is one object: a whole table may stand in it, as pandas and others save one."""
    if not isinstance(value, dict) or any(isinstance(value[key], str) for key in value if names_text([key], source)):
        return [value]
    parts = list(value.values())
    objects = [part for part in parts if isinstance(part, dict)]
    if len(objects) == len(parts) > 1 and all(names_text(list(part), source) for part in objects):
        return objects  # Each under its id.
    if names_text(list(value), source) and all(map(_is_column, parts)):
        columns = [dict(enumerate(part)) if isinstance(part, list) else part for part in parts]
        rows = dict.fromkeys(row for column in columns for row in column)
        return [{name: column.get(row) for name, column in zip(value, columns, strict=True)} for row in rows]
    arrays = [part for part in parts if isinstance(part, list) and part and isinstance(part[0], dict)]
    return [record for array in arrays if names_text(list(array[0]), source) for record in array] or [value]


def flattened(record: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    """Names what is nested with dots: `user.name`."""
    for name, value in record.items():
        if isinstance(value, dict):
            yield from flattened(value, f"{prefix}{name}.")
        else:
            yield prefix + name, _as_typed(value)


def _is_column(part: Any) -> bool:
    if isinstance(part, dict):
        return all(map(str.isdecimal, part))
    return isinstance(part, list) and not any(isinstance(cell, dict) for cell in part)


def _as_typed(value: Any) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, dict):
        return _as_typed(list(value.values()))
    if not isinstance(value, list):
        return "" if value is None else str(value).lower()
    pieces = [piece.get("text", piece) if isinstance(piece, dict) else piece for piece in value]
    # Telegram cuts a message wherever its style changes: ["a ", {"type": "bold", "text": "word"}].
    is_styled = any(isinstance(piece, str) for piece in value) and pieces != value
    return ("" if is_styled else ", ").join(map(_as_typed, pieces))
