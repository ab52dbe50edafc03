"""The one reader: finds the files, tells their formats, and streams their messages."""

import os
import shutil
import sys
from collections.abc import Collection, Iterable, Iterator
from contextlib import ExitStack
from dataclasses import replace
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
from mstd.formats.messages import (
    Format,
    Message,
    OnProblem,
    Problem,
    ReadOptions,
    Source,
    UnreadableFile,
    refuse_to_skip,
)
from mstd.formats.whatsapp import looks_like_whatsapp, read_whatsapp

StrPath = str | os.PathLike[str]
Paths = StrPath | Iterable[StrPath]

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
_SUFFIXES = {*_FORMATS, ".txt", ".text", ".log", ".xlsx", ".xlsm", ""}
_OTHER_KINDS = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Office file; save it as plain xlsx or CSV",
    b"%PDF-": "a PDF document; save its text as a text file",
    b"\x1f\x8b": "compressed with gzip; unpack it, or pipe it in through zcat",
    b"{\\rtf": "a rich text document; save it as plain text",
}
_CONTROL_BYTES = bytes([*range(9), *range(14, 26)])


def read_messages(
    paths: Paths, options: ReadOptions | None = None, on_problem: OnProblem | None = None
) -> Iterator[Message]:
    """Streams the messages in files, folders and standard input (`-`).

    `on_problem` hears of every warning and skipped row. Without it, a row that cannot be read
    raises `UnreadableFile`, as a file that cannot be read always does.
    """
    return (message for message in read_rows(paths, options, on_problem) if message.text.strip())


def read_rows(
    paths: Paths, options: ReadOptions | None = None, on_problem: OnProblem | None = None
) -> Iterator[Message]:
    """As `read_messages`, with the rows whose text is empty."""
    return _read(paths, Source("", options or ReadOptions(), on_problem or refuse_to_skip))


def read_labelled(
    paths: Paths,
    label_column: str | None = None,
    options: ReadOptions | None = None,
    on_problem: OnProblem | None = None,
    *,
    choices: Collection[str] | None = None,
) -> Iterator[Message]:
    """As `read_messages`, with each message's `labels` in lower case.

    With `choices`, every message has exactly one label, from among them: a row with none is
    skipped, and any other label is an error.
    """
    report = on_problem or refuse_to_skip
    wanted = Source("", options or ReadOptions(), report, labelled=True, label_column=label_column)
    for message in _read(paths, wanted):
        if not message.text.strip():
            continue
        if choices is None or (len(message.labels) == 1 and message.labels[0] in choices):
            yield message
        elif message.labels:
            found = ", ".join(message.labels)[:40]
            cause = f"the label {found!r} is not one of: {', '.join(choices)}"
            raise UnreadableFile(str(message.problem(cause)))
        else:
            report(message.problem("has no label"))


def as_list(paths: Paths) -> list[str]:
    if isinstance(paths, str | os.PathLike):
        return [os.fspath(paths)]
    return [os.fspath(path) for path in paths]


def files_in(folder: str, on_problem: OnProblem) -> list[str]:
    """The files that we read in a folder and below it, in order, without the hidden ones."""

    def unlisted(error: OSError) -> None:
        on_problem(Problem(error.filename, None, error.strerror or "unreadable", skipped=True))

    found = []
    for parent, folders, names in os.walk(folder, onerror=unlisted):
        folders[:] = sorted(name for name in folders if not name.startswith((".", "__MACOSX")))
        for name in sorted(name for name in names if not name.startswith((".", "~$"))):
            path = Path(parent, name)
            if path.suffix.lower() in _SUFFIXES and path.is_file():
                found.append(str(path))
            else:
                on_problem(Problem(str(path), None, "not a kind of file that holds messages; not read"))
    return found


def _read(paths: Paths, wanted: Source) -> Iterator[Message]:
    names = as_list(paths)
    for name in names:
        if name != "-" and not (name and Path(name).exists()):
            raise UnreadableFile(f"{name}: no such file or folder")
    for name in names:
        if name != "-" and Path(name).is_dir():
            yield from _read_folder(replace(wanted, file=name))
        else:
            yield from _read_file(replace(wanted, file=name))


def _read_folder(folder: Source) -> Iterator[Message]:
    """One bad file does not stop a folder, but a folder of nothing else is an error."""
    files = files_in(folder.file, folder.on_problem)
    unread = 0
    for file in files:
        source = replace(folder, file=file)
        try:
            yield from _read_file(source)
        except UnreadableFile as error:
            if folder.on_problem is refuse_to_skip:
                raise
            unread += 1
            source.skip(None, str(error).removeprefix(file).lstrip(":, "))
    if unread == len(files):
        raise folder.error("holds no text, CSV, JSON or xlsx file that can be read")


def _read_file(source: Source) -> Iterator[Message]:
    for message in _open_and_parse(source):
        if len(message.text) > limits.MAX_CELL_CHARS:
            cause = f"longer than the limit of {limits.MAX_CELL_CHARS:,} characters for a message"
            source.on_problem(message.problem(cause))
        else:
            yield message


def _open_and_parse(source: Source) -> Iterator[Message]:
    try:
        with ExitStack() as files:
            standard = source.file == "-"
            stream = sys.stdin.buffer if standard else files.enter_context(Path(source.file).open("rb"))
            head = stream.read(_BLOCK)
            if head.startswith(_ZIP):
                from mstd.formats.workbooks import read_workbook

                yield from read_workbook(_rewound(head, stream, files), source)
            else:
                yield from _parse_text(_decoded(head, stream, source), source)
    except BrokenPipeError:
        raise  # From printing a warning, not from reading.
    except OSError as error:
        raise source.error(error.strerror or str(error)) from error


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
    if source.options.column or source.options.keep:
        source.warn("has no columns; read as a chat" if form == "whatsapp" else "has no columns")
    return read_whatsapp(lines, source) if form == "whatsapp" else _read_lines(lines, source)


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
