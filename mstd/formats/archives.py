"""Reads zip archives: xlsx workbooks, and the chats that WhatsApp packs with their media."""

import lzma
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from typing import IO
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile, ZipFile

from mstd.formats import limits
from mstd.formats.messages import Message, Source, UnreadableFile
from mstd.formats.sheets import Workbook
from mstd.formats.tables import Row, Table

_DAMAGE = (
    BadZipFile,
    EOFError,
    ExpatError,
    LookupError,
    OverflowError,
    RuntimeError,
    ValueError,
    lzma.LZMAError,
    zlib.error,
)


def open_archive(stream: IO[bytes], files: ExitStack, source: Source) -> ZipFile:
    with _naming_damage(source):
        archive = files.enter_context(ZipFile(stream))
    # A member cannot outgrow the size that it declares: zipfile stops there.
    chat = chat_in(archive)
    members = [archive.getinfo(chat)] if chat else archive.infolist()
    if sum(member.file_size for member in members) > limits.MAX_WORKBOOK_BYTES:
        raise source.error(f"unpacks to more than the limit of {limits.MAX_WORKBOOK_BYTES:,} bytes; save it as CSV")
    return archive


def chat_in(archive: ZipFile) -> str | None:
    """iOS calls the chat `_chat.txt`. Android's name is translated, but always mentions WhatsApp."""
    names = archive.namelist()
    chats = [name for name in names if name == "_chat.txt" or ("WhatsApp" in name and name.endswith(".txt"))]
    return chats[0] if len(chats) == 1 else None


def blocks_of(archive: ZipFile, name: str, source: Source) -> Iterator[bytes]:
    with _naming_damage(source), archive.open(name) as stream:
        while block := stream.read(1 << 16):
            yield block


def read_workbook(archive: ZipFile, files: ExitStack, source: Source) -> Iterator[Message]:
    """Reads the sheets that name a text column or, where none does, every sheet that has one."""
    if "xl/workbook.xml" not in archive.namelist():
        raise source.error("a zip archive, but neither an xlsx workbook nor one WhatsApp chat; unpack or convert it")
    with _naming_damage(source):
        workbook = Workbook(archive, files)
    several = len(workbook.sheets) > 1
    sheets = {name: replace(source, sheet=name if several else None) for name in workbook.sheets}

    def table_of(name: str) -> Table:
        return Table(_rows(workbook, name, sheets[name]), sheets[name])

    named = {name: t.names_its_text for name in sheets if not (t := table_of(name)).is_empty}
    chosen = [name for name in named if named[name]] or list(named)
    refused: dict[str, UnreadableFile] = {}
    for name in chosen:
        try:
            messages = table_of(name).messages()
        except UnreadableFile as error:
            refused[name] = error
        else:
            yield from messages
    if refused and len(refused) == len(chosen):
        raise refused[chosen[0]]
    for name in named:
        if name in refused or name not in chosen:
            sheets[name].warn("lacks the columns that are needed, and was not read")


def _rows(workbook: Workbook, name: str, source: Source) -> Iterator[Row]:
    with _naming_damage(source):
        yield from workbook.rows(name)


@contextmanager
def _naming_damage(source: Source) -> Iterator[None]:
    try:
        yield
    except _DAMAGE as error:
        raise source.error(f"the file is damaged or cut ({error})") from error
