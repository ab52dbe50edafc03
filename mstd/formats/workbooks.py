"""Reads the messages of an xlsx workbook."""

import lzma
import zlib
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import replace
from typing import IO
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile, ZipFile

from mstd.errors import MstdError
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


def read_workbook(stream: IO[bytes], source: Source) -> Iterator[Message]:
    """Reads the sheets that name a text column or, where none does, every sheet that has one."""
    with ExitStack() as files:
        workbook = _open(stream, files, source)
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


def _open(stream: IO[bytes], files: ExitStack, source: Source) -> Workbook:
    try:
        archive = files.enter_context(ZipFile(stream))
        if "xl/workbook.xml" not in archive.namelist():
            raise source.error("a zip archive, but not an xlsx workbook; unpack or convert it")
        # A member cannot outgrow the size that it declares: zipfile stops there.
        if sum(member.file_size for member in archive.infolist()) > limits.MAX_WORKBOOK_BYTES:
            raise source.error(
                f"unpacks to more than the limit of {limits.MAX_WORKBOOK_BYTES:,} bytes for a workbook; save it as CSV"
            )
        return Workbook(archive, files)
    except MstdError:
        raise
    except _DAMAGE as error:
        raise source.error(f"the workbook is damaged or cut ({error})") from error


def _rows(workbook: Workbook, name: str, source: Source) -> Iterator[Row]:
    try:
        yield from workbook.rows(name)
    except _DAMAGE as error:
        raise source.error(f"the workbook is damaged or cut ({error})") from error
