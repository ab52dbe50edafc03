"""Keeps users' text as text, wherever it is shown."""

import json
import re

# Control codes, the overrides that reorder a line, and what neither UTF-8 nor XML can hold.
_UNPRINTABLE = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\u202d\u202e\ud800-\udfff\ufffe\uffff]")
_LINE_BREAKS = re.compile("[\t\n\r\u2028\u2029]")
_LEFT_RAW_BY_JSON = re.compile("[\x7f-\x9f\u2028\u2029\u202d\u202e\ud800-\udfff]")
_FORMULA = re.compile(r'^(?=[\t\n])|(^|[;\t\n])(?=(?:"|[^\S\t\n])*[=+\-@＝＋－＠])')


def printable(text: str) -> str:
    """The text with a visible sign for each control code. Its length, and so every offset, is kept."""
    return _UNPRINTABLE.sub(_sign_for, text.replace("\r\n", " \n").replace("\r", "\n"))


def one_line(text: str) -> str:
    """As `printable`, with spaces for line breaks, so that a message cannot pass for more output."""
    return printable(_LINE_BREAKS.sub(" ", text))


def csv_text(text: str) -> str:
    """An apostrophe keeps a spreadsheet from running a cell, also where it cuts rows at semicolons or tabs."""
    return _FORMULA.sub(r"\1'", printable(text))


def json_text(value: object, indent: int | None = None) -> str:
    """JSON that is readable in any script, loses nothing, and is safe on a terminal."""
    text = json.dumps(value, ensure_ascii=False, indent=indent)
    return _LEFT_RAW_BY_JSON.sub(lambda found: f"\\u{ord(found[0]):04x}", text)


def _sign_for(found: re.Match[str]) -> str:
    code = ord(found[0])
    return chr(ord("\N{SYMBOL FOR NULL}") + code) if code < 0x20 else "\N{REPLACEMENT CHARACTER}"
