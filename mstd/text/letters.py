"""Tables for `str.translate`."""

from collections.abc import Mapping


def translation_table(changes: Mapping[int, str | int | None]) -> list[str | int | None]:
    """A list is quicker to translate by than a dict, most of all where a letter stays as it is."""
    table: list[str | int | None] = list(range(max(changes) + 1))
    for code, replacement in changes.items():
        table[code] = replacement
    return table
