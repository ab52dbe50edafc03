"""Tells the format of one open file, and hands it to the parser for that format."""

import shutil
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from functools import partial
from itertools import chain
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO

from mstd.formats import limits
from mstd.formats.decoding import codec_for, decode_stream, marked_encoding
from mstd.formats.delimited import looks_delimited, read_delimited
from mstd.formats.json_records import looks_like_json, read_json
from mstd.formats.lines import line_too_long, split_lines
from mstd.formats.mail_boxes import MAIL_SUFFIXES, holds_mail, read_mail
from mstd.formats.messages import Format, Message, Source
from mstd.formats.whatsapp import looks_like_whatsapp, read_whatsapp

_BLOCK = 1 << 16
_ZIP = b"PK\x03\x04"
_FORMATS: dict[str, Format] = {
    ".csv": "csv",
    ".tsv": "csv",
    ".tab": "csv",
    ".json": "json",
    ".jsonl": "json",
    ".ndjson": "json",
}
SUFFIXES = {*_FORMATS, *MAIL_SUFFIXES, ".txt", ".text", ".log", ".xlsx", ".xlsm", ".zip", ""}
_OTHER_KINDS = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Office file; save it as plain xlsx or CSV",
    b"%PDF-": "a PDF document; save its text as a text file",
    b"\x1f\x8b": "compressed with gzip; unpack it, or pipe it in through zcat",
    b"{\\rtf": "a rich text document; save it as plain text",
}
_CONTROL_BYTES = bytes([*range(9), *range(14, 26)])


def parse(stream: IO[bytes], source: Source) -> Iterator[Message]:
    head = stream.read(_BLOCK)
    if source.options.format == "mail" or (not source.options.format and holds_mail(head, source.file)):
        yield from read_mail(head, stream, source)
        return
    if not head.startswith(_ZIP):
        yield from _parse_text(_decoded(head, stream, source), source)
        return

    from mstd.formats import archives

    with ExitStack() as files:
        archive = archives.open_archive(_rewound(head, stream, files), files, source)
        if chat := archives.chat_in(archive):
            blocks = archives.blocks_of(archive, chat, source)
            yield from read_whatsapp(split_lines(decode_stream(blocks, None, source.warn)), source)
        else:
            yield from archives.read_workbook(archive, files, source)


def _rewound(head: bytes, stream: IO[bytes], files: ExitStack) -> IO[bytes]:
    """A zip archive is read from its end, which a pipe does not allow."""
    if stream.seekable():
        return stream
    copy = files.enter_context(TemporaryFile())  # noqa: SIM115
    copy.write(head)
    shutil.copyfileobj(stream, copy)
    return copy


def _decoded(head: bytes, stream: IO[bytes], source: Source) -> Iterator[str]:
    named = source.options.encoding
    encoding = codec_for(named) if named else None
    if named and not encoding:
        raise source.error(f"unknown encoding {named!r}; try utf-8, utf-16 or windows-1256")
    for start, kind in _OTHER_KINDS.items():
        if head.startswith(start):
            raise source.error(kind)
    body = head.rstrip(b"\0") or head
    controls = len(body) - len(body.translate(None, _CONTROL_BYTES))
    if not encoding and not marked_encoding(head) and controls > max(4, len(body) / 25):
        raise source.error("not a text file; if it is, name its encoding with --encoding")
    blocks = chain([head], iter(partial(stream.read, _BLOCK), b""))
    try:
        yield from decode_stream(blocks, encoding, source.warn)
    except UnicodeError as error:
        raise source.error(f"not {encoding} ({error}); check --encoding") from error


def _parse_text(chunks: Iterator[str], source: Source) -> Iterator[Message]:
    head = ""
    for chunk in chunks:
        head += chunk
        if len(head) >= _BLOCK // 4:
            break
    head = head.lstrip("\ufeff")
    form = source.options.format or _tell_format(head, source)
    if form == "json":
        return read_json(head, chunks, source)
    lines = split_lines(chain([head], chunks))
    if form == "csv":
        return read_delimited(lines, source)
    if source.labelled:
        raise source.error("has no columns, so it has no labels")
    if source.options.column or source.options.keep or (source.options.user_column and form == "text"):
        source.warn("has no columns; read as a chat" if form == "whatsapp" else "has no columns")
    if form == "whatsapp":
        return read_whatsapp(lines, source)
    return _read_letter(lines, source) if source.letters else _read_lines(lines, source)


def _tell_format(head: str, source: Source) -> Format:
    suffix = Path(source.file).suffix.lower()
    if suffix in _FORMATS:
        return _FORMATS[suffix]
    if suffix in (".xlsx", ".xlsm"):
        raise source.error("not an xlsx workbook, in spite of its name")
    if looks_like_json(head):
        return "json"
    lines = [line or "" for line in split_lines([head])]
    if looks_like_whatsapp(lines):
        return "whatsapp"
    return "csv" if source.labelled or looks_delimited(lines, source) else "text"


def _read_lines(lines: Iterable[str | None], source: Source) -> Iterator[Message]:
    for row, line in enumerate(lines, 1):
        if line is None:
            source.skip(row, line_too_long())
        elif text := line.strip():
            yield Message(text, source.file, row)


def _read_letter(lines: Iterable[str | None], source: Source) -> Iterator[Message]:
    texts, size = [], -1
    for line in _read_lines(lines, source):
        texts.append(line.text)
        if (size := size + 1 + len(line.text)) > limits.MAX_CELL_CHARS:
            raise source.error("too long for one letter; if each line is a text, add --format text")
    yield Message("\n".join(texts), source.file, 1)
