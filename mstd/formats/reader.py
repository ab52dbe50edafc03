"""The one reader: finds the files and streams their messages."""

import os
import sys
from collections.abc import Collection, Iterable, Iterator
from contextlib import nullcontext
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import IO

from mstd.formats import limits
from mstd.formats.mail_boxes import is_maildir, mails_in
from mstd.formats.messages import Message, OnProblem, Problem, ReadOptions, Source, UnreadableFile, refuse_to_skip
from mstd.formats.parsing import SUFFIXES, parse

StrPath = str | os.PathLike[str]
Paths = StrPath | Iterable[StrPath]


def read_messages(
    paths: Paths, options: ReadOptions | None = None, on_problem: OnProblem | None = None
) -> Iterator[Message]:
    """Streams the messages in files, folders and standard input (`-`).

    `on_problem` hears of every warning and skipped row. Without it, a row that cannot be read
    raises `UnreadableFile`, as a file that cannot be read always does.
    """
    return Reader(paths, options, on_problem).messages()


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
    for message in Reader(paths, options, on_problem).labelled(label_column):
        if choices is None or (len(message.labels) == 1 and message.labels[0] in choices):
            yield message
        elif message.labels:
            cause = f"the label {', '.join(message.labels)[:40]!r} is not one of: {', '.join(choices)}"
            raise UnreadableFile(str(message.problem(cause)))
        else:
            (on_problem or refuse_to_skip)(message.problem("has no label"))


class Reader:
    """Reads its inputs once, and knows how far it has come."""

    def __init__(self, paths: Paths, options: ReadOptions | None, on_problem: OnProblem | None) -> None:
        self.names = as_list(paths)
        self._wanted = Source("", options or ReadOptions(), on_problem or refuse_to_skip)
        self._stream: IO[bytes] | None = None
        self._bytes_done = 0

    def rows(self) -> Iterator[Message]:
        """Also those whose text is empty."""
        return self._read(self._wanted)

    def messages(self) -> Iterator[Message]:
        return self._with_text(self._wanted)

    def letters(self) -> Iterator[Message]:
        return self._with_text(replace(self._wanted, letters=True))

    def labelled(self, label_column: str | None) -> Iterator[Message]:
        return self._with_text(replace(self._wanted, labelled=True, label_column=label_column))

    def share_read(self) -> float | None:
        """None where the size is unknown, as with a pipe."""
        if not self._size:
            return None
        return min(1.0, (self._bytes_done + (self._stream.tell() if self._stream else 0)) / self._size)

    @cached_property
    def _size(self) -> int:
        files = list(all_files(self.names))
        if "-" in files or not all(map(os.path.isfile, files)):
            return 0
        return sum(map(os.path.getsize, files))

    def _with_text(self, wanted: Source) -> Iterator[Message]:
        return (message for message in self._read(wanted) if message.text.strip())

    def _read(self, wanted: Source) -> Iterator[Message]:
        for name in self.names:
            if name != "-" and not (name and Path(name).exists()):
                raise UnreadableFile(f"{name}: no such file or folder")
        for name in self.names:
            read = self._read_folder if _is_folder(name) else self._read_file
            yield from read(replace(wanted, file=name))

    def _read_folder(self, folder: Source) -> Iterator[Message]:
        """One bad file does not stop a folder, but a folder of nothing else is an error."""
        files = files_in(folder.file, folder.on_problem)
        unread = 0
        for file in files:
            source = replace(folder, file=file)
            try:
                yield from self._read_file(source)
            except UnreadableFile as error:
                if folder.on_problem is refuse_to_skip:
                    raise
                unread += 1
                source.skip(None, str(error).removeprefix(file).lstrip(":, "))
        if not files and is_maildir(Path(folder.file)):
            folder.warn("holds no messages")
        elif unread == len(files):
            raise folder.error("holds no text, CSV, JSON, xlsx or mail file that can be read")

    def _read_file(self, source: Source) -> Iterator[Message]:
        try:
            with nullcontext(sys.stdin.buffer) if source.file == "-" else Path(source.file).open("rb") as stream:
                self._stream = stream
                yield from _checked(stream, source)
                self._bytes_done += stream.seek(0, os.SEEK_END) if stream.seekable() else 0
        except BrokenPipeError:
            raise  # From printing a warning, not from reading.
        except OSError as error:
            raise source.error(error.strerror or str(error)) from error
        finally:
            self._stream = None


def _checked(stream: IO[bytes], source: Source) -> Iterator[Message]:
    """A file that gives nothing must not pass for a clean one."""
    any_text = any_row = any_skipped = False

    def listen(problem: Problem) -> None:
        nonlocal any_skipped
        any_skipped |= problem.skipped
        source.on_problem(problem)

    for message in parse(stream, replace(source, on_problem=listen)):
        any_row, any_text = True, any_text or bool(message.text.strip())
        if len(message.text) > limits.MAX_CELL_CHARS:
            listen(message.problem(f"longer than the limit of {limits.MAX_CELL_CHARS:,} characters for a message"))
        else:
            yield message
    if any_skipped and not any_row:
        raise source.error("none of its rows can be read; if its format was mistaken, name it with --format")
    if not any_text:
        source.warn("holds no messages")


def as_list(paths: Paths) -> list[str]:
    if isinstance(paths, str | os.PathLike):
        return [os.fspath(paths)]
    return [os.fspath(path) for path in paths]


def files_in(folder: str, on_problem: OnProblem) -> list[str]:
    """The files that we read in a folder and below it, in order, without the hidden ones."""

    def unlisted(error: OSError) -> None:
        on_problem(Problem(error.filename, None, error.strerror or "unreadable", skipped=True))

    found: list[str] = []
    for parent, folders, names in os.walk(folder, onerror=unlisted):
        if is_maildir(Path(parent)):
            found += mails_in(Path(parent))
            folders[:] = sorted(name for name in folders if is_maildir(Path(parent, name)))
            continue
        folders[:] = sorted(name for name in folders if not name.startswith((".", "__MACOSX")))
        for name in sorted(name for name in names if not name.startswith((".", "~$"))):
            path = Path(parent, name)
            # A Maildir that lost its empty folders to an archive still has mail, under names of any ending.
            if (path.suffix.lower() in SUFFIXES or path.parent.name in ("cur", "new")) and path.is_file():
                found.append(str(path))
            else:
                on_problem(Problem(str(path), None, "not a kind of file that holds messages; not read"))
    return found


def all_files(paths: Paths) -> Iterator[str]:
    for name in as_list(paths):
        yield from files_in(name, lambda _: None) if _is_folder(name) else [name]


def _is_folder(name: str) -> bool:
    return name != "-" and Path(name).is_dir()
