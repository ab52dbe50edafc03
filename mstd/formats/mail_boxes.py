"""Finds the mails in .eml files, mbox files and Maildirs."""

import re
from collections.abc import Iterator
from functools import partial
from io import BytesIO
from itertools import chain, pairwise
from pathlib import Path
from typing import IO

from mstd.formats import limits
from mstd.formats.mail_text import as_sent
from mstd.formats.messages import Message, Source

MAIL_SUFFIXES = frozenset({".eml", ".mbox", ".mbx"})

_MAILDIR_FOLDERS = ("cur", "new")
_PIECE = 1 << 16
_HEADER = re.compile(rb"([A-Za-z][\w.-]*):")
_TELLING_HEADERS = frozenset(b"from to subject date received message-id mime-version content-type return-path".split())


def is_maildir(folder: Path) -> bool:
    return all((folder / name).is_dir() for name in _MAILDIR_FOLDERS)


def mails_in(maildir: Path) -> list[str]:
    """Not those in tmp, which are still being written."""
    paths = (path for name in _MAILDIR_FOLDERS for path in sorted((maildir / name).iterdir()))
    return [str(path) for path in paths if path.is_file() and not path.name.startswith(".")]


def holds_mail(head: bytes, file: str) -> bool:
    """By its name or place, or else because it begins with a block of mail headers."""
    if Path(file).suffix.lower() in MAIL_SUFFIXES or _in_maildir(file):
        return True
    if Path(file).suffix.lower() in (".csv", ".tsv"):
        return False
    names = set()
    for number, line in enumerate(as_sent(head).splitlines()):
        if header := _HEADER.match(line):
            names.add(header[1].lower())
        elif not line.startswith((b" ", b"\t") if number else b"From "):
            return not line and len(names & _TELLING_HEADERS) >= 2
    return len(names & _TELLING_HEADERS) >= 2


def read_mail(head: bytes, stream: IO[bytes], source: Source) -> Iterator[Message]:
    """A message for each mail: its subject, then its body. The row is the mail's number in its file."""
    from mstd.formats.mail import UnreadableMail, parse_mail

    if source.labelled:
        raise source.error("is mail, so it has no labels")
    for row, raw in stored_mails(head, stream, source.file):
        try:
            mail = parse_mail(raw)
        except UnreadableMail as error:
            if row is None:
                raise source.error(str(error)) from error
            source.skip(row, str(error))
            continue
        if mail.text:
            yield Message(mail.text, source.file, row or 1, user=mail.sender, date=mail.date, subject=mail.subject)
        else:
            source.skip(row or 1, "has neither a subject nor any text; attachments are not opened")


def stored_mails(head: bytes, stream: IO[bytes], file: str) -> Iterator[tuple[int | None, bytes]]:
    """Each mail's bytes, with its number where the file is an mbox. One over the size limit is cut just past it."""
    head += stream.read(_PIECE) + stream.readline(_PIECE)
    suffix, start = Path(file).suffix.lower(), as_sent(head)
    if suffix in (".mbox", ".mbx") and not start:
        return
    is_mbox = suffix != ".eml" and not _in_maildir(file) and start.startswith(b"From ")
    if is_mbox and head.endswith(start):
        yield from enumerate(_split_mbox(chain(BytesIO(start), iter(partial(stream.readline, _PIECE), b""))), 1)
        return
    whole = head + stream.read(max(0, limits.MAX_MAIL_BYTES + 1 - len(head)))
    if is_mbox and len(whole) <= limits.MAX_MAIL_BYTES:  # an editor changed its encoding or its line ends
        yield from enumerate(_split_mbox(BytesIO(as_sent(whole))), 1)
    else:
        yield None, whole


def _in_maildir(file: str) -> bool:
    folder = Path(file).absolute().parent
    return file != "-" and folder.name in _MAILDIR_FOLDERS and is_maildir(folder.parent)


def _split_mbox(lines: Iterator[bytes]) -> Iterator[bytes]:
    """The mailbox module cannot read a pipe, holds a mail of any size, and cuts at a body's unescaped "From "."""
    next(lines)
    mail, at_line_start = bytearray(), True
    for line, following in pairwise(chain(lines, [b""])):
        if at_line_start and line.startswith(b"From ") and _HEADER.match(following):
            yield _without_separator(mail)
            mail = bytearray()
        elif len(mail) <= limits.MAX_MAIL_BYTES + 2:
            mail += line
        at_line_start = line.endswith(b"\n")
    yield _without_separator(mail)


def _without_separator(mail: bytearray) -> bytes:
    """The empty line before the next "From " belongs to the mbox."""
    return bytes(mail[:-2] if mail.endswith(b"\n\r\n") else mail[:-1] if mail.endswith(b"\n\n") else mail)
