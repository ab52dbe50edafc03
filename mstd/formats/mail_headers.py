"""Reads a mail's headers as text, and sets one without touching another byte."""

import codecs
import re
from collections.abc import Iterable, Iterator
from email.errors import HeaderParseError
from email.header import decode_header
from email.utils import parsedate_to_datetime

from mstd.formats.mail_text import decode_labelled

_WORD = r"=\?[!->@-~]+\?[bBqQ]\?[ ->@-~]*\?="
# Neighbours are decoded together, since some programs cut between the bytes of a letter.
_ENCODED_WORDS = re.compile(rf"{_WORD}(?: ?{_WORD})*")
_ADDRESS = re.compile(r"<([^<>\s]+)>[^<>]*\Z")


def header_text(value: str, charset: str | None) -> str:
    """`charset` is the body's, the best guess for a header that was sent in raw bytes."""
    raw = decode_labelled(value.encode("utf-8", "surrogateescape"), None if value.isascii() else charset)
    return " ".join(_ENCODED_WORDS.sub(_decoded, " ".join(raw.split())).split())


def _decoded(words: re.Match[str]) -> str:
    try:
        pieces = decode_header(words[0])
    except HeaderParseError:
        return words[0]
    # A language may follow the charset: utf-8*ar.
    return "".join(
        decode_labelled(piece, charset and charset.partition("*")[0]) if isinstance(piece, bytes) else piece
        for piece, charset in pieces
    )


def sender_of(value: str, charset: str | None) -> str | None:
    """The address, which stays the same when a sender changes the name beside it."""
    address = _ADDRESS.search(value)
    return header_text(address[1] if address else value, charset) or None


def iso_date(value: str) -> str | None:
    try:
        return parsedate_to_datetime(value).isoformat()
    except (IndexError, OverflowError, TypeError, ValueError):
        return header_text(value, None) or None


def with_header(lines: Iterable[bytes], name: str, value: str) -> Iterator[bytes]:
    """The mail with this header at its top, and without any of that name that came in it."""
    forged = re.compile(re.escape(name.encode()) + rb"[ \t]*:", re.IGNORECASE)
    ours, lines = f"{name}: {value}".encode(), iter(lines)
    newline, dropping = b"", False
    for number, line in enumerate(lines):
        if number == 0 and line.startswith(codecs.BOM_UTF8):
            yield codecs.BOM_UTF8
            line = line.removeprefix(codecs.BOM_UTF8)
        continues = line.startswith((b" ", b"\t"))
        # An mbox's own line stays first, and a stray continuation must not become part of our header.
        if not newline and not (line.endswith(b"\n") and (continues or (number == 0 and line.startswith(b"From ")))):
            newline = b"\r\n" if line.endswith(b"\r\n") else b"\n"
            yield ours + newline
        dropping = dropping if continues else bool(forged.match(line))
        if not dropping:
            yield line
        if line in (newline, b"\n"):
            break
    if not newline:
        yield ours + b"\n"
    yield from lines
