"""A mail's text as its reader sees it: decoded, without markup, a paragraph a line."""

import codecs
import html
import re
from collections.abc import Iterator
from contextlib import suppress

from mstd.formats.decoding import codec_for, decode, marked_encoding

# What mail programs write when they do not know. Western text is still recognised without the label.
_DEFAULT_LABELS = ("ascii", "iso8859-1", "cp1252")
# html.parser takes quadratic time on unclosed tags. Here each alternative ends where it should or at the end.
_MARKUP = re.compile(
    r"<!--.*?(?:-->|\Z)"
    r"|<(style|script|title)\b.*?(?:</\1\s*>|\Z)"
    r"|<[/!?]?([a-z\[][a-z0-9]*)(?:=\s*\"[^\"]*(?:\"|\Z)|=\s*'[^']*(?:'|\Z)|[^>])*(?:>|\Z)",
    re.DOTALL | re.IGNORECASE,
)
_BLOCKS = re.compile("p|div|br|hr|li|[uod]l|d[td]|t[rdh]|table|h[1-6]|blockquote|pre|section|article|header|footer")
_LONG_NUMBER = re.compile(r"&#0*(\d{1,8})\d*")
_QUOTE_MARKS = re.compile(r"^[> ]*>")
_ITEM = re.compile(r"[-*•–]|\d+[.)-]")
_WRAP_WIDTHS = range(35, 101)  # Arabic that is wrapped by bytes comes out half as wide


def as_sent(raw: bytes) -> bytes:
    """Undoes what an editor does to saved mail: UTF-16, a byte-order mark, bare CRs, empty lines at the top."""
    if marked_encoding(raw) not in (None, "utf-8-sig"):
        raw = decode(raw).encode(errors="replace")
    if b"\n" not in raw:
        raw = raw.replace(b"\r", b"\n")
    return raw.removeprefix(codecs.BOM_UTF8).lstrip(b"\r\n")


def decode_labelled(data: bytes, charset: str | None) -> str:
    """Labels in mail are often wrong, and bytes are hardly ever valid UTF-8 by chance."""
    codec = codec_for(charset or "") or ""
    if not data.isascii() and not codec.startswith(("utf-16", "utf-32")):
        with suppress(UnicodeDecodeError):
            return data.decode("utf-8-sig")
    return decode(data, None if codec in _DEFAULT_LABELS else charset)


def html_text(markup: str) -> Iterator[str]:
    """Only a block ends a line: a tag inside a word leaves the word whole."""

    def replacement(tag: re.Match[str]) -> str:
        return "\n" if _BLOCKS.fullmatch((tag[2] or "").lower()) else ""

    text = _MARKUP.sub(replacement, " ".join(markup.split()))
    # int() refuses a number of thousands of digits.
    lines = html.unescape(_LONG_NUMBER.sub(r"&#\1", text)).split("\n")
    return filter(None, (" ".join(line.split()) for line in lines))


def unwrap(text: str, delete_space: bool = False) -> Iterator[str]:
    """Joins the lines that a mail program broke at its margin, which would otherwise each end a sentence."""
    lines = [_QUOTE_MARKS.sub("", line).lstrip() for line in text.splitlines()]
    width = max((len(line) for line in lines if len(line) in _WRAP_WIDTHS and " " in line), default=0)
    paragraph: list[str] = []
    for line, following in zip(lines, [*lines[1:], ""], strict=False):
        flowed = line.endswith(" ")
        paragraph.append(line[:-1] if flowed and delete_space else line + " ")
        # A line was broken if the next word would not have fitted on it.
        full = 0 < width <= len(line) + len(following.partition(" ")[0]) + 2 and len(line) <= width
        if not following or _ITEM.match(following) or not (flowed or full):
            if joined := " ".join("".join(paragraph).split()):
                yield joined
            paragraph = []
